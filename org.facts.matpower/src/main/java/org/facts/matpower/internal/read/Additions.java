package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_BUS;
import static org.facts.matpower.internal.read.Columns.MBASE;
import static org.facts.matpower.internal.read.Columns.T_BUS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Value;
import org.facts.solver.Susceptance;

/**
 * The equipment of the full model, as rows of MATPOWER's own tables: a switch is a branch, a
 * battery a generator, and a converter a DC line. So the conversion, the AC data and an export need
 * to know only those tables. It is filled only while the case is read.
 */
public final class Additions {
  /**
   * One row.
   *
   * @param at the offset of the row that it stands for
   * @param label what identifies that row, such as {@code switch 2}
   */
  @SuppressWarnings("ArrayRecordComponent") // Its values are filled in after it is added.
  private record Row(double[] values, int at, String label) {}

  private final CaseData given;
  private final Map<Table, List<Row>> rows = new EnumMap<>(Table.class);
  private final List<Row> dcLines = new ArrayList<>();
  private final Map<Double, String> busNames = new HashMap<>();
  private final Map<Integer, Susceptance> devices = new HashMap<>();
  private final List<String> fields = new ArrayList<>();
  private double lastBusNumber;

  /** Starts without rows. In the basic model none are added. */
  Additions(CaseData given) {
    this.given = given;
    lastBusNumber = Arrays.stream(given.table(Table.BUS).column(BUS_I)).max().orElse(0);
  }

  /** Notes that a table is taken into the model. */
  void take(Sheet sheet) {
    fields.add(sheet.field());
  }

  /** Adds a bus under a name of its own, and returns its row with a free number. */
  double[] bus(Sheet source, int row, String name) {
    double[] bus = add(Table.BUS, source, row);
    bus[BUS_I] = ++lastBusNumber;
    busNames.put(bus[BUS_I], name);
    return bus;
  }

  double[] generator(Sheet source, int row, double bus) {
    double[] gen = add(Table.GEN, source, row);
    gen[GEN_BUS] = bus;
    gen[MBASE] = given.base();
    return gen;
  }

  double[] branch(Sheet source, int row, double from, double to) {
    double[] branch = add(Table.BRANCH, source, row);
    branch[F_BUS] = from;
    branch[T_BUS] = to;
    return branch;
  }

  /** Makes the branch that was added last a device. */
  void device(Susceptance range) {
    devices.put(given.table(Table.BRANCH).rows() + added(Table.BRANCH).size() - 1, range);
  }

  double[] dcLine(Sheet source, int row, double from, double to) {
    double[] line = DcLines.blankRow(from, to);
    dcLines.add(new Row(line, source.matrix().origin(row), source.label(row)));
    return line;
  }

  private double[] add(Table table, Sheet source, int row) {
    double[] values = Arrays.copyOf(table.blankRow(), given.table(table).columns());
    rows.computeIfAbsent(table, key -> new ArrayList<>())
        .add(new Row(values, source.matrix().origin(row), source.label(row)));
    return values;
  }

  private List<Row> added(Table table) {
    return rows.getOrDefault(table, List.of());
  }

  /** The case with the added rows of bus, gen and branch, and without the replaced tables. */
  CaseData applied() {
    Map<String, Value> all = new LinkedHashMap<>(given.fields());
    for (Table table : rows.keySet()) {
      all.put(table.field(), extended(given.table(table), added(table)));
    }
    all.keySet().removeAll(replacedTables());
    return new CaseData(given.name(), given.help(), given.base(), all, given.labels());
  }

  /** The rows of {@code dcline}, and then those of a DC grid. */
  public Matrix dcLines() {
    return extended(Matrix.of(0, DcLines.COLUMNS, (r, c) -> 0), dcLines);
  }

  private static Matrix extended(Matrix table, List<Row> more) {
    int own = table.rows();
    int size = own + more.size();
    return Matrix.of(
            size,
            table.columns(),
            (r, c) -> r < own ? table.get(r, c) : more.get(r - own).values()[c])
        .withUnknownColumns(table.unknownColumns())
        .withOrigins(
            IntStream.range(0, size)
                .map(r -> r < own ? table.origin(r) : more.get(r - own).at())
                .toArray());
  }

  /** Warns of the first branch or DC line among these that starts where it ends. */
  void warnOfSelfLoops(Messages messages) {
    Stream.concat(added(Table.BRANCH).stream(), dcLines.stream())
        .filter(row -> row.values()[F_BUS] == row.values()[T_BUS])
        .findFirst()
        .ifPresent(
            row ->
                messages.warning(
                    row.at(),
                    "Equipment from a bus to itself, such as "
                        + row.label()
                        + ", is left out. If it is meant to join two buses, correct one end.",
                    "self-loop"));
  }

  /** Whether the table of this name is part of the model. */
  boolean takes(String field) {
    return fields.contains(field);
  }

  /** The names of other tools' tables, for which rows of MATPOWER's own stand. */
  public List<String> replacedTables() {
    return fields.stream().filter(field -> !field.equals(DcLines.FIELD)).toList();
  }

  /** The name in the network of the bus with a number. */
  public String busName(double number) {
    String name = busNames.get(number);
    return name == null ? Numbers.exact(number) : name;
  }

  /** What identifies a row of {@code branch} in the file. */
  public String branchLabel(int row) {
    int own = given.table(Table.BRANCH).rows();
    return row < own ? "branch " + (row + 1) : added(Table.BRANCH).get(row - own).label();
  }

  /** What identifies a row of {@code dcline} in the file. */
  public String dcLineLabel(int row) {
    return dcLines.get(row).label();
  }

  /** The offset of what a row of {@code dcline} stands for. */
  public int dcLineOrigin(int row) {
    return dcLines.get(row).at();
  }

  /** The range of a row of {@code branch} that is a device. */
  Optional<Susceptance> device(int row) {
    return Optional.ofNullable(devices.get(row));
  }
}
