package org.facts.dsl.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.build.Sources;
import org.facts.dsl.ui.editor.Editors;

/** Makes a .fldc file with a small network to start from. */
public final class NewFileWizard extends BasicNewResourceWizard {
  private static final String STARTER =
      """
      generator g
      bus b
      load l max 30

      // line FROM-TO_CAPACITY^SUSCEPTANCE, where a range makes it a FACTS device.
      line g-l_10^1
      line g-b_20^[1,4]
      line b-l_20^2

      solve mff
      """;

  static InputStream starter() {
    return new ByteArrayInputStream(STARTER.getBytes(StandardCharsets.UTF_8));
  }

  /** Selects a new file in the explorer and opens it. */
  static void show(IFile file, IWorkbenchWindow window) {
    selectAndReveal(file, window);
    Editors.open(window.getActivePage(), Sources.path(file));
  }

  @Override
  public void addPages() {
    setWindowTitle("New FLDC File");
    setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("file", getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            return starter();
          }
        };
    page.setTitle("FLDC File");
    page.setDescription("Create a file with a small network to start from.");
    page.setFileExtension(Plugin.EXTENSION);
    page.setFileName("network." + Plugin.EXTENSION);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
    if (file != null) {
      show(file, getWorkbench().getActiveWorkbenchWindow());
    }
    return file != null;
  }
}
