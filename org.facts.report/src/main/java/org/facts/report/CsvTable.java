package org.facts.report;

import static org.facts.internal.text.Csv.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.facts.internal.text.Csv;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;

/**
 * A table with some rows for each result. A group of columns that none of the results needs is left
 * out, so the table of a plain network has only the plain columns.
 *
 * @param <T> what a row is about
 */
final class CsvTable<T> {
  private final List<Result> results;
  private final Function<Result, List<T>> rows;
  private final List<String> header = new ArrayList<>(List.of("problem,scenario"));
  private final List<BiFunction<Result, T, List<String>>> groups = new ArrayList<>();

  CsvTable(List<Result> results, Function<Result, List<T>> rows) {
    this.results = results;
    this.rows = rows;
  }

  /** A table with a row for each index of one of a solution's lists. */
  static CsvTable<Integer> indexed(List<Result> results, Function<Solution, List<?>> list) {
    return new CsvTable<>(
        results, it -> IntStream.range(0, list.apply(it.solution()).size()).boxed().toList());
  }

  /** Adds the columns with these names, which commas separate. */
  CsvTable<T> columns(String names, BiFunction<Result, T, List<String>> cells) {
    header.add(names);
    groups.add(cells);
    return this;
  }

  /** Adds columns if some result needs them. */
  CsvTable<T> columnsFor(
      Predicate<Result> needs, String names, BiFunction<Result, T, List<String>> cells) {
    return results.stream().anyMatch(needs) ? columns(names, cells) : this;
  }

  /** Adds a column if some result is in AC. It is empty for the others. */
  CsvTable<T> inAc(String name, BiFunction<AcSolution, T, Double> value) {
    return columnsFor(
        result -> result.solution() instanceof AcSolution,
        name,
        (result, row) ->
            List.of(
                result.solution() instanceof AcSolution ac ? number(value.apply(ac, row)) : ""));
  }

  /** The table. Where a problem and a scenario do not tell a result apart, its label comes last. */
  String text() {
    columnsFor(Result::isVariant, "result", (result, row) -> List.of(Csv.text(result.label())));
    StringBuilder csv = new StringBuilder(Csv.BOM + Csv.row(header));
    for (Result result : results) {
      List<String> start = List.of(result.solution().problem().id(), Csv.text(result.scenario()));
      for (T row : rows.apply(result)) {
        List<String> cells = new ArrayList<>(start);
        groups.forEach(group -> cells.addAll(group.apply(result, row)));
        csv.append(Csv.row(cells));
      }
    }
    return csv.toString();
  }
}
