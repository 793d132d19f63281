package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BASE_KV;
import static org.facts.matpower.internal.read.Columns.BR_B;
import static org.facts.matpower.internal.read.Columns.BR_R;
import static org.facts.matpower.internal.read.Columns.BS;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.GS;
import static org.facts.matpower.internal.read.Columns.PD;
import static org.facts.matpower.internal.read.Columns.PG;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.PV;
import static org.facts.matpower.internal.read.Columns.QD;
import static org.facts.matpower.internal.read.Columns.QG;
import static org.facts.matpower.internal.read.Columns.QMAX;
import static org.facts.matpower.internal.read.Columns.QMIN;
import static org.facts.matpower.internal.read.Columns.REF;
import static org.facts.matpower.internal.read.Columns.TAP;
import static org.facts.matpower.internal.read.Columns.VA;
import static org.facts.matpower.internal.read.Columns.VG;
import static org.facts.matpower.internal.read.Columns.VM;
import static org.facts.matpower.internal.read.Columns.VMAX;
import static org.facts.matpower.internal.read.Columns.VMIN;

import java.util.List;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.Admittance;
import org.facts.solver.ac.ReactiveRange;

/** Fills the rows that a case has gained with the AC data of their buses and lines. */
final class AcRows {
  private AcRows() {}

  /** Fills the row of a bus, and returns the bus that the row then reads as. */
  static Bus fill(Draft draft, double[] row, Bus bus, AcBus data) {
    row[PD] = Double.isFinite(data.load().real()) ? Math.max(0, data.load().real()) : 0;
    row[QD] = Double.isFinite(data.load().real()) ? data.load().reactive() : 0;
    addShunt(draft, row, data.shunt(), 1);
    row[VM] = data.stored().magnitude();
    row[VA] = data.stored().angle();
    row[BASE_KV] = data.baseKv() > 0 ? data.baseKv() : row[BASE_KV];
    row[VMAX] = data.band().max();
    row[VMIN] = data.band().min();
    AcBus.Generator generator = data.generator();
    if (bus.generation() > 0 || !generator.reactive().equals(ReactiveRange.NONE)) {
      double[] gen = draft.addUnit(row);
      gen[PMAX] = bus.generation();
      gen[QMIN] = generator.reactive().min();
      gen[QMAX] = generator.reactive().max();
      gen[PG] = Math.max(0, Math.min(gen[PMAX], generator.output().real()));
      gen[QG] = Math.max(gen[QMIN], Math.min(gen[QMAX], generator.output().reactive()));
      if (generator.setPoint() > 0) {
        gen[VG] = generator.setPoint();
        row[BUS_TYPE] = PV;
      }
    }
    row[BUS_TYPE] = data.reference() ? REF : row[BUS_TYPE];
    return new Bus(bus.name(), bus.generation(), row[PD]);
  }

  /**
   * Fills the row of a line, but for its reactance. A case has one charging susceptance for both
   * ends, so what else the shunts of a closed line have goes to the rows of its buses.
   */
  static void fill(Draft draft, double[] row, Line line, AcLine data, List<double[]> buses) {
    row[BR_R] = data.resistance();
    row[TAP] = data.tap() == 1 ? 0 : data.tap();
    BranchUpdate.limitAngle(row, data.minAngle(), data.maxAngle());
    double from = data.fromShunt().susceptance();
    double to = data.toShunt().susceptance();
    double shared = from * to > 0 ? Math.copySign(Math.min(Math.abs(from), Math.abs(to)), to) : 0;
    row[BR_B] = 2 * shared;
    Admittance lessShared = new Admittance(0, -shared);
    Admittance atFrom = data.fromShunt().plus(lessShared);
    Admittance atTo = data.toShunt().plus(lessShared);
    if (!line.open() && !(atFrom.equals(Admittance.ZERO) && atTo.equals(Admittance.ZERO))) {
      addShunt(draft, buses.get(line.from()), atFrom, data.tap());
      addShunt(draft, buses.get(line.to()), atTo, 1);
      draft.note(
          "A branch has only charging, so the other shunts of these lines are in Gs and Bs of their buses",
          line.name());
    }
  }

  /** Adds a shunt that lies behind a tap, as the bus sees it. */
  private static void addShunt(Draft draft, double[] bus, Admittance shunt, double tap) {
    bus[GS] += shunt.conductance() * draft.base / (tap * tap);
    bus[BS] += shunt.susceptance() * draft.base / (tap * tap);
  }
}
