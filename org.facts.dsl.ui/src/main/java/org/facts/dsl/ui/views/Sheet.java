package org.facts.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.Palette;
import org.facts.report.Display;

/**
 * The content of a table, whose cells are made on demand.
 *
 * @param element the bus or line that a row is about, if any
 * @param colour what sets a row off, if anything
 */
record Sheet(
    int rows,
    List<Column> columns,
    IntFunction<Optional<Element>> element,
    IntFunction<Optional<Palette>> colour) {

  /**
   * A column.
   *
   * @param width in characters
   */
  record Column(
      String title,
      int width,
      boolean numeric,
      IntFunction<String> cell,
      Comparator<Integer> order) {

    /** Words or names. Whole numbers among them sort by value, as bus 9 belongs before bus 10. */
    static Column text(String title, int width, IntFunction<String> value) {
      return new Column(
          title,
          width,
          false,
          row -> Display.name(value.apply(row)),
          Comparator.comparing(value::apply, Column::compareNames));
    }

    /** Numbers, with NaN for none, which sorts below all others. */
    static Column numbers(
        String title, int width, IntFunction<String> cell, IntToDoubleFunction value) {
      return new Column(
          title,
          width,
          true,
          cell,
          Comparator.comparingDouble(
              row -> {
                double number = value.applyAsDouble(row);
                return Double.isNaN(number) ? Double.NEGATIVE_INFINITY : number;
              }));
    }

    private static int compareNames(String one, String other) {
      int digits = leadingDigits(one);
      int otherDigits = leadingDigits(other);
      return digits > 0 && otherDigits > 0 && digits != otherDigits
          ? Integer.compare(digits, otherDigits)
          : one.compareToIgnoreCase(other);
    }

    private static int leadingDigits(String name) {
      int count = 0;
      while (count < name.length() && name.charAt(count) >= '0' && name.charAt(count) <= '9') {
        count++;
      }
      return count;
    }
  }

  List<String> titles() {
    return columns.stream().map(Column::title).toList();
  }

  /** The rows in which each word of {@code filter} is part of some cell of text, in order. */
  int[] select(String filter, Comparator<Integer> order) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
    return IntStream.range(0, rows)
        .filter(row -> words.stream().allMatch(word -> word.isEmpty() || mentions(row, word)))
        .boxed()
        .sorted(order)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private boolean mentions(int row, String word) {
    return columns.stream()
        .anyMatch(
            it -> !it.numeric() && it.cell().apply(row).toLowerCase(Locale.ROOT).contains(word));
  }
}
