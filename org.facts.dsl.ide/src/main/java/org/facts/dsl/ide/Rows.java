package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.facts.report.Display;

/** The rows of a hover: one for each of the first few items, and a count of the rest. */
final class Rows {
  /** A hover with more rows than this would cover the editor. */
  private static final int MOST = 15;

  private Rows() {}

  static <T> List<String> of(List<T> items, String noun, Function<T, String> row) {
    return of(items, MOST, noun, row);
  }

  static <T> List<String> of(List<T> items, int most, String noun, Function<T, String> row) {
    List<String> rows = new ArrayList<>();
    items.stream().limit(most).forEach(item -> rows.add(row.apply(item)));
    if (items.size() > most) {
      rows.add("And " + Display.count(items.size() - most, "more " + noun) + ".");
    }
    return rows;
  }

  static List<String> numbered(List<String> texts, String noun) {
    return of(
        IntStream.range(0, texts.size()).boxed().toList(),
        noun,
        rank -> (rank + 1) + ". " + texts.get(rank));
  }
}
