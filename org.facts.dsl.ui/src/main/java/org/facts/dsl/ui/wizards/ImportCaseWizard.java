package org.facts.dsl.ui.wizards;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.facts.dsl.FldcWriter;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.build.Nature;
import org.facts.dsl.ui.build.Sources;
import org.facts.matpower.internal.convert.CommentedNetwork;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;

/** Converts a MATPOWER case, as {@code fldc convert} does, and opens the result. */
public final class ImportCaseWizard extends BasicNewResourceWizard implements IImportWizard {
  /** Whether a file has the extension of a case. */
  public static boolean isCase(IResource file) {
    return file instanceof IFile && file.getName().matches("(?i).*\\.(m|mat)");
  }

  /** Shows the wizard for a selected case, or for a selected folder to import into. */
  public static void open(IWorkbenchWindow window, IStructuredSelection selection) {
    ImportCaseWizard wizard = new ImportCaseWizard();
    wizard.init(window.getWorkbench(), selection);
    new WizardDialog(window.getShell(), wizard).open();
  }

  @Override
  public void addPages() {
    setWindowTitle("Import MATPOWER Case");
    setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    setNeedsProgressMonitor(true);
    Optional<IResource> selected =
        Optional.ofNullable(Adapters.adapt(getSelection().getFirstElement(), IResource.class));
    addPage(
        new ImportCasePage(
            selected.filter(ImportCaseWizard::isCase).map(it -> Sources.path(it) + "").orElse(""),
            selected
                .map(it -> it instanceof IFile ? it.getParent() : it)
                .map(it -> it.getFullPath().makeRelative().toString())
                .orElse("Grids")));
  }

  @Override
  public boolean performFinish() {
    ImportCasePage page = (ImportCasePage) getStartingPage();
    Path source = page.source().toPath();
    IFile target = page.target();
    Optional<Change> devices = page.devices();
    if (!Finish.run(getContainer(), page, monitor -> write(convert(source, devices), target))) {
      return false;
    }
    NewFileWizard.show(target, getWorkbench().getActiveWorkbenchWindow());
    return true;
  }

  private static String convert(Path source, Optional<Change> devices) throws CoreException {
    try {
      // The header of the text repeats the notices.
      CommentedNetwork grid =
          CommentedNetwork.read(source, devices.map(Scenario::of).orElse(Scenario.NONE), it -> {});
      return new FldcWriter()
          .withHeader(grid.header())
          .withBusComments(grid::busComment)
          .withLineComments(grid::lineComment)
          .write(grid.network());
    } catch (InvalidInputException e) {
      Diagnostic first = e.diagnostics().get(0);
      throw new CoreException(
          Status.error(
              source.getFileName() + ", line " + first.line() + ": " + first.message(), e));
    }
  }

  private static void write(String text, IFile target) throws CoreException {
    IProject project = target.getProject();
    boolean isNew = !project.exists();
    new ContainerGenerator(target.getParent().getFullPath()).generateContainer(null);
    if (isNew) {
      Nature.addTo(project);
    }
    target.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
  }
}
