package org.facts.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.facts.report.Result;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.text.Wording;

/** Rows, and the columns that say something about each. A number that does not exist is NaN. */
public final class Table<T> implements Content {
  private final List<T> rows;
  private final List<Column<T>> columns = new ArrayList<>();
  private Function<T, Optional<Mark>> mark = row -> Optional.empty();
  private String group = "";
  private Optional<String> title = Optional.empty();
  private Optional<Function<List<Result>, String>> export = Optional.empty();

  /** A column, under the common header {@code group} unless that is empty. */
  public record Column<T>(String group, String header, String unit, Function<T, Cell> cell) {
    /** With its group and its unit, such as "Shift: Lowest (°)". */
    public String title() {
      return (group.isEmpty() ? "" : group + ": ")
          + header
          + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
  }

  /** What one column says about one row. */
  public sealed interface Cell {
    /** As plain text. */
    String text();
  }

  /** A user's words. Those of a link name the bus or line that the row is about. */
  public record Name(String text, boolean isLink) implements Cell {}

  /** Words of a fixed vocabulary, by which the rows can be filtered. */
  public record Tags(List<String> tags) implements Cell {
    @Override
    public String text() {
      return String.join(", ", tags);
    }
  }

  /** A number as it is written, perhaps with a bar. */
  public record Quantity(double value, String text, Optional<Meter> meter) implements Cell {}

  /** A bar beside a number, filled to this fraction. */
  public record Meter(double fraction, Paint paint) {}

  /** A table that has no columns yet. */
  public Table(List<T> rows) {
    this.rows = rows;
  }

  /** In the order in which they are first shown. */
  public List<T> rows() {
    return rows;
  }

  /** A word or two for a tab, where the heading of its card is too long for one. */
  public Optional<String> title() {
    return title;
  }

  /** Gives it a {@link #title}. */
  public Table<T> titled(String words) {
    title = Optional.of(words);
    return this;
  }

  /** The method of {@code CsvReport} that writes the same data, if there is one. */
  public Optional<Function<List<Result>, String>> export() {
    return export;
  }

  /** Gives it an {@link #export}. */
  public Table<T> exportedBy(Function<List<Result>, String> csv) {
    export = Optional.of(csv);
    return this;
  }

  /** From the left. */
  public List<Column<T>> columns() {
    return List.copyOf(columns);
  }

  /** The bus or line that a row is about. */
  public Optional<Mark> mark(T row) {
    return mark.apply(row);
  }

  /** What one of its columns is sorted by; empty unless that holds numbers. */
  public Optional<ToDoubleFunction<T>> sortKey(Column<T> column) {
    return rows.stream().limit(1).map(column.cell()).anyMatch(Quantity.class::isInstance)
        ? Optional.of(row -> ((Quantity) column.cell().apply(row)).value())
        : Optional.empty();
  }

  /** Says which bus or line each row is about, if any. */
  public Table<T> about(Function<T, Optional<Mark>> subject) {
    mark = subject;
    return this;
  }

  /** The columns that follow go under this common header; after an empty one, under none. */
  public Table<T> group(String header) {
    group = header;
    return this;
  }

  /** A user's words. */
  public Table<T> text(String header, Function<T, String> text) {
    return add(header, "", row -> new Name(Wording.name(text.apply(row)), false));
  }

  /** The name of the bus or line that each row is about. */
  public Table<T> link(String header, Function<T, String> name, Function<T, Mark> subject) {
    return linkIfAny(header, name, subject.andThen(Optional::of));
  }

  /** As above, where some rows are about none. */
  public Table<T> linkIfAny(
      String header, Function<T, String> name, Function<T, Optional<Mark>> subject) {
    about(subject);
    return add(
        header, "", row -> new Name(Wording.name(name.apply(row)), subject.apply(row).isPresent()));
  }

  /** See {@link Tags}. */
  public Table<T> tags(String header, Function<T, List<String>> tags) {
    return add(header, "", row -> new Tags(tags.apply(row)));
  }

  /** Counts and parameters, which have no trailing zeros. */
  public Table<T> plain(String header, String unit, ToDoubleFunction<T> value) {
    return quantity(header, unit, value, Wording::number);
  }

  /** Numbers whose decimal points line up. */
  public Table<T> number(String header, String unit, ToDoubleFunction<T> value) {
    return quantity(header, unit, value, Table::aligned);
  }

  /** Numbers near 1, such as voltages, to four decimals. */
  public Table<T> precise(String header, String unit, ToDoubleFunction<T> value) {
    return quantity(
        header,
        unit,
        value,
        it -> Double.isFinite(it) ? String.format(Locale.ROOT, "%.4f", it) : Wording.number(it));
  }

  /** Numbers whose decimal points line up, where some rows have none. */
  public Table<T> optional(String header, String unit, Function<T, OptionalDouble> value) {
    return number(header, unit, row -> value.apply(row).orElse(Double.NaN));
  }

  /** Fractions, as percentages. */
  public Table<T> percent(String header, Function<T, OptionalDouble> fraction) {
    return number(header, "%", row -> Wording.percentage(fraction.apply(row).orElse(Double.NaN)));
  }

  /** Times, to a hundredth of a second. */
  public Table<T> seconds(String header, ToDoubleFunction<T> value) {
    return number(header, "s", row -> Math.rint(100 * value.applyAsDouble(row)) / 100);
  }

  /** Numbers with a bar each, on the scale of the largest or of {@code least} if that is more. */
  public Table<T> bar(
      String header,
      String unit,
      ToDoubleFunction<T> value,
      double least,
      Function<T, Paint> paint) {
    double most =
        rows.stream().mapToDouble(value).filter(Double::isFinite).reduce(least, Math::max);
    return add(
        header,
        unit,
        row -> {
          double number = value.applyAsDouble(row);
          Meter meter = new Meter(number / most, paint.apply(row));
          return new Quantity(number, aligned(number), Optional.of(meter));
        });
  }

  /** Two decimals, so that the points line up, unless that would hide a small number. */
  public static String aligned(double value) {
    double number = Wording.denoised(value);
    double size = Math.abs(number);
    return size < 1e12 && (size >= 0.1 || number == Math.rint(100 * number) / 100)
        ? String.format(Locale.ROOT, "%,.2f", number)
        : Wording.number(number);
  }

  private Table<T> quantity(
      String header, String unit, ToDoubleFunction<T> value, DoubleFunction<String> format) {
    return add(
        header,
        unit,
        row -> {
          double number = value.applyAsDouble(row);
          return new Quantity(number, format.apply(number), Optional.empty());
        });
  }

  private Table<T> add(String header, String unit, Function<T, Cell> cell) {
    columns.add(new Column<>(group, header, unit, cell));
    return this;
  }
}
