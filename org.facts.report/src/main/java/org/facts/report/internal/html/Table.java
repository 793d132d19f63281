package org.facts.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.facts.report.Display;

/** A table that the page sorts, filters and pages. A number that does not exist is NaN. */
final class Table<T> {
  /** The rows that can be read without scripts. The rest are packed. */
  private static final int INLINE = 100;

  private final List<T> rows;
  private final List<Column<T>> columns = new ArrayList<>();
  private Function<T, String> item = row -> "";
  private String group = "";

  private record Column<T>(
      String group, String header, String unit, String kind, BiConsumer<Markup, T> cell) {}

  Table(List<T> rows) {
    this.rows = rows;
  }

  /** The columns that follow go under this common header; after an empty one, under none. */
  Table<T> group(String header) {
    group = header;
    return this;
  }

  Table<T> text(String header, Function<T, String> text) {
    return add(header, "", "", (cell, row) -> cell.name(text.apply(row)));
  }

  /** Names that lead to their item in the diagram, such as "line12". */
  Table<T> link(String header, Function<T, String> name, Function<T, String> target) {
    item = target;
    return add(
        header,
        "",
        "",
        (cell, row) -> cell.open("button", "class", "link").name(name.apply(row)).close());
  }

  /** Words of a fixed vocabulary, by which the rows can be filtered. */
  Table<T> tags(String header, Function<T, List<String>> tags) {
    return add(
        header,
        "",
        "",
        (cell, row) ->
            tags.apply(row)
                .forEach(tag -> cell.element("span", tag, "class", "tag " + tag).text(" ")));
  }

  /** Counts and parameters, which have no trailing zeros. */
  Table<T> plain(String header, String unit, ToDoubleFunction<T> value) {
    return add(
        header, unit, "n", (cell, row) -> cell.text(Display.number(value.applyAsDouble(row))));
  }

  Table<T> number(String header, String unit, ToDoubleFunction<T> value) {
    return add(header, unit, "n", (cell, row) -> cell.text(aligned(value.applyAsDouble(row))));
  }

  Table<T> optional(String header, String unit, Function<T, OptionalDouble> value) {
    return number(header, unit, row -> value.apply(row).orElse(Double.NaN));
  }

  Table<T> percent(String header, Function<T, OptionalDouble> fraction) {
    return number(
        header, "%", row -> Math.rint(1e4 * fraction.apply(row).orElse(Double.NaN)) / 100);
  }

  Table<T> seconds(String header, ToDoubleFunction<T> value) {
    return number(header, "s", row -> Math.rint(100 * value.applyAsDouble(row)) / 100);
  }

  /** Numbers with a bar each, on the scale of the largest or of {@code least} if that is more. */
  Table<T> bar(
      String header,
      String unit,
      ToDoubleFunction<T> value,
      double least,
      Function<T, String> paint) {
    double most =
        rows.stream().mapToDouble(value).filter(Double::isFinite).reduce(least, Math::max);
    return add(
        header,
        unit,
        "n",
        (cell, row) -> {
          double number = value.applyAsDouble(row);
          cell.text(aligned(number)).add(Bars.meter(number / most, paint.apply(row)));
        });
  }

  Markup markup() {
    Markup html = new Markup().open("div", "class", "table");
    html.open("div", "class", "scroll").open("table").open("thead");
    if (columns.stream().anyMatch(column -> !column.group().isEmpty())) {
      groups(html);
    }
    html.open("tr");
    for (Column<T> column : columns) {
      html.open("th", "scope", "col", "class", column.kind()).open("button").text(column.header());
      html.element("small", column.unit().isEmpty() ? "" : " " + column.unit()).close().close();
    }
    int inline = Math.min(INLINE, rows.size());
    html.close().close().open("tbody").add(body(rows.subList(0, inline))).close().close().close();
    if (inline < rows.size()) {
      html.add(Page.packed(body(rows.subList(inline, rows.size()))));
      String note = "The first " + inline + " of " + Display.count(rows.size(), "row");
      html.element("p", note + ". The rest need JavaScript.", "class", "partial muted");
    }
    return html.close();
  }

  /** Two decimals, so that the points line up, unless that would hide a small number. */
  static String aligned(double value) {
    double number = Display.denoised(value);
    double size = Math.abs(number);
    return size < 1e12 && (size >= 0.1 || number == Math.rint(100 * number) / 100)
        ? String.format(Locale.ROOT, "%,.2f", number)
        : Display.number(number);
  }

  private void groups(Markup html) {
    html.open("tr", "class", "groups");
    int start = 0;
    for (int end = 1; end <= columns.size(); end++) {
      String header = columns.get(start).group();
      if (end == columns.size() || !columns.get(end).group().equals(header)) {
        html.element(header.isEmpty() ? "td" : "th", header, "colspan", end - start);
        start = end;
      }
    }
    html.close();
  }

  private Markup body(List<T> part) {
    Markup html = new Markup();
    for (T row : part) {
      html.open("tr", "data-item", item.apply(row));
      for (Column<T> column : columns) {
        column.cell().accept(html.open("td", "class", column.kind()), row);
        html.close();
      }
      html.close();
    }
    return html;
  }

  private Table<T> add(String header, String unit, String kind, BiConsumer<Markup, T> cell) {
    columns.add(new Column<>(group, header, unit, kind, cell));
    return this;
  }
}
