package org.facts.dsl.ui.wizards;

import java.io.File;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.facts.dsl.ui.Plugin;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Asks for a case, for what kind of .fldc file to make of it and where, and for its scenario. */
@SuppressWarnings("NullAway.Init") // The wizard calls createControl first.
final class ImportCasePage extends WizardPage {
  private static final String DETECT = "Detect";

  private final String firstSource;
  private final String firstFolder;
  private Text source;
  private Combo encoding;
  private Combo model;
  private CasePreview preview;
  private Text folder;
  private Text name;
  private Button copy;
  private Button convert;
  private ScenarioFields changes;

  ImportCasePage(String source, String folder) {
    super("case");
    firstSource = source;
    firstFolder = folder;
    setTitle("Case");
    setDescription("Make a .fldc file for the grid file of another program, which stays as it is.");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    source = form.path("&Case:", firstSource, this::chooseSource);
    form.button(source, "Folder…", this::chooseSourceFolder);
    encoding =
        form.combo(
            SWT.DROP_DOWN,
            "&Encoding:",
            "of names that are not Unicode",
            DETECT,
            "GBK",
            "Big5",
            "Shift_JIS",
            "EUC-KR",
            "windows-1250",
            "windows-1251",
            "windows-1252");
    model =
        form.combo(
            SWT.READ_ONLY,
            "&Model:",
            "full has DC links, phase shifters and angle limits too",
            GridModel.FULL.word(),
            GridModel.BASIC.word());
    preview = new CasePreview(form.box(4));
    folder = form.path("Into the &project or folder:", firstFolder, this::chooseFolder);
    name = form.wide("File &name:", usualName());
    form.choice(
        SWT.RADIO,
        "&Import the case in a short file. AC solves and exports then have all its data.",
        true);
    copy = form.choice(SWT.CHECK, "Cop&y the case into the project", true);
    convert =
        form.choice(
            SWT.RADIO,
            "Con&vert the case, to edit every bus and line as text, without AC data.",
            false);
    changes = new ScenarioFields(form);
    source.addListener(SWT.Modify, event -> name.setText(usualName()));
    // Not at each key, since the way to a file leads through folders that may be large models.
    source.addListener(SWT.FocusOut, event -> showPreview());
    encoding.addListener(SWT.FocusOut, event -> showPreview());
    encoding.addListener(SWT.Selection, event -> showPreview());
    model.addListener(SWT.Selection, event -> showPreview());
    showPreview();
    validate();
    setControl(form.control());
  }

  /**
   * What the page asks for.
   *
   * @throws IllegalArgumentException with a message for the user, unless the page is complete
   */
  CaseImport request() {
    CaseSource chosen = chosenCase();
    CaseImport.Way way = CaseImport.Way.CONVERT;
    if (!convert.getSelection()) {
      way =
          copy.getSelection() && !isInProject()
              ? CaseImport.Way.IMPORT_COPY
              : CaseImport.Way.IMPORT;
    }
    return new CaseImport(chosen, changes.scenario(), way, target());
  }

  private CaseSource chosenCase() {
    if (source.getText().isBlank() || !source().exists()) {
      throw new IllegalArgumentException("There is no such file or folder.");
    }
    ReadOptions options =
        ReadOptions.defaults()
            .withModel(GridModel.valueOf(model.getText().toUpperCase(Locale.ROOT)));
    String charset = encoding.getText().strip();
    return new CaseSource(
        source().toPath().toAbsolutePath(),
        charset.isEmpty() || charset.equalsIgnoreCase(DETECT)
            ? options
            : options.withEncoding(charset));
  }

  private void showPreview() {
    try {
      preview.show(Optional.of(chosenCase()));
    } catch (IllegalArgumentException incomplete) {
      preview.show(Optional.empty());
    }
  }

  private File source() {
    return new File(source.getText().strip());
  }

  private String usualName() {
    return source.getText().isBlank()
        ? ""
        : source().getName().replaceFirst("(\\.[^.]*)?$", "." + Plugin.EXTENSION);
  }

  private IPath folderPath() {
    return IPath.forPosix(folder.getText().strip()).makeAbsolute();
  }

  private boolean isInProject() {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    URI location = source().toURI();
    IResource[] names =
        source().isFile()
            ? root.findFilesForLocationURI(location)
            : root.findContainersForLocationURI(location);
    return source().exists()
        && Stream.of(names)
            .filter(it -> it.getProject() != null)
            .anyMatch(file -> file.getProject().getName().equals(folderPath().segment(0)));
  }

  private IFile target() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    if (folder.getText().isBlank()) {
      throw new IllegalArgumentException(
          "Name a project. One that does not exist will be created.");
    } else if (!name.getText().strip().matches(".+\\." + Plugin.EXTENSION)) {
      throw new IllegalArgumentException("The file name must end in .fldc.");
    }
    IPath path = folderPath().append(name.getText().strip());
    IStatus valid = workspace.validatePath(path.toString(), IResource.FILE);
    if (!valid.isOK()) {
      throw new IllegalArgumentException(valid.getMessage());
    }
    IFile target = workspace.getRoot().getFile(path);
    IPath onDisk = target.getLocation();
    if (target.exists() || (onDisk != null && onDisk.toFile().exists())) {
      throw new IllegalArgumentException(target.getName() + " exists there. Choose another name.");
    }
    return target;
  }

  private void validate() {
    changes.refresh();
    copy.setEnabled(!convert.getSelection() && !isInProject());
    try {
      request();
      setErrorMessage(null);
      setPageComplete(true);
    } catch (IllegalArgumentException e) {
      setErrorMessage(source.getText().isBlank() ? null : e.getMessage());
      setPageComplete(false);
    }
  }

  private void chooseSource() {
    List<String> patterns = NetworkReaders.extensions().stream().map(it -> "*." + it).toList();
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setFilterNames(
        new String[] {"Cases (" + String.join(", ", patterns) + ")", "All files"});
    dialog.setFilterExtensions(new String[] {String.join(";", patterns), "*"});
    take(dialog.open());
  }

  private void chooseSourceFolder() {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setText("The Folder of a CGMES Model");
    take(dialog.open());
  }

  private void take(@Nullable String chosen) {
    if (chosen != null) {
      source.setText(chosen);
      showPreview();
    }
  }

  private void chooseFolder() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(getShell(), null, false, "Where the .fldc file goes:");
    if (dialog.open() == Window.OK && dialog.getResult().length == 1) {
      folder.setText(((IPath) dialog.getResult()[0]).makeRelative().toString());
    }
  }
}
