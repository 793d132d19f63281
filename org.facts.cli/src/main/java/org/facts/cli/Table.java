package org.facts.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.report.Display;

/** Columns of text, lined up for a terminal. */
final class Table {
  private static final int TERMINAL_WIDTH = 80;

  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** {@code alignment} has an l or an r for each column. */
  Table(String alignment) {
    this.alignment = alignment;
  }

  Table row(String... cells) {
    rows.add(Arrays.stream(cells).map(Display::name).toList());
    return this;
  }

  /** Adds a line that spans the columns. */
  Table line(String text) {
    return row(text);
  }

  /** Adds a sentence or several, broken into lines that a terminal does not break again. */
  Table paragraph(String text) {
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && line.length() + word.length() >= TERMINAL_WIDTH) {
        line(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    return line(line.toString());
  }

  /** Drops each column that has a heading, and in every row below it a dash. */
  Table withoutEmptyColumns() {
    List<List<String>> body = rows.subList(1, rows.size());
    return keeping(i -> body.isEmpty() || !body.stream().allMatch(row -> row.get(i).equals("-")));
  }

  /** Drops the column with this index, unless it is wanted. */
  Table withColumn(int column, boolean wanted) {
    return keeping(i -> i != column || wanted);
  }

  private Table keeping(IntPredicate column) {
    List<Integer> kept = IntStream.range(0, alignment.length()).filter(column).boxed().toList();
    Table narrow =
        new Table(kept.stream().map(i -> alignment.substring(i, i + 1)).collect(joining()));
    for (List<String> row : rows) {
      narrow.rows.add(row.size() == 1 ? row : kept.stream().map(row::get).toList());
    }
    return narrow;
  }

  @Override
  public String toString() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int column = 0; row.size() > 1 && column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
        line.append(alignment.charAt(column) == 'l' ? cell + padding : padding + cell).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** An accent takes no cell of its own, and an East Asian character takes two. */
  private static int width(String text) {
    return text.codePoints()
        .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
        .sum();
  }

  private static boolean isWide(int c) {
    return Character.isIdeographic(c)
        || (c >= 0x3000 && c <= 0x30ff)
        || (c >= 0xac00 && c <= 0xd7a3);
  }
}
