package org.facts.dsl.ui.wizards;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.build.Nature;
import org.facts.dsl.ui.build.Sources;
import org.facts.solver.io.NetworkReaders;

/** Makes a .fldc file that imports a case, or converts it as {@code fldc convert} does. */
public final class ImportCaseWizard extends BasicNewResourceWizard implements IImportWizard {
  private Optional<Path> source = Optional.empty();

  /** Whether a file's name is that of a format that FLDC imports. It reads nothing. */
  static boolean isCase(IResource file) {
    return file instanceof IFile
        && file.getLocation() != null
        && NetworkReaders.find(Sources.path(file)).isPresent();
  }

  /** Shows the wizard for a selected case, or for a selected folder to import into. */
  public static void open(IWorkbenchWindow window, IStructuredSelection selection) {
    new ImportCaseWizard().show(window, selection);
  }

  /** Shows the wizard for a case on disk, and proposes the selected folder to import it into. */
  public static void open(IWorkbenchWindow window, Path source, IStructuredSelection selection) {
    ImportCaseWizard wizard = new ImportCaseWizard();
    wizard.source = Optional.of(source);
    wizard.show(window, selection);
  }

  private void show(IWorkbenchWindow window, IStructuredSelection selection) {
    init(window.getWorkbench(), selection);
    new WizardDialog(window.getShell(), this).open();
  }

  @Override
  public void addPages() {
    setWindowTitle("Import Case");
    setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    setNeedsProgressMonitor(true);
    Optional<IResource> selected =
        Optional.ofNullable(Adapters.adapt(getSelection().getFirstElement(), IResource.class));
    addPage(
        new ImportCasePage(
            source
                .or(() -> selected.filter(ImportCaseWizard::isCase).map(Sources::path))
                .map(Path::toString)
                .orElse(""),
            selected
                .filter(IResource::isAccessible)
                .map(it -> it instanceof IFile ? it.getParent() : it)
                .or(this::openProject)
                .map(it -> it.getFullPath().makeRelative().toString())
                .orElse("Grids")));
  }

  /** The project of the editor in front, or else the first that is open, FLDC's before others. */
  private Optional<IProject> openProject() {
    return Optional.ofNullable(getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor)
        .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
        .map(IFile::getProject)
        .or(
            () ->
                Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                    .filter(IProject::isOpen)
                    .max(Comparator.comparing(ImportCaseWizard::hasNature)));
  }

  private static boolean hasNature(IProject project) {
    try {
      return project.hasNature(Nature.ID);
    } catch (CoreException closedMeanwhile) {
      return false;
    }
  }

  @Override
  public boolean performFinish() {
    ImportCasePage page = (ImportCasePage) getStartingPage();
    CaseImport request;
    try {
      request = page.request();
    } catch (IllegalArgumentException changedOnDisk) {
      page.setErrorMessage(changedOnDisk.getMessage());
      return false;
    }
    if (!Finish.run(getContainer(), page, request::run)) {
      return false;
    }
    NewFileWizard.show(request.target(), getWorkbench().getActiveWorkbenchWindow());
    return true;
  }
}
