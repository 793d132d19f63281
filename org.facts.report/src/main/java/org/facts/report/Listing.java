package org.facts.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.internal.text.Csv;
import org.facts.report.diagram.Mark;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;

/** A table of a page, for a toolkit other than a browser. Its rows are numbered from 0. */
public final class Listing {
  private final Card card;
  private final String title;
  private final Result result;
  private final Optional<Function<List<Result>, String>> export;
  private final int size;
  private final List<Column> columns;
  private final IntFunction<Optional<Mark>> marks;

  /**
   * A column, which makes its cells when they are asked for.
   *
   * @param title with its unit, such as "Flow (MW)"
   * @param text a cell as it is written
   * @param number what a column of numbers is sorted by, NaN where a row has none
   */
  public record Column(
      String title, IntFunction<String> text, Optional<IntToDoubleFunction> number) {}

  <T> Listing(Result result, Card card, Table<T> table) {
    this.result = result;
    title = table.title().orElse(card.heading());
    this.card = card;
    export = table.export();
    List<T> rows = table.rows();
    size = rows.size();
    marks = row -> table.mark(rows.get(row));
    columns =
        table.columns().stream()
            .map(
                column ->
                    new Column(
                        column.title(),
                        row -> column.cell().apply(rows.get(row)).text(),
                        table
                            .sortKey(column)
                            .map(number -> row -> number.applyAsDouble(rows.get(row)))))
            .toList();
  }

  /** A word or two for a tab, such as "Devices". No two tables of a result have the same. */
  public String title() {
    return title;
  }

  /** Such as "Device settings". */
  public String heading() {
    return card.heading();
  }

  /** How to read it, in a sentence or two. */
  public String caption() {
    return card.caption();
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  /** From the left. */
  public List<Column> columns() {
    return columns;
  }

  /** The bus, line or link that a row is about. */
  public Optional<Mark> mark(int row) {
    return marks.apply(row);
  }

  /** The matching table of {@link CsvReport}, or these cells if there is none. */
  public String csv() {
    return export.map(table -> table.apply(List.of(result))).orElseGet(this::cells);
  }

  private String cells() {
    StringBuilder csv = new StringBuilder(Csv.BOM);
    csv.append(Csv.row(columns.stream().map(column -> Csv.text(column.title())).toList()));
    IntStream.range(0, size)
        .forEach(
            row -> csv.append(Csv.row(columns.stream().map(column -> cell(column, row)).toList())));
    return csv.toString();
  }

  private static String cell(Column column, int row) {
    return column
        .number()
        .map(number -> Csv.number(number.applyAsDouble(row)))
        .orElseGet(() -> Csv.text(column.text().apply(row)));
  }
}
