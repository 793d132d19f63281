package org.facts.report.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.content.Tile;
import org.facts.report.internal.text.Wording;
import org.facts.solver.study.Row;
import org.facts.solver.study.StudyResult;

/** What the findings of all studies say about their rows. */
record StudyRows(StudyResult result) {
  static final String NO_ANSWER = "No run has a finite answer.";
  static final String VALUE = "What is maximised: the load served, weighted by its priority.";

  List<Row> rows() {
    return result.rows();
  }

  /** Whether the runs set devices of the study's network. Otherwise only MPF is shown. */
  boolean setsDevices() {
    return rows().stream().anyMatch(row -> row.mff().isPresent())
        && IntStream.range(0, result.network().lines().size())
            .anyMatch(result.network()::hasDevice);
  }

  /** The unit of bounds and losses. */
  String valueUnit() {
    return Wording.valueUnit(result.network());
  }

  /** What is maximised: "supply", or "value" where loads have priorities. */
  String objective() {
    return Wording.objective(result.network());
  }

  boolean isWeighted() {
    return result.network().hasPriorities();
  }

  /** The note under a row's supply in a tile. */
  String besideSupply(Row row) {
    return note(row, isWeighted() ? "supply, of value " + Wording.number(row.value()) : "supply");
  }

  /** The first row with the largest finite value. */
  Optional<Row> best(Function<Row, OptionalDouble> value) {
    return rows().stream()
        .filter(row -> Double.isFinite(value.apply(row).orElse(Double.NaN)))
        .max(Comparator.comparingDouble(row -> value.apply(row).orElseThrow()));
  }

  Tile count() {
    long unanswered = rows().stream().filter(row -> !row.status().hasAnswer()).count();
    return new Tile(
        "Runs",
        Wording.number((double) rows().size()),
        unanswered == 0
            ? "all with an answer"
            : Wording.number((double) unanswered) + " without an answer");
  }

  Tile gap() {
    OptionalDouble gap = best(Row::gap).map(Row::gap).orElse(OptionalDouble.empty());
    return new Tile("Largest gap", Wording.percent(gap), "to a proven bound");
  }

  /** Adds the columns of the answers to those of the parameters. */
  Table<Row> withAnswers(Table<Row> table) {
    table.optional("MPF", "MW", Row::mpf);
    if (setsDevices()) {
      table.optional("MFF", "MW", Row::mff).percent("Gain", Row::gain);
    }
    if (isWeighted()) {
      table.optional("Value", valueUnit(), Row::value);
    }
    table
        .optional("Bound", valueUnit(), Row::bound)
        .percent("Gap", Row::gap)
        .seconds("Time", Row::seconds);
    return withStatus(table);
  }

  Table<Row> withStatus(Table<Row> table) {
    table.tags("Status", row -> List.of(status(row)));
    if (rows().stream().anyMatch(row -> row.failure().isPresent())) {
      table.text("Failure", row -> row.failure().orElse(""));
    }
    return table;
  }

  static String status(Row row) {
    return row.failure().isPresent() ? "failed" : row.status().id();
  }

  /** The note for a row with an answer, and otherwise its status. */
  static String note(Row row, String note) {
    return row.status().hasAnswer() ? note : status(row);
  }

  /** What the devices add to the value of a row. */
  String extra(Row row) {
    double extra = row.mffValue().orElse(Double.NaN) - row.mpfValue().orElse(Double.NaN);
    return Double.isNaN(extra)
        ? Wording.NONE
        : Wording.number(row.gain().orElse(1) < 1e-9 ? 0 : extra) + " " + valueUnit();
  }
}
