package org.facts.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.editor.live.LiveResults;
import org.facts.dsl.ui.editor.live.MatchedRuns;
import org.facts.dsl.ui.solving.Reports;
import org.facts.dsl.ui.solving.RunState;
import org.facts.dsl.ui.solving.StudyDisplay;
import org.facts.report.Provenance;
import org.facts.report.StudyFindings;
import org.facts.solver.study.StudyResult;
import org.jspecify.annotations.Nullable;

/** A study's runs beside its chart. A double click on a run puts it on the editor's lines. */
@SuppressWarnings("NullAway.Init") // The workbench calls create first.
public final class StudyView extends EditorView implements StudyDisplay {
  private AnswerHeader header;
  private SheetTable table;
  private ChartCanvas chart;
  private Action report;
  private String wanted = "";
  private boolean current;
  private @Nullable Shown shown;

  /** A study that has ended, with its name in the file and the words for what it is of. */
  private record Shown(
      String name, RunState.Reported run, StudyFindings findings, String subject) {}

  @Override
  public void show(String study) {
    wanted = study;
    refresh();
  }

  @Override
  void create(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    header = new AnswerHeader(parent, this::show, words -> table.setFilter(words));
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    table = new SheetTable(halves, getSite().getPage(), this::putOnLines);
    chart = new ChartCanvas(halves);
    halves.setWeights(3, 2);
    report =
        addButton(
            "Open the Report in the Browser",
            Icon.REPORT,
            () -> Optional.ofNullable(shown).ifPresent(it -> Reports.open(it.run().report())));
  }

  @Override
  public void setFocus() {
    table.control().setFocus();
  }

  @Override
  void refresh() {
    Optional<LiveResults> results = editor().map(FldcEditor::results);
    List<MatchedRuns.Entry> studies =
        results.stream()
            .flatMap(it -> it.runs().entries().stream())
            .filter(entry -> entry.target().isStudy() && entry.run().isPresent())
            .toList();
    Optional<MatchedRuns.Entry> entry =
        studies.stream()
            .filter(it -> it.target().name().equals(wanted))
            .findFirst()
            .or(() -> studies.stream().findFirst());
    header.offer(
        studies.stream().map(it -> it.target().name()).toList(),
        entry.map(it -> it.target().name()));
    current = entry.filter(it -> results.orElseThrow().isCurrent(it)).isPresent();
    tabulate(entry);
    if (entry.isEmpty()) {
      header.say(
          fileName(), results.isEmpty() ? "Open a .fldc file." : "Run a study to see it here.");
    } else if (shown == null) {
      header.say(
          fileName() + " · " + entry.get().target().name(),
          results.orElseThrow().describe(entry.get()));
    } else {
      header.say(shown.subject(), (current ? "" : "stale: ") + shown.findings().headline());
    }
    table.setStale(!current);
    report.setEnabled(shown != null);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing a large study by value would take long.
  private void tabulate(Optional<MatchedRuns.Entry> entry) {
    RunState.Reported run =
        entry.flatMap(MatchedRuns.Entry::run).orElse(null) instanceof RunState.Reported ended
            ? ended
            : null;
    if (run == (shown == null ? null : shown.run())) {
      return;
    }
    if (run == null) {
      shown = null;
      table.show(Optional.empty());
      header.warn(List.of());
    } else {
      StudyResult result = run.outcome().result();
      Analysis analysis = editor().flatMap(it -> it.analysis().latest()).orElseThrow();
      Provenance provenance = run.outcome().provenance(analysis.input());
      StudyFindings findings = StudyFindings.of(result);
      shown =
          new Shown(
              entry.orElseThrow().target().name(), run, findings, provenance.describe(result));
      table.show(Optional.of(Sheets.runs(result, findings)));
      header.warn(provenance.warnings());
    }
    chart.show(Optional.ofNullable(shown).map(it -> it.findings()::chart));
  }

  private void putOnLines(int row) {
    FldcEditor editor = editor().orElseThrow();
    if (shown == null || !current) {
      Ui.refuse("Show a Run", "The file has changed since this study. Run the study again.");
    } else {
      editor.results().showRun(shown.name(), shown.run().outcome().result().rows().get(row).run());
    }
  }
}
