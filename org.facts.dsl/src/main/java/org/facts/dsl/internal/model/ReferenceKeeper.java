package org.facts.dsl.internal.model;

import static org.facts.dsl.language.fldc.FldcPackage.Literals.LINE_DECLARATION__FROM;
import static org.facts.dsl.language.fldc.FldcPackage.Literals.LINE_DECLARATION__FROM_BUS;
import static org.facts.dsl.language.fldc.FldcPackage.Literals.LINE_DECLARATION__TO;
import static org.facts.dsl.language.fldc.FldcPackage.Literals.LINE_DECLARATION__TO_BUS;
import static org.facts.dsl.language.fldc.FldcPackage.Literals.LINE_REFERENCE__LINE;
import static org.facts.dsl.language.fldc.FldcPackage.Literals.NAME__TARGET;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.LineReference;
import org.facts.dsl.language.fldc.Name;
import org.facts.dsl.language.fldc.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the references of a resource in step with edits. Editing a name unsets the reference beside
 * it, so that the name counts. A reference that is unset otherwise, as {@code EcoreUtil.delete}
 * does, is remembered: its old name must not quietly lead to something else.
 */
final class ReferenceKeeper extends EContentAdapter {
  private final Map<ReferenceSite, EObject> formerTargets = new HashMap<>();

  /** What a site refers to, or did until its reference was unset. */
  static @Nullable EObject targetOf(ReferenceSite site) {
    EObject target = site.target();
    return target == null && site.owner().eResource() instanceof FldcResource resource
        ? resource.keeper().formerTargets.get(site)
        : target;
  }

  /** Unsets and forgets a site's reference, so that its name decides what it refers to. */
  void release(ReferenceSite site) {
    if (site.owner().eIsSet(site.reference())) {
      site.owner().eUnset(site.reference());
    }
    formerTargets.remove(site);
  }

  @Override
  public void notifyChanged(Notification change) {
    super.notifyChanged(change);
    if (change.isTouch()
        || !(change.getNotifier() instanceof EObject object
            && change.getFeature() instanceof EStructuralFeature feature)) {
      return;
    }
    if (feature instanceof EReference reference && !reference.isContainment()) {
      ReferenceSite site = new ReferenceSite(object, reference);
      if (change.getNewValue() == null && change.getOldValue() instanceof EObject old) {
        formerTargets.put(site, old);
      } else {
        formerTargets.remove(site);
      }
    } else {
      edited(object, feature);
    }
  }

  private void edited(EObject object, EStructuralFeature feature) {
    if (object instanceof Name) {
      release(new ReferenceSite(object, NAME__TARGET));
    }
    if (object instanceof Name || object instanceof Quantity) {
      if (object.eContainer() != null) {
        edited(object.eContainer(), object.eContainingFeature());
      }
    } else if (object instanceof LineReference) {
      release(new ReferenceSite(object, LINE_REFERENCE__LINE));
    } else if (object instanceof LineDeclaration line) {
      if (feature == LINE_DECLARATION__FROM) {
        release(new ReferenceSite(line, LINE_DECLARATION__FROM_BUS));
      }
      if (feature == LINE_DECLARATION__TO
          || (feature == LINE_DECLARATION__FROM && line.getTo() == null)) {
        release(new ReferenceSite(line, LINE_DECLARATION__TO_BUS));
      }
    }
  }
}
