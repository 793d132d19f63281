package org.facts.dsl.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** The way to the UI thread from any other. */
public final class Ui {
  private Ui() {}

  /** Runs {@code action} on the UI thread soon, unless the workbench is closing or has no UI. */
  public static void later(Runnable action) {
    if (!PlatformUI.isWorkbenchRunning()) {
      return;
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    try {
      workbench
          .getDisplay()
          .asyncExec(
              () -> {
                if (!workbench.isClosing()) {
                  action.run();
                }
              });
    } catch (SWTException e) {
      // Asking first would not do: the UI thread may dispose of the display at any moment.
      if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw e;
      }
    }
  }

  /** Tells the user, in a dialog, why what they asked for did not happen. */
  public static void refuse(String title, String reason) {
    later(
        () ->
            MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                literal(reason)));
  }

  /** Text for a label or a dialog, which would take an ampersand as the mark of a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }
}
