package org.facts.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Mark;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Chart;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.study.Findings;
import org.facts.solver.study.Row;
import org.facts.solver.study.StudyResult;

/** What the page of a study shows, for a toolkit other than a browser. */
public final class StudyFindings {
  static final String NO_RESULTS = "The study has no results.";

  private final StudyResult result;
  private final Findings findings;
  private final Table<Row> runs;
  private final List<Card> charts;

  /**
   * A column of the table of runs.
   *
   * @param title with its unit, such as "Lost (MW)"
   * @param text a cell as it is written
   * @param number what a column of numbers is sorted by, NaN where a row has none
   */
  public record Column(
      String title, Function<Row, String> text, Optional<ToDoubleFunction<Row>> number) {}

  private StudyFindings(StudyResult result) {
    this.result = result;
    findings = Findings.of(result);
    runs = findings.runs();
    charts = result.rows().isEmpty() ? List.of() : findings.charts();
  }

  /** The findings of a study, finished or not. */
  public static StudyFindings of(StudyResult result) {
    return new StudyFindings(result);
  }

  /** The main finding, in a sentence or two. */
  public String headline() {
    return result.rows().isEmpty() ? NO_RESULTS : findings.headline();
  }

  /** In a damage study, each level with a finite answer, from the lightest; otherwise none. */
  public List<DamageLevel> levels() {
    return findings.levels();
  }

  /** The columns for {@link StudyResult#rows}, which are in order of rank where there is one. */
  public List<Column> columns() {
    return runs.columns().stream().map(this::column).toList();
  }

  /** The bus, line or link that a row is about, such as the one that is out in an outage study. */
  public Optional<Mark> mark(Row row) {
    return runs.mark(row);
  }

  /** The main chart under its heading, to fill so many pixels; none if there is nothing to draw. */
  public List<Figure> chart(double width, double height) {
    if (charts.isEmpty() || !(charts.get(0).contents().get(0) instanceof Chart chart)) {
      return List.of();
    }
    return new Plot(charts.get(0).heading(), chart).figures(width, height);
  }

  private Column column(Table.Column<Row> column) {
    return new Column(column.title(), row -> column.cell().apply(row).text(), runs.sortKey(column));
  }
}
