package org.facts.report.internal.result;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;

/** Chooses and orders the rows of tables. */
final class Rows {
  private Rows() {}

  /** The indices below a count. */
  static List<Integer> all(int count) {
    return where(count, index -> true);
  }

  /** The indices below a count that pass a test. */
  static List<Integer> where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).boxed().toList();
  }

  /** The largest first, and equal ones in the order that they have. */
  static <T> List<T> descending(List<T> rows, ToDoubleFunction<T> key) {
    return rows.stream().sorted(Comparator.comparingDouble(key).reversed()).toList();
  }

  /** The card of a table; none if that has no rows. */
  static List<Card> card(String heading, String caption, Table<?> table) {
    return table.rows().isEmpty() ? List.of() : List.of(new Card(heading, caption, table));
  }
}
