package org.facts.dsl.ui.start;

import java.util.List;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.preferences.Preferences;
import org.osgi.service.prefs.BackingStoreException;

/** Fits Eclipse's window to our own workbench, which has no help system and no native launcher. */
final class MainWindow {
  private static final String ENLARGED = "windowEnlarged";
  private static final List<String> DEAD_ITEMS =
      List.of(
          "openWorkspace",
          ActionFactory.HELP_CONTENTS.getId(),
          ActionFactory.HELP_SEARCH.getId(),
          ActionFactory.DYNAMIC_HELP.getId());

  private MainWindow() {}

  static void prepare(IWorkbenchPage page) {
    Shell window = page.getWorkbenchWindow().getShell();
    enlargeAtFirst(window);
    page.getWorkbenchWindow().getWorkbench().addWorkbenchListener(new Quitting());
    TrayDialog.setDialogHelpAvailable(false);
    page.hideActionSet("org.eclipse.ui.cheatsheets.actionSet");
    for (MenuItem item : window.getMenuBar().getItems()) {
      if (item.getData() instanceof IMenuManager menu) {
        DEAD_ITEMS.forEach(menu::remove);
        if (menu.find(ActionFactory.ABOUT.getId()) instanceof ActionContributionItem about) {
          // A menu prefers the hover image, for which Eclipse has only its red placeholder.
          about.getAction().setHoverImageDescriptor(Icon.NETWORK.descriptor());
        }
      }
    }
  }

  /** Eclipse's first window is too small for results beside the text. */
  private static void enlargeAtFirst(Shell window) {
    if (!Preferences.STORE.getBoolean(ENLARGED)) {
      Rectangle screen = window.getMonitor().getClientArea();
      int width = Math.min(screen.width, 1680);
      int height = Math.min(screen.height, 1050);
      window.setBounds(
          screen.x + (screen.width - width) / 2,
          screen.y + (screen.height - height) / 2,
          width,
          height);
    }
  }

  /** Eclipse remembers the window's size when the user quits, but not when it is killed. */
  private static final class Quitting implements IWorkbenchListener {
    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
      Preferences.STORE.setValue(ENLARGED, true);
      try {
        InstanceScope.INSTANCE.getNode(Plugin.ID).flush();
      } catch (BackingStoreException e) {
        Plugin.log("Could not save the preferences", e);
      }
      return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {}
  }
}
