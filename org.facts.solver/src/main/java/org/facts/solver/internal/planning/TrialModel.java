package org.facts.solver.internal.planning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.LpResult;

/**
 * MVF of a scene for any choice, which changes only bounds.
 *
 * <p>A device has the columns of {@link org.facts.solver.internal.formulation.DirectedModel}: F at
 * rest, U at its lowest reactance and V at its highest. Until it is placed, U = V = 0. An opened
 * line has F = U = V = 0 and a free drop W, which needs no big M however the network splits.
 */
final class TrialModel {
  private static final double ZERO = 1e-9;

  private final Scene scene;
  private final Grid grid;
  private final Circuit circuit;
  private final Axis columns;

  /** For each line, its columns that carry flow, F first. */
  private final int[][] parts;

  private final int[] freeDrop;
  private final int[] variable;

  /** Most candidates are never tried, so a device gets its capacity row on first use. */
  private final BitSet capped = new BitSet();

  TrialModel(Scene scene) {
    this.scene = scene;
    grid = scene.grid();
    circuit = new Circuit(grid);
    columns = circuit.model().columns();
    parts = new int[grid.lines()][];
    freeDrop = new int[grid.lines()];
    for (int line = 0; line < grid.lines(); line++) {
      Reactance x = grid.reactance(line);
      int rest = circuit.addAtRest(line);
      parts[line] =
          x.isDevice()
              ? new int[] {
                rest,
                circuit.addRay("U", line, x.low(), 1, 0, 0),
                circuit.addRay("V", line, x.high(), 1, 0, 0)
              }
              : new int[] {rest};
      if (scene.isSwitchable(line)) {
        // A line that carries nothing at rest has a column named W already.
        String family = x.rest() < POSITIVE_INFINITY ? "W" : "O";
        freeDrop[line] = circuit.addRay(family, line, POSITIVE_INFINITY, 1, 0, 0);
      }
    }
    variable =
        IntStream.range(0, grid.lines())
            .filter(line -> parts[line].length > 1 || scene.isSwitchable(line))
            .toArray();
    circuit.addBalance();
    circuit.addLoops(Circuit.Loops.CYCLES);
  }

  Circuit circuit() {
    return circuit;
  }

  /** Makes the model that of a choice. */
  void set(BitSet chosen, BitSet backward) {
    rest(chosen);
    for (int line : grid.devices()) {
      if (scene.isDevice(line, chosen)) {
        direct(line, backward.get(line));
      }
    }
  }

  /** Makes the model that of the chosen lines, with every device at rest. */
  void rest(BitSet chosen) {
    for (int line : variable) {
      boolean open = scene.isSwitchable(line) && chosen.get(line);
      for (int column : parts[line]) {
        columns.bound(column, 0, 0);
      }
      if (scene.isSwitchable(line)) {
        within(freeDrop[line], open ? POSITIVE_INFINITY : 0);
      }
      if (!open) {
        boolean carries = grid.reactance(line).rest() < POSITIVE_INFINITY;
        within(parts[line][0], carries ? grid.capacity(line) : POSITIVE_INFINITY);
      }
    }
  }

  private void within(int column, double limit) {
    columns.bound(column, -limit, limit);
  }

  /** With both bounds finite, the last basis stays dual feasible, which makes a restart short. */
  private void direct(int line, boolean backward) {
    double capacity = grid.capacity(line);
    for (int column : parts[line]) {
      double limit = grid.reactance(line).high() < POSITIVE_INFINITY ? capacity : POSITIVE_INFINITY;
      columns.bound(column, backward ? -limit : 0, backward ? 0 : limit);
    }
    if (!capped.get(line)) {
      capped.set(line);
      circuit.model().addRow("cap", line, -capacity, circuit.flow(line), capacity);
    }
  }

  /** The devices that carry nothing and whose reduced costs favour the other direction. */
  BitSet betterReversed(BitSet chosen, BitSet backward, LpResult result) {
    BitSet reversed = new BitSet();
    for (int line : grid.devices()) {
      int way = backward.get(line) ? 1 : -1;
      reversed.set(
          line,
          scene.isDevice(line, chosen)
              && IntStream.of(parts[line]).allMatch(at -> Math.abs(result.values()[at]) <= ZERO)
              && IntStream.of(parts[line])
                  .anyMatch(at -> way * result.reducedCost(at) > 10 * ZERO));
    }
    return reversed;
  }

  /** The directions of a solution, which for its devices are those that it was given. */
  BitSet backward(BitSet chosen, BitSet given, LpResult result) {
    BitSet backward = circuit.read(result.values()).backward();
    for (int line : grid.devices()) {
      if (scene.isDevice(line, chosen)) {
        backward.set(line, given.get(line));
      }
    }
    return backward;
  }

  /**
   * What choosing a line would gain if the duals and its flow F stayed as they are. With π the
   * price of its drop, a device gains π F (x' − x) at the better end x' of its range. Opening is
   * rated by π F x, the gain per share by which the line's reactance rises.
   */
  double promise(int line, LpResult result) {
    if (!scene.isCandidate(line)) {
      return 0;
    }
    double price = circuit.dropPrice(line, result);
    double drop = circuit.drop(line).at(result.values());
    if (scene.isSwitchable(line)) {
      return price * drop;
    }
    Reactance x = grid.reactance(line);
    return price * drop * ((price * drop > 0 ? x.high() : x.low()) / x.rest() - 1);
  }
}
