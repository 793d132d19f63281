package org.facts.matpower.internal.read;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.matpower.internal.value.Matrix;

/** The rows of a table that one message is about. The first has this index and offset. */
record Rows(int size, int index, int at) {
  static Optional<Rows> of(Matrix table, IntPredicate chosen) {
    int[] rows = IntStream.range(0, table.rows()).filter(chosen).toArray();
    return rows.length == 0
        ? Optional.empty()
        : Optional.of(new Rows(rows.length, rows[0], table.origin(rows[0])));
  }

  /** Warns once of the chosen rows, if there are any, and says which they are. */
  static void warn(Sheet sheet, IntPredicate chosen, String fact, String rule, String code) {
    of(sheet.matrix(), chosen)
        .ifPresent(
            rows ->
                sheet
                    .messages()
                    .warning(
                        rows.at(),
                        fact + " (" + rows.first() + " of " + sheet.field() + "). " + rule,
                        code));
  }

  String count(String one, String several) {
    return Words.count(size, one, several);
  }

  String first() {
    return "row " + (index + 1) + (size > 1 ? " and " + (size - 1) + " more" : "");
  }
}
