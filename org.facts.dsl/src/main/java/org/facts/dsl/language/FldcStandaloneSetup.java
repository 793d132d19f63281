package org.facts.dsl.language;

import org.eclipse.emf.ecore.EPackage;
import org.facts.dsl.language.fldc.FldcPackage;

/**
 * Lets EMF tools load a .fldc file as a resource. {@link org.facts.dsl.FldcFile} needs no set-up.
 */
public final class FldcStandaloneSetup extends FldcStandaloneSetupGenerated {
  /** Registers the model and the file extension in EMF's global registries. */
  public static void doSetup() {
    EPackage.Registry.INSTANCE.putIfAbsent(FldcPackage.eNS_URI, FldcPackage.eINSTANCE);
    new FldcStandaloneSetup().createInjectorAndDoEMFRegistration();
  }
}
