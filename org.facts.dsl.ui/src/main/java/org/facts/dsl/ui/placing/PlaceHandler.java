package org.facts.dsl.ui.placing;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.HandlerUtil;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Answer;
import org.facts.dsl.ide.Question;
import org.facts.dsl.ui.Engines;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.editor.assist.Edits;
import org.facts.dsl.ui.preferences.Preferences;
import org.facts.dsl.ui.solving.Run;
import org.facts.dsl.ui.worker.SolveTask;
import org.facts.dsl.ui.worker.TaskFailedException;
import org.facts.report.Display;
import org.facts.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The command Place Devices, for the {@code place} statement at the caret or for a new question.
 */
public final class PlaceHandler extends AbstractHandler {
  static final String TITLE = "Place Devices";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof FldcEditor editor && editor.saveImports()) {
      int caret = editor.selection().start();
      editor
          .analysis()
          .ask(
              analysis -> statedAt(caret, analysis),
              stated -> stated.ifPresentOrElse(it -> place(editor, it), () -> ask(editor)));
    }
    return null;
  }

  private static Optional<Question> statedAt(int caret, Analysis analysis) {
    return analysis.statements().stream()
        .filter(statement -> statement.span().touches(caret))
        .flatMap(statement -> analysis.question(statement).stream())
        .filter(question -> question.placement().isPresent())
        .findFirst();
  }

  private static void ask(FldcEditor editor) {
    String refusal = "No devices were placed. Mend the errors first.";
    Analysis source = editor.analysis().latest().orElseThrow();
    if (source.hasErrors()) {
      editor.explain(refusal);
      return;
    }
    QuestionDialog dialog = new QuestionDialog(editor.getSite().getShell(), source.scenarios());
    if (dialog.open() == Window.OK) {
      editor
          .analysis()
          .ask(
              analysis -> analysis.placement(dialog.devices(), dialog.range(), dialog.scenarios()),
              asked ->
                  asked.ifPresentOrElse(it -> place(editor, it), () -> editor.explain(refusal)));
    }
  }

  /** A statement that has been solved is not solved again. */
  private static void place(FldcEditor editor, Question question) {
    editor.results().outcomes().entries().stream()
        .filter(entry -> entry.run().map(Run::input).equals(Optional.of(question)))
        .flatMap(entry -> entry.answer().stream())
        .filter(answer -> answer.solution().status().hasAnswer())
        .findFirst()
        .or(() -> solve(editor, question))
        .filter(answer -> new StepsDialog(editor.getSite().getShell(), answer).open() == Window.OK)
        .ifPresent(answer -> write(editor, question, answer));
  }

  /** Cancelling keeps the best answer so far. */
  private static Optional<Answer> solve(FldcEditor editor, Question question) {
    SolveTask task = new SolveTask(question, Preferences.settings());
    AtomicReference<Answer> answer = new AtomicReference<>();
    try {
      new ProgressMonitorDialog(editor.getSite().getShell())
          .run(true, true, monitor -> answer.set(run(task, monitor)));
    } catch (InvocationTargetException e) {
      Ui.refuse(TITLE, String.valueOf(e.getTargetException().getMessage()));
    } catch (InterruptedException e) {
      editor.explain("No devices were placed: the search was stopped.");
    }
    return Optional.ofNullable(answer.get());
  }

  private static Answer run(SolveTask task, IProgressMonitor monitor)
      throws InvocationTargetException {
    monitor.beginTask("Placing devices. Cancel keeps the best so far.", IProgressMonitor.UNKNOWN);
    try {
      return Engines.workers()
          .run(task, progress -> monitor.subTask(describe(progress)), monitor::isCanceled);
    } catch (TaskFailedException e) {
      throw new InvocationTargetException(e);
    }
  }

  private static String describe(Progress progress) {
    return "Supply "
        + Display.megawatts(progress.supply())
        + ", gap "
        + Display.percent(progress.gap());
  }

  private static void write(FldcEditor editor, Question question, Answer answer) {
    editor
        .analysis()
        .ask(
            analysis -> analysis.writeRanges(question, answer),
            edits -> {
              if (edits.isEmpty()) {
                Ui.refuse(TITLE, "Nothing was written: the network has changed. Place them again.");
              }
              Edits.apply(editor, edits);
            });
  }
}
