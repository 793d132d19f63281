package org.facts.matpower.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The comment above a table.
 *
 * @param lines without their first percent sign
 */
public record Label(List<String> lines) {
  /** No comment. */
  public static final Label NONE = new Label(List.of());

  /** PowerModels reads the names of a table's columns from a comment with this prefix. */
  private static final String COLUMN_NAMES = "column_names%";

  /** Whether it has a {@code %column_names%} line. */
  public boolean declaresColumns() {
    return lines.stream().anyMatch(line -> line.startsWith(COLUMN_NAMES));
  }

  /** The words, in lower case, of its last line that has one for each column; else none. */
  public List<String> columns(int count) {
    return lines.stream()
        .filter(line -> !line.startsWith("%"))
        .map(Label::words)
        .filter(words -> words.size() == count)
        .reduce((earlier, later) -> later)
        .orElse(List.of());
  }

  /** This label for one of the three tables, which may have gained columns since it was written. */
  public Label heading(Table table, int columns) {
    String firstColumn = table.headings().get(0);
    if (declaresColumns() || columns(columns).contains(firstColumn)) {
      return this;
    }
    List<String> kept = new ArrayList<>(lines);
    kept.removeIf(line -> words(line).size() > 2 && words(line).get(0).equals(firstColumn));
    kept.add("\t" + String.join("\t", table.headings()));
    return new Label(kept);
  }

  private static List<String> words(String line) {
    return List.of(
        line.replace(COLUMN_NAMES, "").strip().toLowerCase(Locale.ROOT).split("[\\s,]+", -1));
  }
}
