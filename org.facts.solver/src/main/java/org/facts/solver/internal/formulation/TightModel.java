package org.facts.solver.internal.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.Terms;

/**
 * MFF with each device as the convex hull of its two directions.
 *
 * <p>A device has four columns, all at least 0: flow forward at its lowest and highest reactance
 * (UP, VP), and the same backward (UN, VN). With C its flow limit and d its binary,
 *
 * <pre>UP + VP ≤ C d        UN + VN ≤ C (1 − d)</pre>
 *
 * Where the range starts at susceptance 0, VP and VN are drops without flow, and like rows hold the
 * drop of each direction to its limit. The relaxation, the hull LP, needs no d: it adds the rows.
 */
public final class TightModel {
  /** Past this, a limit times the engines' integrality tolerance is a real flow. */
  private static final double LARGEST_SAFE_LIMIT = 1e4;

  private final Grid grid;
  private final Limits limits;
  private final Circuit circuit;
  private final int[] first;

  /** Builds the columns and the laws. {@link #relaxed} or {@link #integral} completes the model. */
  private TightModel(Grid grid, Limits limits, Circuit.Loops loops) {
    this.grid = grid;
    this.limits = limits;
    circuit = new Circuit(grid);
    first = new int[grid.lines()];
    for (int line = 0; line < grid.lines(); line++) {
      Reactance x = grid.reactance(line);
      if (x.isDevice()) {
        first[line] = circuit.addRay("UP", line, x.low(), 1, 0, POSITIVE_INFINITY);
        circuit.addRay("VP", line, x.high(), 1, 0, POSITIVE_INFINITY);
        circuit.addRay("UN", line, x.low(), -1, 0, POSITIVE_INFINITY);
        circuit.addRay("VN", line, x.high(), -1, 0, POSITIVE_INFINITY);
      } else {
        circuit.addAtRest(line);
      }
    }
    circuit.addBalance();
    circuit.addLoops(loops);
  }

  /** The hull LP. It takes any limits, also infinite ones. */
  public static TightModel relaxed(Grid grid, Limits limits) {
    TightModel tight = new TightModel(grid, limits, Circuit.Loops.CYCLES);
    for (int line : grid.devices()) {
      for (Share share : tight.shares(line)) {
        if (share.limit() < POSITIVE_INFINITY) {
          tight
              .circuit
              .model()
              .addRow(
                  share.family(),
                  line,
                  NEGATIVE_INFINITY,
                  share.forward().plus(1, share.backward()),
                  share.limit());
        }
      }
    }
    return tight;
  }

  /** The MIP. Every device needs finite limits. */
  public static DirectionMip integral(Grid grid, Limits limits, Circuit.Loops loops) {
    TightModel tight = new TightModel(grid, limits, loops);
    LinearModel model = tight.circuit.model();
    Map<Integer, Integer> binaries = new HashMap<>();
    for (int line : grid.devices()) {
      int forward = model.addBinary("D", line);
      binaries.put(line, forward);
      for (Share share : tight.shares(line)) {
        if (share.limit() == POSITIVE_INFINITY) {
          throw DirectionMip.noLimit(grid, line);
        }
        model.addRow(
            share.family() + "p",
            line,
            NEGATIVE_INFINITY,
            share.forward().plus(-share.limit(), forward),
            0);
        model.addRow(
            share.family() + "n",
            line,
            NEGATIVE_INFINITY,
            share.backward().plus(share.limit(), forward),
            share.limit());
      }
    }
    return new DirectionMip(tight.circuit, binaries);
  }

  /** Whether the limits are small enough for an engine's branch and bound to be trusted. */
  public static boolean suitsBinaries(Grid grid, Limits limits) {
    return Arrays.stream(grid.devices())
        .allMatch(
            line ->
                limits.flow(line) <= LARGEST_SAFE_LIMIT
                    && (grid.reactance(line).high() < POSITIVE_INFINITY
                        || limits.drop(line) <= LARGEST_SAFE_LIMIT));
  }

  /** The laws and the model. */
  public Circuit circuit() {
    return circuit;
  }

  /** Holds some devices to one direction, and leaves the others their hull. */
  public void restrict(BitSet forward, BitSet backward) {
    Axis columns = circuit.model().columns();
    for (int line : grid.devices()) {
      for (int part = 0; part < 4; part++) {
        columns.bound(
            first[line] + part,
            0,
            (part < 2 ? backward : forward).get(line) ? 0 : POSITIVE_INFINITY);
      }
    }
  }

  private List<Share> shares(int line) {
    Reactance x = grid.reactance(line);
    if (x.high() < POSITIVE_INFINITY) {
      return List.of(share("c", line, 1, 1, limits.flow(line)));
    }
    return List.of(
        share("c", line, 1, 0, limits.flow(line)), share("m", line, x.low(), 1, limits.drop(line)));
  }

  private Share share(String family, int line, double low, double high, double limit) {
    int column = first[line];
    return new Share(
        family,
        Terms.of(low, column).plus(high, column + 1),
        Terms.of(low, column + 2).plus(high, column + 3),
        limit);
  }

  /** A limit that a device's two directions share. */
  private record Share(String family, Terms forward, Terms backward, double limit) {}
}
