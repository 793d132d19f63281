package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_STATUS;
import static org.facts.matpower.internal.read.Columns.MBASE;
import static org.facts.matpower.internal.read.Columns.PQ;
import static org.facts.matpower.internal.read.Columns.PV;
import static org.facts.matpower.internal.read.Columns.QMAX;
import static org.facts.matpower.internal.read.Columns.QMIN;
import static org.facts.matpower.internal.read.Columns.T_BUS;
import static org.facts.matpower.internal.read.Columns.VG;
import static org.facts.matpower.internal.read.Columns.VM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.facts.matpower.internal.read.Conversion;
import org.facts.matpower.internal.read.Table;
import org.facts.matpower.internal.value.Matrix;

/** A copy of a case whose rows can be changed and added to, with what to tell the user of that. */
final class Draft {
  final Conversion source;
  final double base;
  final List<double[]> buses;
  final List<double[]> generators;
  final List<double[]> branches;

  /** The whole of {@code dcline}; empty where the source's own is to stay as it is. */
  final List<double[]> dcLines = new ArrayList<>();

  /** The names of the buses after those of the file. */
  final List<String> addedNames = new ArrayList<>();

  /** Comments for rows, by the name of their table. */
  final Map<String, Map<Integer, String>> remarks = new HashMap<>();

  private final Map<Double, List<double[]>> running = new HashMap<>();
  private final Map<String, List<String>> notices = new LinkedHashMap<>();

  Draft(Conversion source, double base) {
    this.source = source;
    this.base = base;
    buses = rows(source.data().table(Table.BUS));
    generators = rows(source.data().table(Table.GEN));
    branches = rows(source.data().table(Table.BRANCH));
    buses.stream()
        .skip(source.given().table(Table.BUS).rows())
        .forEach(bus -> addedNames.add(source.additions().busName(bus[BUS_I])));
    generators.stream()
        .filter(gen -> gen[GEN_STATUS] > 0)
        .forEach(gen -> generatorsAt(gen[GEN_BUS]).add(gen));
  }

  static List<double[]> rows(Matrix table) {
    return IntStream.range(0, table.rows())
        .mapToObj(
            r -> IntStream.range(0, table.columns()).mapToDouble(c -> table.get(r, c)).toArray())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The generators in service at a bus number, dispatchable loads included. */
  List<double[]> generatorsAt(double bus) {
    return running.computeIfAbsent(bus + 0.0, number -> new ArrayList<>(1));
  }

  double[] addBus(double number, String name) {
    double[] bus = add(buses, Table.BUS);
    bus[BUS_I] = number;
    addedNames.add(name);
    return bus;
  }

  /** Adds a unit without active power that holds the voltage of its bus. */
  double[] addGenerator(double[] bus) {
    double[] gen = addUnit(bus);
    gen[QMAX] = Double.POSITIVE_INFINITY;
    gen[QMIN] = Double.NEGATIVE_INFINITY;
    bus[BUS_TYPE] = bus[BUS_TYPE] == PQ ? PV : bus[BUS_TYPE];
    return gen;
  }

  /** Adds a unit without any power. */
  double[] addUnit(double[] bus) {
    double[] gen = add(generators, Table.GEN);
    gen[GEN_BUS] = bus[BUS_I];
    gen[VG] = bus[VM];
    gen[MBASE] = base;
    generatorsAt(bus[BUS_I]).add(gen);
    return gen;
  }

  /** Takes the generators of a bus out of service. Its dispatchable loads stay. */
  void tripGenerators(double[] bus) {
    List<double[]> units = generatorsAt(bus[BUS_I]);
    for (double[] gen : units) {
      if (!Injections.isLoad(gen)) {
        gen[GEN_STATUS] = 0;
      }
    }
    units.removeIf(gen -> gen[GEN_STATUS] == 0);
  }

  double[] addBranch(double[] from, double[] to) {
    double[] branch = add(branches, Table.BRANCH);
    branch[F_BUS] = from[BUS_I];
    branch[T_BUS] = to[BUS_I];
    return branch;
  }

  private double[] add(List<double[]> rows, Table table) {
    double[] row = Arrays.copyOf(table.blankRow(), source.data().table(table).columns());
    rows.add(row);
    return row;
  }

  void remark(String table, int row, String comment) {
    remarks.computeIfAbsent(table, key -> new HashMap<>()).put(row, comment);
  }

  /** Adds a bus, line or field to those of which a sentence is true. */
  void note(String sentence, String name) {
    notices.computeIfAbsent(sentence, key -> new ArrayList<>()).add(name);
  }

  /** One line for each sentence, with the first few names. */
  List<String> notices() {
    List<String> lines = new ArrayList<>();
    notices.forEach(
        (sentence, names) ->
            lines.add(
                sentence
                    + ": "
                    + String.join(", ", names.subList(0, Math.min(3, names.size())))
                    + (names.size() > 3 ? " and " + (names.size() - 3) + " more." : ".")));
    return lines;
  }

  static Matrix matrix(List<double[]> rows, int columns) {
    return Matrix.of(rows.size(), columns, (r, c) -> rows.get(r)[c]);
  }
}
