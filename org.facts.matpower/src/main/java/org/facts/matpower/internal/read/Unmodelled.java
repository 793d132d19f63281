package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.ANGMAX;
import static org.facts.matpower.internal.read.Columns.ANGMIN;
import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.BS;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.GS;
import static org.facts.matpower.internal.read.Columns.ISOLATED;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.PMIN;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.matpower.internal.value.Matrix;

/** Tells the user of what in a case would bear on active power, but lies outside FLDC's model. */
final class Unmodelled {
  private static final int DC_LINE_STATUS = 2;

  private Unmodelled() {}

  static void report(CaseData data, CaseCheck check, Messages messages) {
    Matrix bus = data.table(Table.BUS);
    Matrix gen = data.table(Table.GEN);
    Matrix branch = data.table(Table.BRANCH);
    notice(
        gen,
        r -> check.hasGenerator(r) && gen.get(r, PMAX) > 0 && gen.get(r, PMIN) > 0,
        "Minimum generation (Pmin of %s) is outside the model: any generator may go down to 0.",
        List.of("generator", "generators"),
        "minimum-generation",
        messages);
    notice(
        bus,
        r -> bus.get(r, BUS_TYPE) != ISOLATED && (bus.get(r, GS) != 0 || bus.get(r, BS) != 0),
        "Shunts (Gs or Bs of %s) are outside the model: they draw no power.",
        List.of("bus", "buses"),
        "shunts",
        messages);
    notice(
        branch,
        r -> check.hasBranch(r) && branch.get(r, BR_STATUS) != 0 && limitsAngle(branch, r),
        "Angle limits (of %s) are outside the model: only rateA limits a flow.",
        List.of("branch", "branches"),
        "angle-limits",
        messages);
    if (data.fields().get("dcline") instanceof Matrix lines && lines.columns() > DC_LINE_STATUS) {
      notice(
          lines,
          r -> lines.get(r, DC_LINE_STATUS) > 0,
          "DC lines (%s in service) are outside the model: they carry nothing.",
          List.of("line", "lines"),
          "dc-lines",
          messages);
    }
  }

  /** To MATPOWER, 0 and a full turn both mean no limit. */
  private static boolean limitsAngle(Matrix branch, int row) {
    double min = branch.get(row, ANGMIN);
    double max = branch.get(row, ANGMAX);
    return (min != 0 && min > -360) || (max != 0 && max < 360);
  }

  private static void notice(
      Matrix table,
      IntPredicate has,
      String text,
      List<String> nouns,
      String code,
      Messages messages) {
    int[] rows = IntStream.range(0, table.rows()).filter(has).toArray();
    if (rows.length > 0) {
      String count = rows.length + " " + nouns.get(rows.length == 1 ? 0 : 1);
      messages.notice(Math.max(0, table.origin(rows[0])), text.replace("%s", count), code);
    }
  }
}
