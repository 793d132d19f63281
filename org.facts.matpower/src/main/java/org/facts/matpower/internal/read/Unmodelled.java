package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.BS;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.GS;
import static org.facts.matpower.internal.read.Columns.ISOLATED;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.PMIN;
import static org.facts.matpower.internal.read.Columns.UNTYPED;

import org.facts.matpower.internal.value.Matrix;
import org.facts.solver.io.GridModel;

/** Tells the user of what in the three tables lies outside FLDC's model, once for each kind. */
final class Unmodelled {
  private Unmodelled() {}

  static void report(CaseData data, GridModel model, CaseCheck check, Messages messages) {
    Matrix bus = data.table(Table.BUS);
    Matrix gen = data.table(Table.GEN);
    Matrix branch = data.table(Table.BRANCH);
    Rows.of(gen, r -> check.hasGenerator(r) && gen.get(r, PMAX) > 0 && gen.get(r, PMIN) > 0)
        .ifPresent(
            rows ->
                messages.notice(
                    rows.at(),
                    "Minimum generation (Pmin of "
                        + rows.count("generator", "generators")
                        + ") is outside the model: any generator may go down to 0.",
                    "minimum-generation"));
    Rows.of(
            bus,
            r -> bus.get(r, BUS_TYPE) != ISOLATED && (bus.get(r, GS) != 0 || bus.get(r, BS) != 0))
        .ifPresent(
            rows ->
                messages.notice(
                    rows.at(),
                    "Shunts (Gs or Bs of "
                        + rows.count("bus", "buses")
                        + ") are outside the model: they draw no power.",
                    "shunts"));
    Rows.of(
            branch,
            r ->
                model == GridModel.BASIC
                    && check.hasBranch(r)
                    && branch.get(r, BR_STATUS) != 0
                    && BranchLimits.angle(branch, r).isPresent())
        .ifPresent(
            rows ->
                messages.notice(
                    rows.at(),
                    "Angle limits (of "
                        + rows.count("branch", "branches")
                        + ") are outside the model: only rateA limits a flow. To keep them, use "
                        + Words.FULL_MODEL
                        + ".",
                    "angle-limits"));
    Rows.of(bus, r -> bus.get(r, BUS_TYPE) == UNTYPED)
        .ifPresent(
            rows ->
                messages.warning(
                    rows.at(),
                    "The type of "
                        + rows.count("bus", "buses")
                        + " ("
                        + rows.first()
                        + " of bus) is 0, which MATPOWER does not have. It is read as 1, in service. Write 4 for a bus that is isolated.",
                    "bus-type"));
    Rows.of(branch, r -> check.isSelfLoop(r) && branch.get(r, BR_STATUS) != 0)
        .ifPresent(
            rows ->
                messages.warning(
                    rows.at(),
                    selfLoops(rows) + " If it is meant to join two buses, correct one end.",
                    "self-loop"));
    Rows.of(branch, r -> check.isSelfLoop(r) && branch.get(r, BR_STATUS) == 0)
        .ifPresent(
            rows ->
                messages.notice(
                    rows.at(), selfLoops(rows) + " It is out of service.", "self-loop"));
  }

  private static String selfLoops(Rows rows) {
    return "A branch from a bus to itself is left out (" + rows.first() + " of branch).";
  }
}
