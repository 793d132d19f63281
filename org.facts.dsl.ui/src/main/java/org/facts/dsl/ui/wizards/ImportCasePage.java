package org.facts.dsl.ui.wizards;

import java.io.File;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.facts.dsl.ui.Plugin;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;

/** Asks for a case, for where its .fldc file goes, and for devices to put on its lines. */
@SuppressWarnings("NullAway.Init") // The wizard calls createControl first.
final class ImportCasePage extends WizardPage {
  private final String firstSource;
  private final String firstFolder;
  private Text source;
  private Text folder;
  private Text name;
  private Spinner share;
  private Spinner range;
  private Spinner seed;

  ImportCasePage(String source, String folder) {
    super("case");
    firstSource = source;
    firstFolder = folder;
    setTitle("MATPOWER Case");
    setDescription("Convert a .m or .mat case to a .fldc file. The case itself stays as it is.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
    source = field(form, "&Case:");
    browse(form, this::chooseSource);
    folder = field(form, "Into the &project or folder:");
    browse(form, this::chooseFolder);
    name = field(form, "File &name:");
    WidgetFactory.label(SWT.NONE).create(form);
    share = spinner(form, "FACTS &devices on:", 0, 100, "% of the lines, drawn at random");
    range = spinner(form, "Their &range:", 30, 100, "% of the susceptance, either way");
    seed = spinner(form, "&Seed:", 1, Integer.MAX_VALUE, "the same seed draws the same lines");
    source.addListener(
        SWT.Modify,
        event ->
            name.setText(source().getName().replaceFirst("(\\.[^.]*)?$", "." + Plugin.EXTENSION)));
    folder.setText(firstFolder);
    if (!firstSource.isEmpty()) {
      source.setText(firstSource);
    }
    name.addListener(SWT.Modify, event -> validate());
    folder.addListener(SWT.Modify, event -> validate());
    share.addListener(SWT.Modify, event -> validate());
    validate();
    setControl(form);
  }

  File source() {
    return new File(source.getText().strip());
  }

  /** Only for a complete page. */
  IFile target() {
    return ResourcesPlugin.getWorkspace().getRoot().getFile(targetPath());
  }

  Optional<Change> devices() {
    return share.getSelection() == 0
        ? Optional.empty()
        : Optional.of(
            new Change.RandomDevices(
                new Amount.Percent(share.getSelection()),
                range.getSelection(),
                seed.getSelection()));
  }

  private IPath targetPath() {
    return IPath.forPosix(folder.getText().strip()).makeAbsolute().append(name.getText().strip());
  }

  private void validate() {
    range.setEnabled(share.getSelection() > 0);
    seed.setEnabled(share.getSelection() > 0);
    Optional<String> problem = problem();
    setErrorMessage(source.getText().isBlank() ? null : problem.orElse(null));
    setPageComplete(problem.isEmpty());
  }

  private Optional<String> problem() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    if (!source().isFile()) {
      return Optional.of("There is no such case. Choose a .m or .mat file.");
    } else if (folder.getText().isBlank()) {
      return Optional.of("Name a project. One that does not exist will be created.");
    } else if (!name.getText().strip().matches(".+\\." + Plugin.EXTENSION)) {
      return Optional.of("The file name must end in .fldc.");
    }
    IStatus valid = workspace.validatePath(targetPath().toString(), IResource.FILE);
    if (!valid.isOK()) {
      return Optional.of(valid.getMessage());
    }
    IPath onDisk = target().getLocation();
    return target().exists() || (onDisk != null && onDisk.toFile().exists())
        ? Optional.of(target().getName() + " exists there. Choose another name.")
        : Optional.empty();
  }

  private void chooseSource() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setFilterNames(new String[] {"MATPOWER cases"});
    dialog.setFilterExtensions(new String[] {"*.m;*.mat"});
    Optional.ofNullable(dialog.open()).ifPresent(source::setText);
  }

  private void chooseFolder() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(getShell(), null, false, "Where the .fldc file goes:");
    if (dialog.open() == Window.OK && dialog.getResult().length == 1) {
      folder.setText(((IPath) dialog.getResult()[0]).makeRelative().toString());
    }
  }

  private static Text field(Composite form, String label) {
    WidgetFactory.label(SWT.NONE).text(label).create(form);
    Text text = new Text(form, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(320, SWT.DEFAULT).applyTo(text);
    return text;
  }

  private static void browse(Composite form, Runnable action) {
    WidgetFactory.button(SWT.PUSH).text("Browse…").onSelect(event -> action.run()).create(form);
  }

  private static Spinner spinner(Composite form, String label, int value, int most, String unit) {
    WidgetFactory.label(SWT.NONE).text(label).create(form);
    Composite row = new Composite(form, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    Spinner spinner = new Spinner(row, SWT.BORDER);
    spinner.setValues(value, 0, most, 0, 1, 10);
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(spinner);
    WidgetFactory.label(SWT.NONE).text(unit).create(row);
    return spinner;
  }
}
