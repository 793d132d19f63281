package org.facts.dsl.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.build.Nature;

/** Makes a project with the FLDC builder and a first file. */
public final class NewProjectWizard extends BasicNewResourceWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void addPages() {
    setWindowTitle("New FLDC Project");
    setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    page.setTitle("FLDC Project");
    page.setDescription("Create a project whose networks are checked and compiled on saving.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    IFile file = project.getFile("network." + Plugin.EXTENSION);
    if (!Finish.run(getContainer(), page, monitor -> create(description, file))) {
      return false;
    }
    NewFileWizard.show(file, getWorkbench().getActiveWorkbenchWindow());
    return true;
  }

  private static void create(IProjectDescription description, IFile file) throws CoreException {
    file.getProject().create(description, null);
    file.getProject().open(null);
    Nature.addTo(file.getProject());
    if (!file.exists()) {
      file.create(NewFileWizard.starter(), false, null);
    }
  }
}
