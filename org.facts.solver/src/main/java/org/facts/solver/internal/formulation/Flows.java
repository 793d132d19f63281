package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;

/** What a model's solution says of each line and bus, in model units. Not yet verified. */
public final class Flows {
  private final Circuit circuit;
  private final double[] values;

  Flows(Circuit circuit, double[] values) {
    this.circuit = circuit;
    this.values = values;
  }

  /** The grid of the model. */
  public Grid grid() {
    return circuit.grid();
  }

  /** A line's flow F. */
  public double flow(int line) {
    return circuit.flow(line).at(values);
  }

  /** A line's drop Δ. */
  public double drop(int line) {
    return circuit.drop(line).at(values);
  }

  /** A bus's generation. */
  public double generation(int bus) {
    return valueOf(circuit.generationColumn(bus));
  }

  /** A bus's served load. */
  public double load(int bus) {
    return valueOf(circuit.loadColumn(bus));
  }

  /** The lines that run backward: by their flow, or without one by their drop. */
  public BitSet backward() {
    BitSet backward = new BitSet();
    for (int line = 0; line < grid().lines(); line++) {
      double flow = flow(line);
      backward.set(
          line,
          Math.abs(flow) > 1e-9 ? flow < 0 : grid().reactance(line).sign() * drop(line) < -1e-9);
    }
    return backward;
  }

  /** How far a device's drop is from any that its range allows at its flow. */
  public double violation(int line) {
    Reactance x = grid().reactance(line);
    double flow = flow(line);
    double drop = x.sign() * drop(line);
    if (x.high() == POSITIVE_INFINITY && Math.abs(flow) <= 1e-9) {
      return 0;
    }
    double along = flow < 0 ? -drop : drop;
    return Math.max(
        0, Math.max(x.low() * Math.abs(flow) - along, along - x.high() * Math.abs(flow)));
  }

  private double valueOf(int column) {
    return column < 0 ? 0 : values[column];
  }
}
