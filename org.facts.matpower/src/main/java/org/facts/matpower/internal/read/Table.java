package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.ANGMAX;
import static org.facts.matpower.internal.read.Columns.ANGMIN;
import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.BR_X;
import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_STATUS;
import static org.facts.matpower.internal.read.Columns.PD;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.PMIN;
import static org.facts.matpower.internal.read.Columns.PQ;
import static org.facts.matpower.internal.read.Columns.RATE_A;
import static org.facts.matpower.internal.read.Columns.RATE_B;
import static org.facts.matpower.internal.read.Columns.SHIFT;
import static org.facts.matpower.internal.read.Columns.TAP;
import static org.facts.matpower.internal.read.Columns.T_BUS;

import java.util.Arrays;
import java.util.List;
import org.facts.solver.io.GridModel;

/** The three tables that make up a case's network. */
public enum Table {
  BUS("bus", "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin", 3, 13),
  GEN(
      "gen",
      "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin Pc1 Pc2 Qc1min Qc1max Qc2min Qc2max ramp_agc"
          + " ramp_10 ramp_30 ramp_q apf",
      9,
      10),
  BRANCH("branch", "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax", 6, 11);

  /** Per-unit data need no voltage level, but other tools divide by it. */
  private static final double NOMINAL_KV = 100;

  private final String field;
  private final String headings;
  final int fewestColumns;
  final int columnsOfVersion1;

  Table(String field, String headings, int fewestColumns, int columnsOfVersion1) {
    this.field = field;
    this.headings = headings;
    this.fewestColumns = fewestColumns;
    this.columnsOfVersion1 = columnsOfVersion1;
  }

  /** Its name in the case's struct. */
  public String field() {
    return field;
  }

  /** The names of the input columns of format version 2. */
  public List<String> headings() {
    return List.of(headings.split(" ", -1));
  }

  /** A row with neutral values in all those columns. */
  public double[] blankRow() {
    return switch (this) {
      case BUS -> new double[] {0, PQ, 0, 0, 0, 0, 1, 1, 0, NOMINAL_KV, 1, 1.1, 0.9};
      case GEN -> Arrays.copyOf(new double[] {0, 0, 0, 0, 0, 1, 0, 1}, 21);
      case BRANCH -> new double[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, -360, 360};
    };
  }

  /** The columns on which the network depends. */
  List<Integer> modelled(GridModel model) {
    return switch (this) {
      case BUS -> List.of(BUS_I, BUS_TYPE, PD);
      case GEN -> List.of(GEN_BUS, GEN_STATUS, PMAX, PMIN);
      case BRANCH ->
          model == GridModel.FULL
              ? List.of(F_BUS, T_BUS, BR_X, RATE_A, RATE_B, TAP, SHIFT, BR_STATUS, ANGMIN, ANGMAX)
              : List.of(F_BUS, T_BUS, BR_X, RATE_A, TAP, SHIFT, BR_STATUS);
    };
  }
}
