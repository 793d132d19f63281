package org.facts.dsl.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.WizardPage;
import org.facts.dsl.ui.Plugin;

/** Does a wizard's work off the UI thread. */
final class Finish {
  private Finish() {}

  /** Returns whether it worked. If not, the wizard stays open with the reason on its page. */
  static boolean run(IWizardContainer container, WizardPage page, ICoreRunnable work) {
    try {
      container.run(
          true,
          false,
          monitor -> {
            try {
              ResourcesPlugin.getWorkspace().run(work, monitor);
            } catch (CoreException e) {
              throw new InvocationTargetException(e);
            }
          });
      return true;
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof CoreException)) {
        Plugin.log("The wizard " + page.getTitle() + " failed", e);
      }
      page.setErrorMessage(String.valueOf(e.getTargetException().getMessage()));
      return false;
    } catch (InterruptedException e) {
      return false;
    }
  }
}
