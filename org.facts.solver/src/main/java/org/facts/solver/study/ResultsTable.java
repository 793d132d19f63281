package org.facts.solver.study;

import static org.facts.internal.text.Csv.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.facts.internal.text.Csv;
import org.facts.solver.Line;

/** The text of results.csv. Scripts rely on the names of its columns. */
final class ResultsTable {
  private static final int TRIAL_COLUMNS = 3;

  private final Map<String, Line> lines = new HashMap<>();
  private final Design design;
  private final List<Row> waiting = new ArrayList<>();
  private StudyResult result;

  ResultsTable(StudyResult result) {
    this.result = result;
    design = Design.of(result.study());
    result.network().lines().forEach(line -> lines.put(line.name(), line));
  }

  /**
   * The lines that a new row adds. Rows wait for the baseline, from which they measure their loss.
   */
  String add(Row row) {
    if (row.run() instanceof Run.Baseline) {
      result =
          new StudyResult(
              result.study(), result.network(), Optional.of(row), result.rows(), result.planned());
    } else {
      waiting.add(row);
    }
    if (design.hasBaseline() && result.baseline().isEmpty()) {
      return "";
    }
    String text = waiting.stream().map(this::line).collect(Collectors.joining());
    waiting.clear();
    return text;
  }

  String text() {
    StringBuilder text = new StringBuilder(header());
    result.rows().forEach(row -> text.append(line(row)));
    return text.toString();
  }

  private String header() {
    List<String> names = new ArrayList<>(List.of(design.columns()));
    names.add("mpf,mff,bound,status");
    if (design.hasBaseline()) {
      names.add("lost");
    }
    names.add("gain,gap");
    if (design.comparesApproaches()) {
      for (Row.Approach approach : Row.Approach.values()) {
        names.addAll(List.of(approach.id(), approach.id() + "_bound", approach.id() + "_seconds"));
      }
    }
    names.add("seconds,failure");
    if (result.network().hasPriorities()) {
      names.add("mpf_value,mff_value");
    }
    return Csv.row(names);
  }

  private String line(Row row) {
    List<String> cells = new ArrayList<>(design.parameters(row.run()));
    if (row.run() instanceof Run.Outage outage) {
      Line line = Objects.requireNonNull(lines.get(outage.removed()));
      cells.add(Csv.text(result.network().buses().get(line.from()).name()));
      cells.add(Csv.text(result.network().buses().get(line.to()).name()));
    }
    cells.addAll(List.of(number(row.mpf()), number(row.mff()), number(row.bound())));
    cells.add(row.status().id());
    if (design.hasBaseline()) {
      cells.add(number(result.lost(row)));
    }
    cells.addAll(List.of(number(row.gain()), number(row.gap())));
    if (design.comparesApproaches()) {
      for (Row.Trial trial : row.trials()) {
        cells.addAll(
            List.of(number(trial.supply()), number(trial.bound()), number(trial.seconds())));
      }
      int missing = Row.Approach.values().length - row.trials().size();
      cells.addAll(Collections.nCopies(TRIAL_COLUMNS * missing, ""));
    }
    cells.add(number(row.seconds()));
    cells.add(Csv.text(row.failure().orElse("")));
    if (result.network().hasPriorities()) {
      cells.addAll(List.of(number(row.mpfValue()), number(row.mffValue())));
    }
    return Csv.row(cells);
  }
}
