package org.facts.solver.internal.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.facts.solver.BusState;
import org.facts.solver.LineState;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.Terms;

/**
 * MFF with each device as the convex hull of its two directions.
 *
 * <p>A device has four columns, all at least 0: flow forward at its lowest and highest reactance
 * (UP, VP), and the same backward (UN, VN). With d its binary and C⁺, C⁻ its flow limits,
 *
 * <pre>UP + VP ≤ C⁺ d        UN + VN ≤ C⁻ (1 − d)</pre>
 *
 * Where the range starts at susceptance 0, VP and VN are drops without flow, and like rows hold the
 * drop of each direction to its limit. With d relaxed this is the hull LP. A row whose limit is
 * infinite is left out, which makes even the MIP a relaxation.
 */
public final class TightModel {
  /** Past this, a limit times the engines' integrality tolerance is a real flow. */
  private static final double LARGEST_SAFE_LIMIT = 1e4;

  private static final int PARTS = 4;

  private final Grid grid;
  private final Limits limits;
  private final Circuit circuit;
  private final LinearModel model;

  /** Each closed line's first column. A device's is UP, and VP, UN, VN and d follow it. */
  private final int[] first;

  /** For each line, its first row; the next line's first row ends its own. */
  private final int[] firstRow;

  private final double[] widest;

  /** Builds the model. */
  public TightModel(Grid grid, Limits limits, Circuit.Loops loops) {
    this.grid = grid;
    this.limits = limits;
    circuit = new Circuit(grid);
    model = circuit.model();
    circuit.limitInjections(limits.supply());
    first = new int[grid.lines()];
    for (int line = 0; line < grid.lines(); line++) {
      addColumns(line);
    }
    widest = model.columns().uppers();
    circuit.addBalance();
    circuit.addLoops(loops);
    firstRow = new int[grid.lines() + 1];
    for (int line = 0; line < grid.lines(); line++) {
      firstRow[line] = model.rows().size();
      if (grid.reactance(line).isDevice()) {
        addRows(line);
      }
    }
    firstRow[grid.lines()] = model.rows().size();
  }

  /** The model for the engines. */
  public static TightModel of(Grid grid, Limits limits) {
    return new TightModel(grid, limits, Circuit.Loops.CLOSED_CYCLES);
  }

  private void addColumns(int line) {
    Reactance x = grid.reactance(line);
    double forward = limits.flow(line, 1);
    double backward = limits.flow(line, -1);
    if (x.isDevice()) {
      boolean conducts = x.high() < POSITIVE_INFINITY;
      first[line] = circuit.addRay("UP", line, x.low(), 1, 0, forward);
      circuit.addRay("VP", line, x.high(), 1, 0, conducts ? forward : limits.drop(line));
      circuit.addRay("UN", line, x.low(), -1, 0, backward);
      circuit.addRay("VN", line, x.high(), -1, 0, conducts ? backward : limits.drop(line));
      model.addBinary("D", line);
    } else if (x.conducts()) {
      first[line] = circuit.addRay("F", line, x.rest(), 1, -backward, forward);
    } else if (!grid.network().lines().get(line).open()) {
      first[line] = circuit.addAtRest(line);
    }
  }

  private void addRows(int line) {
    Reactance x = grid.reactance(line);
    boolean conducts = x.high() < POSITIVE_INFINITY;
    for (int way : new int[] {1, -1}) {
      int low = first[line] + (way > 0 ? 0 : 2);
      addSwitch(
          way > 0 ? "cp" : "cn",
          line,
          way,
          Terms.of(1, low).plus(conducts ? 1 : 0, low + 1),
          limits.flow(line, way));
      if (!conducts) {
        addSwitch(
            way > 0 ? "mp" : "mn",
            line,
            way,
            Terms.of(x.low(), low).plus(1, low + 1),
            limits.drop(line));
      }
    }
  }

  private void addSwitch(String family, int line, int way, Terms sum, double limit) {
    if (limit < POSITIVE_INFINITY) {
      model.addRow(
          family,
          line,
          NEGATIVE_INFINITY,
          sum.plus(-way * limit, binary(line)),
          way > 0 ? 0 : limit);
    }
  }

  /** The model with its binaries. */
  public DirectionMip mip() {
    return new DirectionMip(
        circuit,
        Arrays.stream(grid.devices())
            .boxed()
            .collect(Collectors.toMap(line -> line, this::binary)));
  }

  /** The first device with an infinite limit, whose direction the binary does not decide. */
  OptionalInt unlimitedDevice() {
    return Arrays.stream(grid.devices())
        .filter(line -> largestLimit(line) == POSITIVE_INFINITY)
        .findFirst();
  }

  /** Whether the limits are small enough for an engine's branch and bound to be trusted. */
  public boolean suitsBinaries() {
    return limits.supply() < POSITIVE_INFINITY
        && Arrays.stream(grid.devices()).allMatch(line -> largestLimit(line) <= LARGEST_SAFE_LIMIT);
  }

  private double largestLimit(int line) {
    return Arrays.stream(widest, first[line], first[line] + PARTS).max().orElseThrow();
  }

  /** The laws and the model. */
  public Circuit circuit() {
    return circuit;
  }

  /** The column of a device's binary d. */
  public int binary(int line) {
    return first[line] + PARTS;
  }

  /** A device's forward flow, which is its flow where d = 1 and 0 where d = 0. */
  public Terms forwardFlow(int line) {
    return Terms.of(1, first[line])
        .plus(grid.reactance(line).high() < POSITIVE_INFINITY ? 1 : 0, first[line] + 1);
  }

  /** The columns' values for an answer that runs its lines in these directions. */
  public double[] values(List<BusState> buses, List<LineState> lines, BitSet backward) {
    double[] values = new double[model.columns().size()];
    circuit.writeBuses(buses, values);
    double degrees = grid.units().degrees(grid.network());
    IntToDoubleFunction angle = bus -> buses.get(bus).angle().orElseThrow() / degrees;
    for (int line = 0; line < grid.lines(); line++) {
      Reactance x = grid.reactance(line);
      double flow = lines.get(line).flow() / grid.units().power();
      double drop =
          angle.applyAsDouble(grid.graph().from(line))
              - angle.applyAsDouble(grid.graph().to(line))
              - grid.shift(line);
      if (x.isDevice()) {
        boolean conducts = x.high() < POSITIVE_INFINITY;
        double extraDrop = Math.max(0, Math.abs(drop) - x.low() * Math.abs(flow));
        int low = first[line] + (backward.get(line) ? 2 : 0);
        values[low + 1] =
            conducts ? Math.min(Math.abs(flow), extraDrop / (x.high() - x.low())) : extraDrop;
        values[low] = Math.abs(flow) - (conducts ? values[low + 1] : 0);
        values[binary(line)] = backward.get(line) ? 0 : 1;
      } else if (!grid.network().lines().get(line).open()) {
        values[first[line]] = x.conducts() ? flow : drop;
      }
    }
    return values;
  }

  /** The rows that tie a line to its binary; none for a line without a device. */
  public IntStream rowsOf(int line) {
    return IntStream.range(firstRow[line], firstRow[line + 1]);
  }

  /** Holds some devices to one direction, and leaves the others their hull. */
  public void restrict(BitSet forward, BitSet backward) {
    for (int line : grid.devices()) {
      for (int part = 0; part < PARTS; part++) {
        int column = first[line] + part;
        model
            .columns()
            .bound(column, 0, (part < 2 ? backward : forward).get(line) ? 0 : widest[column]);
      }
    }
  }
}
