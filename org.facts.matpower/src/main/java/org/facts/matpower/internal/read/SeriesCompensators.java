package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.BR_X;

import java.util.BitSet;
import java.util.List;
import org.facts.solver.Susceptance;

/**
 * pandapower's thyristor-controlled series capacitors. Each is a line of its own without a rating,
 * and a device if it is controllable.
 */
final class SeriesCompensators {
  private SeriesCompensators() {}

  static void add(Sheet table, CaseCheck check, Additions additions) {
    // pandapower numbers buses from 0, and on writing a case adds 1 only in bus, gen and branch.
    int offset = check.busRow(0) < 0 ? 1 : 0;
    BitSet resonant = new BitSet();
    for (int row = 0; row < table.rows(); row++) {
      double from = table.number(row, "fbus") + offset;
      double to = table.number(row, "tbus") + offset;
      check.requireKnownBus(table, row, from);
      check.requireKnownBus(table, row, to);
      for (String reactance : List.of("x_l", "x_cvar")) {
        table.require(
            row,
            table.column(reactance),
            x -> Double.isFinite(1 / x) && Double.isFinite(x),
            "finite and not 0");
      }
      double rest = susceptance(table, row, "angle");
      double[] branch = additions.branch(table, row, from, to);
      branch[BR_X] = 1 / rest;
      branch[BR_STATUS] = table.number(row, "status") > 0 ? 1 : 0;
      if (table.number(row, "controllable") > 0) {
        double one = susceptance(table, row, "min_angle");
        double other = susceptance(table, row, "max_angle");
        double min = Math.min(rest, Math.min(one, other));
        double max = Math.max(rest, Math.max(one, other));
        resonant.set(row, min < 0 && max > 0 && branch[BR_STATUS] > 0);
        if (min < max) {
          additions.device(
              rest < 0
                  ? new Susceptance(min, Math.min(0, max), rest)
                  : new Susceptance(Math.max(0, min), max, rest));
        }
      }
    }
    Rows.warn(
        table,
        resonant::get,
        "The firing angles of a series compensator pass through resonance",
        "Its range is the side on which it rests, up to the resonance at susceptance 0. To keep away from that, narrow the angles.",
        "compensator-range");
  }

  /** A reactor that conducts from the firing angle α to π, in parallel with the capacitor. */
  private static double susceptance(Sheet table, int row, String heading) {
    table.requireFinite(row, table.column(heading));
    double alpha = table.get(row, table.column(heading));
    double conducting = (2 * (Math.PI - alpha) + Math.sin(2 * alpha)) / Math.PI;
    return conducting / table.number(row, "x_l") + 1 / table.number(row, "x_cvar");
  }
}
