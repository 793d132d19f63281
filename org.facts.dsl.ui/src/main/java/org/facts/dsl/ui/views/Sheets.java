package org.facts.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.dsl.ui.Palette;
import org.facts.report.Listing;
import org.facts.report.StudyFindings;
import org.facts.solver.Network;
import org.facts.solver.study.Row;
import org.facts.solver.study.StudyResult;

/** The tables of the reports, as sheets. */
final class Sheets {
  /** A column is as wide as the longest of its first so many cells, within these characters. */
  private static final int MEASURED_ROWS = 200;

  private static final int WIDEST = 50;

  private Sheets() {}

  /** One of the tables of a result on this network. */
  static Sheet of(Listing table, Network network) {
    Optional<Listing.Column> state =
        table.columns().stream().filter(column -> column.title().equals("State")).findAny();
    return new Sheet(
        table.size(),
        withGroupsNamedOnce(table.columns()).stream()
            .map(column -> column(column, table.size()))
            .toList(),
        row -> table.mark(row).map(mark -> Picture.element(network, mark)),
        row -> state.flatMap(column -> colour(column.text().apply(row))));
  }

  /** One row for each of the study's rows, in their order. */
  static Sheet runs(StudyResult study, StudyFindings findings) {
    List<Row> rows = study.rows();
    return new Sheet(
        rows.size(),
        findings.columns().stream()
            .map(column -> column(byIndex(column, rows), rows.size()))
            .toList(),
        i -> findings.mark(rows.get(i)).map(mark -> Picture.element(study.network(), mark)),
        i -> rows.get(i).failure().map(any -> Palette.CONGESTED));
  }

  /** "Shift: From" and "Shift: To" become "Shift: From" and "To", which leaves room for more. */
  private static List<Listing.Column> withGroupsNamedOnce(List<Listing.Column> columns) {
    List<Listing.Column> shortened = new ArrayList<>();
    String before = "";
    for (Listing.Column column : columns) {
      String title = column.title();
      String group = title.substring(0, title.indexOf(':') + 1);
      shortened.add(
          new Listing.Column(
              group.equals(before) ? title.substring(group.length()).strip() : title,
              column.text(),
              column.number()));
      before = group;
    }
    return shortened;
  }

  private static Listing.Column byIndex(StudyFindings.Column column, List<Row> rows) {
    return new Listing.Column(
        column.title(),
        i -> column.text().apply(rows.get(i)),
        column.number().map(value -> i -> value.applyAsDouble(rows.get(i))));
  }

  private static Sheet.Column column(Listing.Column column, int rows) {
    int longest =
        IntStream.range(0, Math.min(rows, MEASURED_ROWS))
            .map(row -> column.text().apply(row).length())
            .max()
            .orElse(0);
    // Headings are bold.
    int width = Math.max(column.title().length() * 11 / 10, Math.min(longest + 2, WIDEST));
    return column
        .number()
        .map(value -> Sheet.Column.numbers(column.title(), width, column.text(), value))
        .orElseGet(() -> Sheet.Column.text(column.title(), width, column.text()));
  }

  /** The colour that the editor gives to what is in this state. */
  private static Optional<Palette> colour(String state) {
    if (Stream.of("congested", "limit", "voltage", "binds").anyMatch(state::contains)) {
      return Optional.of(Palette.CONGESTED);
    } else if (state.contains("shed")) {
      return Optional.of(Palette.SHED);
    }
    return state.contains("moved") ? Optional.of(Palette.DEVICE) : Optional.empty();
  }
}
