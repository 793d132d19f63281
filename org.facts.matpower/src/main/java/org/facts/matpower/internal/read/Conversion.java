package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.BR_X;
import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.DC_PMAX;
import static org.facts.matpower.internal.read.Columns.DC_PMIN;
import static org.facts.matpower.internal.read.Columns.DC_STATUS;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_BUS;
import static org.facts.matpower.internal.read.Columns.ISOLATED;
import static org.facts.matpower.internal.read.Columns.PD;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.PMIN;
import static org.facts.matpower.internal.read.Columns.RATE_A;
import static org.facts.matpower.internal.read.Columns.SHIFT;
import static org.facts.matpower.internal.read.Columns.TAP;
import static org.facts.matpower.internal.read.Columns.T_BUS;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.value.Matrix;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Susceptance;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.InvalidInputException;

/** The network of a case, and the row that each of its buses, lines and links came from. */
public final class Conversion {
  private final CaseData given;
  private final GridModel model;
  private final Additions additions;
  private final CaseData data;
  private final Network network;
  private final int[] busRows;
  private final int[] branchRows;
  private final int[] dcLineRows;

  private Conversion(
      CaseData given, GridModel model, Additions additions, CaseData data, CaseCheck check) {
    this.given = given;
    this.model = model;
    this.additions = additions;
    this.data = data;
    Matrix bus = data.table(Table.BUS);
    Matrix dcLine = additions.dcLines();
    busRows =
        IntStream.range(0, bus.rows()).filter(r -> bus.get(r, BUS_TYPE) != ISOLATED).toArray();
    branchRows =
        IntStream.range(0, data.table(Table.BRANCH).rows()).filter(check::hasBranch).toArray();
    dcLineRows =
        IntStream.range(0, dcLine.rows())
            .filter(r -> check.joins(dcLine.get(r, F_BUS), dcLine.get(r, T_BUS)))
            .toArray();
    NetworkBuilder builder = Network.builder().name(data.name()).base(data.base());
    addBuses(builder, check);
    Arrays.stream(branchRows).forEach(row -> addLine(builder, row));
    Arrays.stream(dcLineRows).forEach(row -> addLink(builder, dcLine, row));
    network = builder.build();
  }

  /** The conversion of a case without buses. */
  public static Conversion empty() {
    CaseData none = CaseData.empty();
    CaseCheck check = new CaseCheck(none, new Messages(new Sources()));
    return new Conversion(none, GridModel.BASIC, new Additions(none), none, check);
  }

  /** Checks and converts a case. */
  static Conversion of(
      CaseData given, GridModel model, EquipmentTables equipment, Messages messages)
      throws InvalidInputException {
    CaseCheck check = CaseCheck.passed(given, messages);
    Additions additions = new Additions(given);
    if (model == GridModel.FULL) {
      BranchLimits.check(Sheet.of(given, Table.BRANCH, messages), check::hasBranch);
      equipment.addTo(additions, check);
      messages.requireNoErrors();
    }
    CaseData data = additions.applied();
    Conversion conversion =
        new Conversion(
            given,
            model,
            additions,
            data,
            additions.replacedTables().isEmpty() ? check : CaseCheck.passed(data, messages));
    Unmodelled.report(given, model, check, messages);
    additions.warnOfSelfLoops(messages);
    return conversion;
  }

  private void addLine(NetworkBuilder builder, int row) {
    Matrix branch = data.table(Table.BRANCH);
    double rating = branch.get(row, RATE_A);
    double shift = branch.get(row, SHIFT) + 0.0;
    boolean open = branch.get(row, BR_STATUS) == 0;
    builder.line(
        additions.busName(branch.get(row, F_BUS)),
        additions.busName(branch.get(row, T_BUS)),
        rating == 0 ? Double.POSITIVE_INFINITY : rating,
        additions
            .device(row)
            .orElse(Susceptance.fixed(susceptance(branch.get(row, BR_X), branch.get(row, TAP)))),
        line -> open ? line.withShift(shift).opened() : line.withShift(shift));
    if (model == GridModel.FULL) {
      BranchLimits.angle(branch, row).ifPresent(builder::angleLimit);
      BranchLimits.emergencyCapacity(branch, row).ifPresent(builder::emergencyCapacity);
    }
  }

  private void addLink(NetworkBuilder builder, Matrix dcLine, int row) {
    builder.link(
        additions.busName(dcLine.get(row, F_BUS)),
        additions.busName(dcLine.get(row, T_BUS)),
        Math.min(0, dcLine.get(row, DC_PMIN)),
        Math.max(0, dcLine.get(row, DC_PMAX)),
        link -> dcLine.get(row, DC_STATUS) > 0 ? link : link.opened());
  }

  private void addBuses(NetworkBuilder builder, CaseCheck check) {
    Matrix bus = data.table(Table.BUS);
    Matrix gen = data.table(Table.GEN);
    double[] generation = Arrays.stream(bus.column(PD)).map(pd -> Math.max(0, -pd)).toArray();
    double[] demand = Arrays.stream(bus.column(PD)).map(pd -> Math.max(0, pd)).toArray();
    for (int g = 0; g < gen.rows(); g++) {
      if (check.hasGenerator(g)) {
        int row = check.busRow(gen.get(g, GEN_BUS));
        if (gen.get(g, PMAX) > 0) {
          generation[row] = sum(generation[row], gen.get(g, PMAX));
        } else if (gen.get(g, PMIN) < 0) {
          demand[row] = sum(demand[row], -gen.get(g, PMIN));
        }
      }
    }
    for (int r : busRows) {
      builder.bus(additions.busName(bus.get(r, BUS_I)), generation[r], demand[r]);
    }
  }

  /** Adds as on paper, so that units of 0.1 and 0.2 MW make 0.3 and not 0.30000000000000004. */
  private static double sum(double a, double b) {
    return a == 0 || Double.isInfinite(a + b)
        ? a + b
        : new BigDecimal(Numbers.exact(a)).add(new BigDecimal(Numbers.exact(b))).doubleValue();
  }

  /** 1 / (x × ratio), where a ratio of 0 means 1. */
  private static double susceptance(double x, double ratio) {
    return x == 0 ? Double.POSITIVE_INFINITY : 1 / (x * (ratio == 0 ? 1 : ratio));
  }

  /** The case as its file has it. */
  public CaseData given() {
    return given;
  }

  /** How much of it is taken. */
  public GridModel model() {
    return model;
  }

  /** What the full model adds to it. */
  public Additions additions() {
    return additions;
  }

  /** The case with those additions. All rows are counted in this. */
  public CaseData data() {
    return data;
  }

  /** Its network. */
  public Network network() {
    return network;
  }

  /** The row of a bus of the network, counted from 0. */
  public int busRow(int bus) {
    return busRows[bus];
  }

  /** The row of a line of the network, counted from 0. */
  public int branchRow(int line) {
    return branchRows[line];
  }

  /** The row of a link of the network, counted from 0. */
  public int dcLineRow(int link) {
    return dcLineRows[link];
  }
}
