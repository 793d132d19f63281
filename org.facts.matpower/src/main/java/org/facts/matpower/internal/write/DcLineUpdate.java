package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.DC_LOSS0;
import static org.facts.matpower.internal.read.Columns.DC_LOSS1;
import static org.facts.matpower.internal.read.Columns.DC_PF;
import static org.facts.matpower.internal.read.Columns.DC_PMAX;
import static org.facts.matpower.internal.read.Columns.DC_PMIN;
import static org.facts.matpower.internal.read.Columns.DC_PT;
import static org.facts.matpower.internal.read.Columns.DC_QF;
import static org.facts.matpower.internal.read.Columns.DC_QMAXF;
import static org.facts.matpower.internal.read.Columns.DC_QMAXT;
import static org.facts.matpower.internal.read.Columns.DC_QMINF;
import static org.facts.matpower.internal.read.Columns.DC_QMINT;
import static org.facts.matpower.internal.read.Columns.DC_QT;
import static org.facts.matpower.internal.read.Columns.DC_STATUS;
import static org.facts.matpower.internal.read.Columns.DC_VF;
import static org.facts.matpower.internal.read.Columns.DC_VT;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.ISOLATED;
import static org.facts.matpower.internal.read.Columns.T_BUS;
import static org.facts.matpower.internal.read.Columns.VM;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.facts.matpower.internal.read.Conversion;
import org.facts.matpower.internal.read.DcLines;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Value;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcLink;
import org.facts.solver.ac.AcSolution;

/** Writes the links of a network as rows of {@code dcline}, after the buses have their types. */
final class DcLineUpdate {
  private final Content content;
  private final Conversion source;
  private final Draft draft;
  private final List<double[]> buses;
  private final List<double[]> rows;
  private final Matrix given;
  private final int width;

  DcLineUpdate(Content content, Draft draft, List<double[]> buses) {
    this.content = content;
    this.source = content.source();
    this.draft = draft;
    this.buses = buses;
    this.rows = draft.dcLines;
    given =
        source.given().fields().get(DcLines.FIELD) instanceof Matrix table
                && table.columns() > DC_PMAX
            ? table
            : Matrix.EMPTY;
    width = Math.max(DcLines.COLUMNS, given.columns());
  }

  void write() {
    Matrix taken = source.additions().dcLines();
    boolean switchedOff = !source.given().toggles().getOrDefault(DcLines.FIELD, true);
    List<Link> links = content.network().links();
    if (links.isEmpty() && taken.rows() == 0 && !(switchedOff && given.rows() > 0)) {
      return;
    }
    copyRows(taken, switchedOff);
    Network before = source.network();
    Map<String, Integer> unmatched =
        CaseUpdate.indexed(before.links().stream().map(Link::name).toList());
    for (int index = 0; index < links.size(); index++) {
      Link link = links.get(index);
      Integer old = unmatched.get(link.name());
      double[] row = old == null ? null : rows.get(source.dcLineRow(old));
      if (row == null
          || row[F_BUS] != buses.get(link.from())[BUS_I]
          || row[T_BUS] != buses.get(link.to())[BUS_I]) {
        row = add(link);
      } else {
        unmatched.remove(link.name());
      }
      update(row, link);
      setFlow(row, link, index);
    }
    unmatched.values().forEach(old -> rows.get(source.dcLineRow(old))[DC_STATUS] = 0);
  }

  /** Starts from the source's own rows, and those that stand for its DC grid. */
  private void copyRows(Matrix taken, boolean switchedOff) {
    Value field = source.given().fields().get(DcLines.FIELD);
    if (field != null && field.size() > 0 && given.rows() == 0) {
      draft.note("Tables that FLDC could not read are replaced", Failure.quote(DcLines.FIELD));
    }
    for (int r = 0; r < Math.max(given.rows(), taken.rows()); r++) {
      double[] row = Arrays.copyOf(DcLines.blankRow(0, 0), width);
      Matrix from = r < given.rows() ? given : taken;
      for (int c = 0; c < from.columns(); c++) {
        row[c] = from.get(r, c);
      }
      if (r >= given.rows()) {
        draft.remark(DcLines.FIELD, r, source.additions().dcLineLabel(r));
      } else if (switchedOff) {
        row[DC_STATUS] = 0;
      }
      rows.add(row);
    }
  }

  private double[] add(Link link) {
    double[] from = buses.get(link.from());
    double[] to = buses.get(link.to());
    double[] row = Arrays.copyOf(DcLines.blankRow(from[BUS_I], to[BUS_I]), width);
    AcLink data = content.ac().map(ac -> ac.ofLink(link.name())).orElse(AcLink.PLAIN);
    row[DC_PF] = data.flow();
    row[DC_PT] = data.flow();
    row[DC_VF] = from[VM];
    row[DC_VT] = to[VM];
    row[DC_QMINF] = data.from().min();
    row[DC_QMAXF] = data.from().max();
    row[DC_QMINT] = data.to().min();
    row[DC_QMAXT] = data.to().max();
    draft.remark(DcLines.FIELD, rows.size(), link.name());
    rows.add(row);
    return row;
  }

  private void update(double[] row, Link link) {
    // A range of the source that does not hold 0 stays, where it still reads as the link's.
    if (Math.min(0, row[DC_PMIN]) != link.min() || Math.max(0, row[DC_PMAX]) != link.max()) {
      row[DC_PMIN] = link.min();
      row[DC_PMAX] = link.max();
    }
    boolean inService =
        !link.open()
            && buses.get(link.from())[BUS_TYPE] != ISOLATED
            && buses.get(link.to())[BUS_TYPE] != ISOLATED;
    if (inService != (row[DC_STATUS] > 0)) {
      row[DC_STATUS] = inService ? 1 : 0;
    }
    if (inService) {
      draft.note(
          "MATPOWER needs toggle_dcline(mpc, 'on'), and FLDC --model full, to take the DC lines",
          link.name());
    }
  }

  private void setFlow(double[] row, Link link, int index) {
    Solution solution = content.solution();
    if (solution == null) {
      return;
    }
    row[DC_PF] = solution.linkFlows().get(index);
    row[DC_PT] = row[DC_PF];
    if (row[DC_STATUS] > 0 && (row[DC_LOSS0] != 0 || row[DC_LOSS1] != 0)) {
      row[DC_LOSS0] = 0;
      row[DC_LOSS1] = 0;
      draft.note("The answer has no losses on DC lines, so loss0 and loss1 are 0 for", link.name());
    }
    if (solution instanceof AcSolution point) {
      row[DC_QF] = point.acLinks().get(index).fromReactive();
      row[DC_QT] = point.acLinks().get(index).toReactive();
      row[DC_VF] = buses.get(link.from())[VM];
      row[DC_VT] = buses.get(link.to())[VM];
    }
  }
}
