package org.facts.dsl.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The way to the UI thread from any other. */
public final class Ui {
  private Ui() {}

  /** Runs {@code action} on the UI thread soon, unless the workbench is closing or has no UI. */
  public static void later(Runnable action) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                action.run();
              }
            });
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
