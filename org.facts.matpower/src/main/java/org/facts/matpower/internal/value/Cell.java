package org.facts.matpower.internal.value;

import java.util.List;

/** A cell array, with its items column by column. */
public record Cell(int rows, int columns, List<Value> items, long weight, int depth)
    implements Value {
  /** Takes the items column by column. */
  public static Cell of(int rows, int columns, List<Value> items) {
    return new Cell(
        rows,
        columns,
        items,
        8 + items.stream().mapToLong(Value::weight).sum(),
        1 + items.stream().mapToInt(Value::depth).max().orElse(0));
  }
}
