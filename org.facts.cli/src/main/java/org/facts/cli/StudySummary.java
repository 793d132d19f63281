package org.facts.cli;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.facts.report.DamageLevel;
import org.facts.report.Display;
import org.facts.report.StudyFindings;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyProgress;
import org.facts.solver.study.StudyResult;

/** What {@code study} shows: its progress, and the head of its results. */
final class StudySummary {
  private static final int MOST_ROWS = 16;
  private static final int BAR = 24;
  private static final int DIGITS = 6;

  private StudySummary() {}

  /** {@code since} is the time since that progress, in seconds. */
  static String bar(StudyProgress progress, double since) {
    int filled = progress.planned() == 0 ? BAR : BAR * progress.finished() / progress.planned();
    OptionalDouble left = progress.secondsLeft();
    return "["
        + "#".repeat(filled)
        + ".".repeat(BAR - filled)
        + "] "
        + progress.finished()
        + " of "
        + Display.count(progress.planned(), "run")
        + (left.isPresent()
            ? ", about " + Words.duration(Math.max(0, left.getAsDouble() - since)) + " left"
            : ", " + Words.duration(since) + " so far");
  }

  static String of(StudyResult result) {
    Table table =
        result
            .study()
            .accept(
                new Study.Visitor<>() {
                  @Override
                  public Table congestion(Study.Congestion study) {
                    return StudySummary.congestion(result.rows());
                  }

                  @Override
                  public Table damage(Study.Damage study) {
                    return StudySummary.damage(result.rows());
                  }

                  @Override
                  public Table devices(Study.Devices study) {
                    return StudySummary.devices(result.rows());
                  }

                  @Override
                  public Table outage(Study.Outage study) {
                    return ranking(result, run -> ((Run.Outage) run).removed());
                  }

                  @Override
                  public Table trip(Study.Trip study) {
                    return ranking(result, run -> ((Run.Trip) run).label());
                  }
                });
    Map<String, Long> statuses =
        result.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.status().id(), TreeMap::new, Collectors.counting()));
    String tally =
        statuses.entrySet().stream()
            .map(entry -> ", " + entry.getValue() + " " + entry.getKey())
            .collect(Collectors.joining());
    return table.withoutEmptyColumns()
        + confidence(StudyFindings.of(result).levels())
        + Display.count(result.rows().size(), "run")
        + tally
        + ".\n";
  }

  /** The mean and the percentiles of each level of damage; nothing in another kind of study. */
  private static String confidence(List<DamageLevel> levels) {
    if (levels.isEmpty()) {
      return "";
    }
    Table table =
        new Table("rlrl").line("").row("removed", "supply", "estimate", "95% confidence interval");
    for (DamageLevel level : head(levels)) {
      table.row(estimate(Integer.toString(level.removed()), "mean", level.mean()));
      level
          .percentiles()
          .forEach((percent, it) -> table.row(estimate("", percent + "th percentile", it)));
    }
    return table.toString();
  }

  private static String[] estimate(String removed, String name, DamageLevel.Estimate estimate) {
    String interval =
        estimate.low().isPresent()
            ? Words.rounded(estimate.low().getAsDouble(), DIGITS) + " to " + supply(estimate.high())
            : estimate.interval();
    return new String[] {removed, name, supply(OptionalDouble.of(estimate.value())), interval};
  }

  private static Table congestion(List<Row> rows) {
    Table table = new Table("rrrrrr").row("generation", "load", "MPF", "MFF", "gain", "gap");
    for (Row row : head(rows)) {
      Run.Congestion run = (Run.Congestion) row.run();
      table.row(
          "x" + Words.number(run.generation()),
          "x" + Words.number(run.load()),
          supply(row.mpf()),
          supply(row.mff()),
          Words.signedPercent(row.gain().orElse(Double.NaN)),
          Words.percent(row.gap().orElse(Double.NaN)));
    }
    return table;
  }

  private static Table devices(List<Row> rows) {
    Table table =
        new Table("rrrrrrrr").row("share", "range", "MIP", "3-IM", "both", "best", "gain", "gap");
    for (Row row : head(rows)) {
      Run.Devices run = (Run.Devices) row.run();
      table.row(
          Words.number(run.share()) + "%",
          Words.number(run.range()) + "%",
          trial(row, 0),
          trial(row, 1),
          trial(row, 2),
          supply(row.mff()),
          Words.signedPercent(row.gain().orElse(Double.NaN)),
          Words.percent(row.gap().orElse(Double.NaN)));
    }
    return table;
  }

  private static Table damage(List<Row> rows) {
    Map<Integer, List<Row>> levels =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> ((Run.Damage) row.run()).removed(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Table table =
        new Table("rrrrrr").row("removed", "mean MPF", "mean MFF", "least", "most", "mean gain");
    for (Map.Entry<Integer, List<Row>> level : head(List.copyOf(levels.entrySet()))) {
      DoubleSummaryStatistics spread = statistics(level.getValue(), Row::supply);
      table.row(
          level.getKey().toString(),
          supply(mean(level.getValue(), Row::mpf)),
          supply(mean(level.getValue(), Row::mff)),
          spread.getCount() == 0 ? "-" : supply(OptionalDouble.of(spread.getMin())),
          spread.getCount() == 0 ? "-" : supply(OptionalDouble.of(spread.getMax())),
          Words.signedPercent(mean(level.getValue(), Row::gain).orElse(Double.NaN)));
    }
    return table;
  }

  private static Table ranking(StudyResult result, Function<Run, String> name) {
    boolean weighted = result.network().hasPriorities();
    Table table =
        new Table("lrrrl").row("removed", weighted ? "value lost" : "lost", "MPF", "MFF", "status");
    result
        .baseline()
        .ifPresent(
            row ->
                table.row("(none)", "", supply(row.mpf()), supply(row.mff()), row.status().id()));
    for (Row row : head(result.rows())) {
      table.row(
          name.apply(row.run()),
          weighted ? Words.number(result.lost(row)) : supply(result.lost(row)),
          supply(row.mpf()),
          supply(row.mff()),
          row.status().id());
    }
    return table;
  }

  private static <T> List<T> head(List<T> rows) {
    return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
  }

  private static String trial(Row row, int index) {
    return index < row.trials().size() ? supply(row.trials().get(index).supply()) : "-";
  }

  private static OptionalDouble mean(List<Row> rows, Function<Row, OptionalDouble> value) {
    return rows.stream().flatMapToDouble(row -> value.apply(row).stream()).average();
  }

  private static DoubleSummaryStatistics statistics(
      List<Row> rows, Function<Row, OptionalDouble> value) {
    return rows.stream().flatMapToDouble(row -> value.apply(row).stream()).summaryStatistics();
  }

  private static String supply(OptionalDouble value) {
    return value.isPresent() ? Words.rounded(value.getAsDouble(), DIGITS) + " MW" : "-";
  }
}
