package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.BUS_I;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Value;
import org.facts.solver.Bus;
import org.facts.solver.io.NetworkFile.Position;

/** Finds the coordinates of buses. MATPOWER has no field for them, so people add their own. */
public final class Positions {
  /** The names of tables that hold nothing but coordinates. */
  static final Pattern TABLE =
      Pattern.compile(
          "(?i)(bus(dc)?_?)?(coords?|coordinates|geo|geodata|xy|locations?|positions?|latlon|lonlat)");

  private static final Pattern ABOUT_BUSES = Pattern.compile("(?i)bus(?!_?dc).*");
  private static final Pattern NUMBER = Pattern.compile("bus|bus_?(i|id|no|num|number)");
  private static final Pattern LONGITUDE = Pattern.compile("(bus_)?(lon|long|lng|longitude)");
  private static final Pattern LATITUDE = Pattern.compile("(bus_)?(lat|latitude)");
  private static final Pattern EAST = Pattern.compile("x|x_?coord|coord_?x");
  private static final Pattern NORTH = Pattern.compile("y|y_?coord|coord_?y");

  private Positions() {}

  /** The positions in the first table that has two different ones, by the names of the buses. */
  public static Map<String, Position> of(Conversion conversion) {
    CaseData data = conversion.given();
    Set<String> buses =
        conversion.network().buses().stream().map(Bus::name).collect(Collectors.toSet());
    for (Map.Entry<String, Value> field : data.fields().entrySet()) {
      Map<String, Position> positions = in(data, field.getKey(), field.getValue());
      positions.keySet().retainAll(buses);
      if (positions.values().stream().distinct().limit(2).count() == 2) {
        return Collections.unmodifiableMap(positions);
      }
    }
    return Map.of();
  }

  /** Whether a column of this name holds a coordinate, or the bus that it belongs to. */
  static boolean isColumn(String name) {
    return List.of(NUMBER, LONGITUDE, LATITUDE, EAST, NORTH).stream()
        .anyMatch(kind -> kind.matcher(name).matches());
  }

  private static Map<String, Position> in(CaseData data, String name, Value table) {
    List<String> columns = columns(data, name, table.columns());
    boolean geographic = index(columns, LONGITUDE) >= 0 && index(columns, LATITUDE) >= 0;
    int east = index(columns, geographic ? LONGITUDE : EAST);
    int north = index(columns, geographic ? LATITUDE : NORTH);
    int number = index(columns, NUMBER);
    Matrix bus = data.table(Table.BUS);
    Map<String, Position> positions = new LinkedHashMap<>();
    if (east < 0 || north < 0 || (number < 0 && table.rows() != bus.rows())) {
      return positions;
    }
    for (int row = 0; row < table.rows(); row++) {
      double x = number(table, row, east);
      double y = number(table, row, north);
      // Tables fill in 0, 0 for a place that is not known.
      boolean onEarth = Math.abs(x) <= 360 && Math.abs(y) <= 90 && (x != 0 || y != 0);
      if (geographic ? onEarth : Double.isFinite(x + y)) {
        double at = number < 0 ? bus.get(row, BUS_I) : number(table, row, number);
        positions.put(Numbers.exact(at), new Position(x, y, geographic));
      }
    }
    return positions;
  }

  /** The names of a table's columns: those of its label, or those that its own name implies. */
  private static List<String> columns(CaseData data, String name, int count) {
    boolean aboutBuses = ABOUT_BUSES.matcher(name).matches();
    boolean coordinates =
        TABLE.matcher(name).matches() && (aboutBuses || !name.regionMatches(true, 0, "bus", 0, 3));
    List<String> labelled = data.label(name).columns(count);
    if (!coordinates) {
      return aboutBuses ? labelled : List.of();
    }
    if (index(labelled, LATITUDE) >= 0 || index(labelled, NORTH) >= 0) {
      // Whatever it is called, the first of three columns numbers the bus.
      return count == 3 && !isColumn(labelled.get(0))
          ? List.of("bus", labelled.get(1), labelled.get(2))
          : labelled;
    }
    List<String> implied =
        name.matches("(?i).*latlon")
            ? List.of("bus", "lat", "lon")
            : name.matches("(?i).*lonlat")
                ? List.of("bus", "lon", "lat")
                : List.of("bus", "x", "y");
    return count == 2 || count == 3 ? implied.subList(3 - count, 3) : List.of();
  }

  private static int index(List<String> columns, Pattern name) {
    return IntStream.range(0, columns.size())
        .filter(column -> name.matcher(columns.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** A number in a matrix or a cell array; NaN where there is none. */
  private static double number(Value table, int row, int column) {
    if (table instanceof Cell cell) {
      Value item = cell.items().get(column * cell.rows() + row);
      return item instanceof Matrix number && number.size() == 1 ? number.get(0) : Double.NaN;
    }
    return table instanceof Matrix matrix && !matrix.unknownColumns().containsKey(column)
        ? matrix.get(row, column)
        : Double.NaN;
  }
}
