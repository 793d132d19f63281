package org.facts.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.editor.live.LiveResults;
import org.facts.dsl.ui.editor.live.MatchedRuns;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.Provenance;
import org.facts.report.Result;
import org.facts.report.ResultFindings;
import org.facts.report.Summary;
import org.facts.runner.Answer;
import org.facts.runner.Repair;
import org.facts.solver.io.NetworkFile;
import org.jspecify.annotations.Nullable;

/** The answer that is on the editor's lines, as tables. */
@SuppressWarnings("NullAway.Init") // The workbench calls create first.
public final class ResultsView extends EditorView {
  /** Its id in plugin.xml. */
  public static final String ID = Plugin.ID + ".results";

  /** The title of the table of repairs, whose rows are the steps. */
  private static final String ORDER = "Order";

  private List<Action> exports = List.of();
  private AnswerHeader header;
  private Combo steps;
  private ResultTabs tabs;
  private @Nullable Tabulated tabulated;

  /** A result in the tables, with the case that its warnings came from. */
  private record Tabulated(
      Answer answer, int step, @Nullable NetworkFile source, String subject, String note) {}

  /** The editor whose results a page shows, which need not be in front. */
  public static Optional<FldcEditor> editorOf(IWorkbenchPage page) {
    if (page.getActiveEditor() instanceof FldcEditor front) {
      return Optional.of(front.owner());
    }
    return page.findView(ID) instanceof ResultsView view ? view.editor() : Optional.empty();
  }

  @Override
  void create(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    header =
        new AnswerHeader(
            parent,
            name -> editor().ifPresent(it -> it.results().show(name)),
            words -> tabs.setFilter(words));
    steps =
        header.addChoice(
            "The step of the repairs that the tables and the diagram show", this::showStep);
    tabs = new ResultTabs(parent, getSite().getPage(), this::open);
    exports =
        List.of(
            addButton(
                "Export This Table as CSV…",
                Icon.CSV,
                () -> tabs.selected().ifPresent(table -> export().table(table))),
            addButton("Export an HTML Report…", Icon.REPORT, () -> export().report()),
            addButton("Export the Solved Case…", Icon.EXPORT, this::exportCase));
  }

  @Override
  public void setFocus() {
    tabs.setFocus();
  }

  @Override
  void refresh() {
    Optional<LiveResults> results = editor().map(FldcEditor::results);
    Optional<MatchedRuns.Entry> shown = results.flatMap(it -> it.runs().shown());
    boolean current = results.flatMap(LiveResults::currentAnswer).isPresent();
    header.offer(
        results.stream()
            .flatMap(it -> it.runs().entries().stream())
            .filter(entry -> !entry.target().isStudy() && entry.run().isPresent())
            .map(entry -> entry.target().name())
            .toList(),
        shown.map(entry -> entry.target().name()));
    Optional<Answer> answer = shown.flatMap(MatchedRuns.Entry::answer);
    Optional<Result> result = results.flatMap(LiveResults::shownResult);
    AnswerHeader.offer(
        steps,
        answer.map(ResultsView::stepsOf).orElse(List.of()),
        result.map(Result::repairs).orElse(-1));
    result.ifPresentOrElse(it -> tabulate(answer.orElseThrow(), it, current), this::clear);
    if (shown.isEmpty()) {
      header.say(
          fileName(), results.isEmpty() ? "Open a .fldc file." : "Solve to see results here.");
    } else if (tabulated == null) {
      header.say(
          fileName() + " · " + shown.get().target().name(),
          results.orElseThrow().describe(shown.get()));
    } else {
      header.say(
          tabulated.subject(), results.orElseThrow().describe(shown.get()) + tabulated.note());
    }
    tabs.setStale(!current);
    exports.forEach(action -> action.setEnabled(current));
  }

  @SuppressWarnings("ReferenceEquality") // Comparing a large answer by value would take long.
  private void tabulate(Answer answer, Result result, boolean current) {
    Tabulated before = tabulated;
    boolean isNew =
        before == null || answer != before.answer() || result.repairs() != before.step();
    if (isNew) {
      tabs.show(ResultFindings.of(result, answer.results()), result.solution().network());
    }
    Analysis analysis = editor().flatMap(it -> it.analysis().latest()).orElseThrow();
    NetworkFile source = analysis.input().source().orElse(null);
    if (before == null || isNew || (current && source != before.source())) {
      Provenance provenance = analysis.report(answer).provenance();
      tabulated =
          new Tabulated(
              answer, result.repairs(), source, provenance.describe(result), note(answer));
      header.warn(provenance.warnings());
    }
  }

  private void clear() {
    if (tabulated != null) {
      tabulated = null;
      tabs.clear();
      header.warn(List.of());
    }
  }

  private static List<String> stepsOf(Answer answer) {
    List<String> steps = new ArrayList<>();
    if (answer instanceof Repair.Repaired repaired) {
      steps.add("Step 0: damaged");
      repaired
          .recovery()
          .order()
          .forEach(name -> steps.add("Step " + steps.size() + ": " + Display.name(name)));
    }
    return steps;
  }

  private static String note(Answer answer) {
    Optional<String> note =
        answer.needsExplaining()
            ? Optional.of(answer.explanation())
            : answer
                .results()
                .get(0)
                .context(Context.MostOfTheGain.class)
                .map(Context.MostOfTheGain::sentence)
                .or(() -> Summary.of(answer.solution(), List.of()).fullLinesNote());
    return note.map(it -> ". " + it).orElse("");
  }

  private void showStep(int step) {
    editor().ifPresent(it -> it.results().showStep(step));
  }

  private void open(String table, int row, Optional<Element> element) {
    if (table.equals(ORDER)) {
      showStep(row);
    } else {
      element.ifPresent(this::jumpTo);
    }
  }

  private Export export() {
    FldcEditor editor = editor().orElseThrow();
    return new Export(
        getSite().getShell(),
        editor.analysis().latest().orElseThrow(),
        editor.results().runs().shown().orElseThrow());
  }

  private void exportCase() {
    try {
      getSite().getService(IHandlerService.class).executeCommand(Plugin.ID + ".exportCase", null);
    } catch (CommandException e) {
      Plugin.log("Could not open the export of a case", e);
    }
  }
}
