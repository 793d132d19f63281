package org.facts.dsl.ui.asking;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Target;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.editor.assist.Edits;
import org.facts.dsl.ui.editor.live.MatchedRuns;
import org.facts.dsl.ui.solving.RunState;
import org.facts.dsl.ui.views.ResultsView;
import org.facts.internal.request.Variant;
import org.facts.runner.Input;
import org.facts.runner.Request;
import org.facts.solver.Problem;
import org.facts.solver.scenario.InvalidScenarioException;
import org.jspecify.annotations.Nullable;

/** The commands Solve in AC, Solve Securely, Solve with Few Moves and Order Repairs. */
public final class AskHandler extends AbstractHandler {
  private static final int USUAL_MOVES = 5;

  /** The first values of a question, and the scenarios in which it can be asked. */
  private record Offer(Question question, List<String> scenarios) {}

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String command = event.getCommand().getId().substring(Plugin.ID.length() + 1);
    Variant variant = Variant.valueOf(command.toUpperCase(Locale.ROOT));
    if (HandlerUtil.getActiveEditor(event) instanceof FldcEditor front
        && front.owner().saveImports()) {
      FldcEditor editor = front.owner();
      Optional<Request<?>> shown =
          editor.results().runs().shown().flatMap(MatchedRuns.Entry::run).map(RunState::request);
      editor
          .analysis()
          .ask(
              analysis -> offer(variant, analysis, shown),
              offer -> ask(editor, offer, Optional.empty()));
    }
    return null;
  }

  /** It starts in the scenario of the solve that is shown, or before any solve of the first. */
  private static Offer offer(Variant variant, Analysis analysis, Optional<Request<?>> shown) {
    String scenario =
        shown
            .or(() -> Target.solves(analysis).get(0).solve(analysis))
            .map(request -> request.situation().scenario().name())
            .orElse("");
    List<String> scenarios =
        variant == Variant.REPAIR
            ? analysis.scenarios().stream()
                .filter(name -> removesAny(analysis.input(), name))
                .toList()
            : Stream.concat(Stream.of(""), analysis.scenarios().stream()).toList();
    return new Offer(new Question(variant, Problem.MFF, scenario, USUAL_MOVES, ""), scenarios);
  }

  private static boolean removesAny(Input input, String scenario) {
    try {
      return !input.scenario(scenario).removed(input.network()).isEmpty();
    } catch (InvalidScenarioException e) {
      return false;
    }
  }

  private static Optional<String> obstacle(Analysis analysis, Offer offer) {
    if (analysis.hasErrors()) {
      return Optional.of("The file has errors. Mend them first.");
    } else if (offer.scenarios().isEmpty()) {
      return Optional.of(
          "No scenario removes a line or link, so there is nothing to repair. Write one, such as: scenario storm { remove 3 random seed 1 }");
    } else if (offer.question().variant() == Variant.AC && analysis.input().source().isEmpty()) {
      return Optional.of(
          "This network has no AC data, such as resistances and voltage limits. Only an imported case has them: see FLDC > Import Case.");
    }
    return Optional.empty();
  }

  private static void ask(FldcEditor editor, Offer offer, Optional<String> objection) {
    Optional<String> obstacle = obstacle(editor.analysis().latest().orElseThrow(), offer);
    if (obstacle.isPresent()) {
      Ui.refuse(offer.question().title(), obstacle.get());
      return;
    }
    AskDialog dialog =
        new AskDialog(editor.getSite().getShell(), offer.question(), offer.scenarios(), objection);
    if (dialog.open() != Window.OK) {
      return;
    }
    Offer chosen = new Offer(dialog.question(), offer.scenarios());
    editor
        .analysis()
        .ask(
            // An import may have changed on disk while the dialog was open.
            analysis -> analysis.network().map(sound -> Draft.of(analysis, chosen.question())),
            draft ->
                draft
                    .filter(it -> it.objection().isEmpty())
                    .ifPresentOrElse(
                        it -> run(editor, it),
                        () -> ask(editor, chosen, draft.flatMap(Draft::objection))));
  }

  /** The editor gets the focus and shows the statement, so that Undo takes it back. */
  private static void run(FldcEditor editor, Draft draft) {
    Edits.apply(editor, draft.edits());
    IWorkbenchPage page = editor.getSite().getPage();
    Optional.ofNullable(page.findView(ResultsView.ID)).ifPresent(page::bringToTop);
    page.activate(editor);
    editor.selectAndReveal(draft.target().span().start(), 0);
    editor.run(
        analysis -> Target.solves(analysis).stream().filter(draft.target()::equals).toList());
  }
}
