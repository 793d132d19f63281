package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Terms;

/**
 * MPF and MVF in one model, so that each restarts from the other's basis.
 *
 * <p>A device's flow is the sum of three parts: F at its nominal reactance, U at the lowest and V
 * at the highest. While all three have one sign, they reach exactly the flows and drops of that
 * direction. With U = V = 0 and F of either sign, the device is at rest. So a choice of direction
 * changes only bounds. Each device has one row, −C ≤ F + U + V ≤ C.
 */
public final class DirectedModel {
  private static final double ZERO = 1e-9;

  private final Grid grid;
  private final Circuit circuit;
  private final Axis columns;
  private final int[] rest;
  private final int[] low;
  private final int[] high;
  private final int[] capacityRow;

  /** Builds the model with every device at rest, which is MPF. */
  public DirectedModel(Grid grid, Circuit.Loops loops) {
    this.grid = grid;
    circuit = new Circuit(grid);
    columns = circuit.model().columns();
    rest = new int[grid.lines()];
    low = new int[grid.lines()];
    high = new int[grid.lines()];
    capacityRow = new int[grid.lines()];
    Arrays.setAll(rest, circuit::addAtRest);
    for (int line : grid.devices()) {
      low[line] = circuit.addRay("U", line, grid.reactance(line).low(), 1, 0, 0);
      high[line] = circuit.addRay("V", line, grid.reactance(line).high(), 1, 0, 0);
    }
    circuit.addBalance();
    circuit.addLoops(loops);
    for (int line : grid.devices()) {
      capacityRow[line] =
          circuit
              .model()
              .addRow("cap", line, -grid.capacity(line), circuit.flow(line), grid.capacity(line));
    }
  }

  /** MF: every closed line carries any flow within its capacity, whatever its susceptance. */
  public static DirectedModel withoutPowerLaw(Grid grid) {
    return new DirectedModel(
        grid.with(line -> Susceptance.fixed(POSITIVE_INFINITY)), Circuit.Loops.NONE);
  }

  /** The laws and the model. */
  public Circuit circuit() {
    return circuit;
  }

  /** Lets every device take any value of its range, in the given direction: MVF. */
  public void direct(BitSet backward) {
    direct(backward, new BitSet());
  }

  /** As {@link #direct(BitSet)}, but holds some devices at rest, in either direction. */
  public void direct(BitSet backward, BitSet resting) {
    for (int line : grid.devices()) {
      for (int column : parts(line)) {
        double reach = resting.get(line) && column != rest[line] ? 0 : POSITIVE_INFINITY;
        columns.bound(
            column,
            resting.get(line) || backward.get(line) ? -reach : 0,
            resting.get(line) || !backward.get(line) ? reach : 0);
      }
    }
  }

  /** The devices with neither flow nor drop. */
  public BitSet idle(LpResult result) {
    BitSet idle = new BitSet();
    double[] values = result.values();
    for (int line : grid.devices()) {
      idle.set(
          line,
          Math.abs(values[rest[line]]) + Math.abs(values[low[line]]) + Math.abs(values[high[line]])
              <= ZERO);
    }
    return idle;
  }

  /** The idle devices whose reduced costs favour the other direction. */
  public BitSet betterReversed(BitSet backward, LpResult result) {
    BitSet reversed = idle(result);
    for (int line = reversed.nextSetBit(0); line >= 0; line = reversed.nextSetBit(line + 1)) {
      int way = backward.get(line) ? 1 : -1;
      reversed.set(
          line,
          Arrays.stream(parts(line))
              .anyMatch(column -> way * result.reducedCost(column) > 10 * ZERO));
    }
    return reversed;
  }

  /** The objective −Σ (|U| + |V|) for these directions: it is 0 with every device at rest. */
  public Terms calm(BitSet backward) {
    Terms objective = new Terms();
    for (int line : grid.devices()) {
      Reactance x = grid.reactance(line);
      int way = backward.get(line) ? -1 : 1;
      objective
          .plus(x.low() < x.rest() ? -way : 0, low[line])
          .plus(x.high() > x.rest() ? -way : 0, high[line]);
    }
    return objective;
  }

  /** The gain in the objective per unit of a line's capacity. */
  public double capacityPrice(int line, LpResult result) {
    if (grid.reactance(line).isDevice()) {
      return Math.abs(result.dual(capacityRow[line]));
    }
    return grid.reactance(line).conducts() ? Math.abs(result.reducedCost(rest[line])) : 0;
  }

  /** Changes the capacity of a line that conducts; for a device, once it is directed. */
  public void setCapacity(int line, double capacity) {
    if (grid.reactance(line).isDevice()) {
      circuit.model().rows().bound(capacityRow[line], -capacity, capacity);
    } else {
      columns.bound(rest[line], -capacity, capacity);
    }
  }

  private int[] parts(int line) {
    return new int[] {rest[line], low[line], high[line]};
  }
}
