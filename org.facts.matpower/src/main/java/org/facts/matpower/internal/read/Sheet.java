package org.facts.matpower.internal.read;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.value.Matrix;

/**
 * A table of a case with the names of its columns, which checks its values and locates the errors.
 *
 * @param field its name in the case's struct
 */
record Sheet(String field, Matrix matrix, List<String> headings, Messages messages) {
  /** One of the three tables. */
  static Sheet of(CaseData data, Table table, Messages messages) {
    return new Sheet(table.field(), data.table(table), table.headings(), messages);
  }

  int rows() {
    return matrix.rows();
  }

  /** The column of this name, in any letter case; -1 if there is none. */
  int column(String heading) {
    return IntStream.range(0, Math.min(headings.size(), matrix.columns()))
        .filter(column -> headings.get(column).equalsIgnoreCase(heading))
        .findFirst()
        .orElse(-1);
  }

  double get(int row, int column) {
    return matrix.get(row, column);
  }

  /** A value that must be a number. It is 0 in a column that the table lacks. */
  double number(int row, String heading) {
    int column = column(heading);
    if (column < 0) {
      return 0;
    }
    requireNumber(row, column);
    return get(row, column);
  }

  /** A rating in MW, of which 0 means no limit. */
  double rating(int row, String heading) {
    requireRating(row, column(heading));
    double rating = get(row, column(heading));
    return rating == 0 ? Double.POSITIVE_INFINITY : rating;
  }

  void requireNumber(int row, int column) {
    require(row, column, x -> !Double.isNaN(x), "a number");
  }

  void requireFinite(int row, int column) {
    require(row, column, Double::isFinite, "a finite number");
  }

  void requireRating(int row, int column) {
    require(row, column, x -> x >= 0, "above 0, or 0 for no limit");
  }

  /** Requires two columns to be the ends of a range that holds a finite number. */
  void requireRange(int row, int lower, int upper) {
    double min = get(row, lower);
    require(row, lower, x -> x < Double.POSITIVE_INFINITY, "a number below Inf");
    require(
        row,
        upper,
        x -> x > Double.NEGATIVE_INFINITY && !(x < min),
        "a number, and no less than " + headings.get(lower));
  }

  void require(int row, int column, DoublePredicate test, String wanted) {
    double value = get(row, column);
    if (!test.test(value)) {
      boolean nan = Double.isNaN(value);
      error(
          row,
          headings.get(column)
              + " (column "
              + (column + 1)
              + ") is "
              + (nan ? "NaN" : Numbers.exact(value))
              + ", but must be "
              + wanted
              + ".",
          nan ? "not-a-number" : "bad-value");
    }
  }

  void error(int row, String message, String code) {
    messages.error(matrix.origin(row), "Row " + (row + 1) + " of " + field + ": " + message, code);
  }

  /** What identifies a row, such as {@code dcline 2}. */
  String label(int row) {
    return field + " " + (row + 1);
  }
}
