package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.DC_LOSS1;
import static org.facts.matpower.internal.read.Columns.DC_PMAX;
import static org.facts.matpower.internal.read.Columns.DC_PMIN;
import static org.facts.matpower.internal.read.Columns.DC_STATUS;
import static org.facts.matpower.internal.read.Columns.DC_VF;
import static org.facts.matpower.internal.read.Columns.DC_VT;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.T_BUS;

import java.util.function.IntPredicate;

/** MATPOWER's table of DC lines, each of which is a link in the full model. */
public final class DcLines {
  /** Its name in the case's struct. */
  public static final String FIELD = "dcline";

  /** The names of its input columns. */
  public static final String HEADINGS =
      "fbus tbus status Pf Pt Qf Qt Vf Vt Pmin Pmax QminF QmaxF QminT QmaxT loss0 loss1";

  /** How many those are. */
  public static final int COLUMNS = DC_LOSS1 + 1;

  private DcLines() {}

  /** A DC line in service that carries nothing. */
  public static double[] blankRow(double from, double to) {
    double[] line = new double[COLUMNS];
    line[F_BUS] = from;
    line[T_BUS] = to;
    line[DC_STATUS] = 1;
    line[DC_VF] = 1;
    line[DC_VT] = 1;
    return line;
  }

  /** Takes every row. Where the case switches the table off, they are out of service. */
  static void add(Sheet table, boolean switchedOn, CaseCheck check, Additions additions) {
    for (int row = 0; row < table.rows(); row++) {
      check.requireBus(table, row, F_BUS);
      check.requireBus(table, row, T_BUS);
      table.requireNumber(row, DC_STATUS);
      table.requireRange(row, DC_PMIN, DC_PMAX);
      double[] line = additions.dcLine(table, row, table.get(row, F_BUS), table.get(row, T_BUS));
      for (int column = 0; column < Math.min(COLUMNS, table.matrix().columns()); column++) {
        line[column] = table.get(row, column);
      }
      line[DC_STATUS] = switchedOn ? line[DC_STATUS] : 0;
    }
    if (!switchedOn) {
      table
          .messages()
          .notice(
              table.matrix().origin(0),
              "The DC lines are open, as the case switches them off.",
              "dc-lines");
      return;
    }
    IntPredicate inService = row -> table.get(row, DC_STATUS) > 0;
    warnOfRanges(table, inService, DC_PMIN, DC_PMAX);
    Rows.warn(
        table,
        inService.and(row -> table.number(row, "loss0") != 0 || table.number(row, "loss1") != 0),
        "A DC line has losses",
        "They are left out: a link delivers all that it takes, so the real supply may be lower.",
        "link-losses");
  }

  /** Warns of the chosen rows whose range, in two columns, does not hold 0. */
  static void warnOfRanges(Sheet table, IntPredicate chosen, int min, int max) {
    Rows.warn(
        table,
        chosen.and(row -> table.get(row, min) > 0 || table.get(row, max) < 0),
        "The range from "
            + table.headings().get(min)
            + " to "
            + table.headings().get(max)
            + " does not hold 0",
        "It is widened to 0, since a link can be shut down. An answer may use a flow in between.",
        "link-range");
  }
}
