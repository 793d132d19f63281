package org.facts.dsl.ui.wizards;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.WorkspaceFiles;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.internal.text.AtomicFile;
import org.facts.report.Result;
import org.facts.runner.Answer;
import org.facts.runner.CaseExport;
import org.facts.runner.InvalidRequestException;
import org.facts.runner.SolveInAc;
import org.facts.solver.ac.AcSolution;

/** Says which answer is to be exported, or why there is none, and asks for the file. */
@SuppressWarnings("NullAway.Init") // The wizard calls createControl first.
final class ExportCasePage extends WizardPage {
  /** MATLAB calls no function with a longer name. */
  private static final int LONGEST_NAME = 63;

  private final Optional<Analysis> analysis;
  private final Optional<Answer> answer;
  private final Optional<Result> result;
  private Text file;
  private Button replace;

  ExportCasePage(Optional<FldcEditor> editor) {
    super("export");
    analysis = editor.flatMap(it -> it.analysis().latest());
    answer = editor.flatMap(it -> it.results().currentAnswer());
    result = editor.flatMap(it -> it.results().currentResult());
    setTitle("Solved MATPOWER Case");
    answer
        .map(it -> analysis.orElseThrow().report(it).provenance().describe(result.orElseThrow()))
        .ifPresent(words -> setDescription(Ui.literal(words)));
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    if (result.filter(it -> it.solution() instanceof AcSolution).isPresent()) {
      form.heading("The case gets the AC point: voltages, settings, dispatch and served load.");
      form.note("A power flow of it starts converged.");
    } else {
      form.heading("The case gets the devices' settings, the dispatch and the served load.");
      result.ifPresent(
          any ->
              form.note(
                  "This answer is unchecked in AC. FLDC > Solve in AC finds one that holds there."));
    }
    file =
        form.path("To the .m or .mat f&ile:", answer.map(this::usualFile).orElse(""), this::choose);
    replace = form.choice(SWT.CHECK, "&Replace the file if it exists", false);
    setControl(form.control());
    validate();
  }

  /** A name without a folder is of a file beside the .fldc file. */
  Path file() {
    return analysis.orElseThrow().file().resolveSibling(file.getText().strip());
  }

  /** The work that a complete page asks for, which any thread may do. */
  ICoreRunnable writing(Consumer<String> notices) {
    Path target = file();
    AtomicFile.Mode mode = mode();
    return monitor -> {
      try {
        CaseExport.of(analysis.orElseThrow().input(), result.orElseThrow().solution())
            .orElseThrow()
            .write(target, mode, notices);
        WorkspaceFiles.refresh(target);
      } catch (IOException | InvalidRequestException e) {
        throw new CoreException(Status.error(String.valueOf(e.getMessage()), e));
      }
    };
  }

  private AtomicFile.Mode mode() {
    return replace.getSelection() ? AtomicFile.Mode.REPLACE : AtomicFile.Mode.CREATE;
  }

  /** Such as case30_storm_solved.m, a name that MATLAB can call. */
  private String usualFile(Answer shown) {
    Path source = analysis.orElseThrow().file();
    String stem = String.valueOf(source.getFileName()).replaceFirst("\\.fldc$", "");
    int repairs = result.orElseThrow().repairs();
    String state =
        shown instanceof SolveInAc.SolvedInAc ? "_ac" : repairs > 0 ? "_step" + repairs : "";
    String name =
        (stem + "_" + shown.situation().scenario().name() + state + "_solved")
            .replaceAll("[^A-Za-z0-9]+", "_")
            .replaceFirst("^(?![A-Za-z])_?", "case_");
    return source
        .resolveSibling(name.substring(0, Math.min(name.length(), LONGEST_NAME)) + ".m")
        .toString();
  }

  private void validate() {
    Optional<String> obstacle = obstacle();
    setErrorMessage(obstacle.map(Ui::literal).orElse(null));
    setPageComplete(obstacle.isEmpty());
  }

  private Optional<String> obstacle() {
    if (analysis.isEmpty()) {
      return Optional.of("There is no answer to export. Open a .fldc file and solve it.");
    } else if (answer.isEmpty()) {
      return Optional.of(
          "There is no current answer to export. Solve "
              + analysis.get().file().getFileName()
              + " first.");
    } else if (!result.orElseThrow().solution().status().hasAnswer()) {
      return Optional.of("The solve has no answer to export. " + answer.get().explanation());
    } else if (!result.get().solution().problem().obeysPowerLaw()) {
      return Optional.of("MF chooses no reactances to export. Solve MPF or MFF.");
    } else if (!file.getText().strip().matches("(?i).+\\.(m|mat)")) {
      return Optional.of("The file's name must end in .m or .mat.");
    }
    try {
      CaseExport.check(analysis.get().input(), file(), mode());
      return Optional.empty();
    } catch (FileAlreadyExistsException e) {
      return Optional.of(
          file().getFileName() + " exists. Choose another name, or agree to replace it.");
    } catch (IOException | InvalidPathException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private void choose() {
    File proposed = new File(file.getText().strip());
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*.m;*.mat"});
    dialog.setFilterPath(proposed.getParent());
    dialog.setFileName(proposed.getName());
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }
}
