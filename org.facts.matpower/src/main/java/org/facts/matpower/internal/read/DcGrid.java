package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.DC_PMAX;
import static org.facts.matpower.internal.read.Columns.DC_PMIN;
import static org.facts.matpower.internal.read.Columns.DC_QMAXF;
import static org.facts.matpower.internal.read.Columns.DC_QMINF;
import static org.facts.matpower.internal.read.Columns.DC_STATUS;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.PD;
import static org.facts.matpower.internal.read.Columns.T_BUS;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.facts.internal.graph.DisjointSets;
import org.facts.internal.text.Numbers;

/**
 * A DC grid as PowerModelsACDC writes it. Its buses become buses named {@code dc1}, {@code dc2} and
 * so on, and its converters and branches links.
 */
final class DcGrid {
  private final CaseCheck check;
  private final Additions additions;

  /** The number in {@code bus} of each DC bus, by its own number, in the order of their rows. */
  private final Map<Double, Double> numbers = new LinkedHashMap<>();

  DcGrid(CaseCheck check, Additions additions) {
    this.check = check;
    this.additions = additions;
  }

  void addBuses(Sheet table) {
    int column = table.column("busdc_i");
    for (int row = 0; row < table.rows(); row++) {
      CaseCheck.requireBusNumber(table, row, column);
      double number = table.get(row, column) + 0.0;
      double[] bus = additions.bus(table, row, "dc" + Numbers.exact(number));
      bus[PD] = table.number(row, "Pdc");
      if (numbers.putIfAbsent(number, bus[BUS_I]) != null) {
        table.error(
            row,
            "DC bus " + Numbers.exact(number) + " is there twice. Give each bus its own number.",
            "duplicate-bus");
      }
    }
  }

  /** A converter's power counts from the AC bus into the DC grid. */
  void addConverters(Sheet table) {
    int acBus = table.column("busac_i");
    int min = table.column("Pacmin");
    int max = table.column("Pacmax");
    for (int row = 0; row < table.rows(); row++) {
      check.requireBus(table, row, acBus);
      table.requireRange(row, min, max);
      double[] line =
          additions.dcLine(table, row, table.get(row, acBus), bus(table, row, "busdc_i"));
      line[DC_STATUS] = table.number(row, "status");
      line[DC_PMIN] = table.get(row, min);
      line[DC_PMAX] = table.get(row, max);
      // The table counts the reactive power that a converter draws, and dcline what it feeds in.
      line[DC_QMINF] = 0 - table.number(row, "Qacmax");
      line[DC_QMAXF] = 0 - table.number(row, "Qacmin");
    }
    IntPredicate inService = row -> table.number(row, "status") > 0;
    DcLines.warnOfRanges(table, inService, min, max);
    Rows.warn(
        table,
        inService,
        "A DC grid is taken without losses",
        "Its converters and branches are links, which only their ratings limit. The real supply may be lower.",
        "link-losses");
  }

  void addBranches(Sheet table) {
    Map<Double, Integer> indices = new HashMap<>();
    numbers.values().forEach(number -> indices.put(number, indices.size()));
    DisjointSets joined = new DisjointSets(indices.size());
    BitSet closesLoop = new BitSet();
    for (int row = 0; row < table.rows(); row++) {
      double[] line =
          additions.dcLine(table, row, bus(table, row, "fbusdc"), bus(table, row, "tbusdc"));
      line[DC_STATUS] = table.number(row, "status");
      line[DC_PMAX] = table.rating(row, "rateA");
      line[DC_PMIN] = -line[DC_PMAX];
      Integer from = indices.get(line[F_BUS]);
      Integer to = indices.get(line[T_BUS]);
      if (line[DC_STATUS] > 0 && from != null && to != null) {
        closesLoop.set(row, !joined.merge(from, to));
      }
    }
    Rows.warn(
        table,
        closesLoop::get,
        "The DC grid has a loop",
        "Each branch's flow is chosen freely, where in the real grid the resistances share it out. The real supply may be lower.",
        "meshed-dc-grid");
  }

  private double bus(Sheet table, int row, String heading) {
    double own = table.get(row, table.column(heading));
    Double number = numbers.get(own + 0.0);
    if (number == null) {
      table.error(
          row,
          "there is no DC bus " + Numbers.exact(own) + ". Correct the number, or add the bus.",
          "unknown-bus");
      return Double.NaN;
    }
    return number;
  }
}
