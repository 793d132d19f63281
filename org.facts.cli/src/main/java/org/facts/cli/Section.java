package org.facts.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A table that may be cut short, with its most important rows first.
 *
 * @param header the first of which names the rows, and gets their number
 * @param alignment an l or an r for each column
 */
record Section<T>(List<String> header, String alignment, List<T> items, Function<T, String[]> row) {
  /** A column of names, and then of numbers. */
  Section(List<String> header, List<T> items, Function<T, String[]> row) {
    this(header, "l" + "r".repeat(header.size() - 1), items, row);
  }

  /** This section without one of its columns, unless that is wanted. */
  Section<T> withColumn(int column, boolean wanted) {
    if (wanted) {
      return this;
    }
    return new Section<>(
        without(header, column),
        new StringBuilder(alignment).deleteCharAt(column).toString(),
        items,
        item -> without(List.of(row.apply(item)), column).toArray(String[]::new));
  }

  /** An empty line and the table, with at most so many rows; nothing if it has none. */
  String text(int limit) {
    if (items.isEmpty()) {
      return "";
    }
    String[] head = header.toArray(String[]::new);
    head[0] += " (" + (limit < items.size() ? limit + " of " : "") + items.size() + ")";
    Table table = new Table(alignment).row(head);
    for (T item : items.subList(0, Math.min(limit, items.size()))) {
      String[] cells = row.apply(item);
      cells[0] = "  " + cells[0];
      table.row(cells);
    }
    return "\n" + table;
  }

  private static List<String> without(List<String> cells, int column) {
    List<String> rest = new ArrayList<>(cells);
    rest.remove(column);
    return rest;
  }
}
