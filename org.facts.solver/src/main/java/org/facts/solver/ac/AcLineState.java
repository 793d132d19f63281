package org.facts.solver.ac;

import java.io.Serializable;

/**
 * What AC adds to the state of a line.
 *
 * @param from the power that enters the line at its first bus
 * @param to the power that enters it at its second
 * @param reactance the x that these flows have, in per unit: 1 / (susceptance × tap), but at least
 *     1e-5 in size. It is infinite for a susceptance of 0, which carries nothing
 */
public record AcLineState(Power from, Power to, double reactance) implements Serializable {
  /** The apparent power at the end that has more, in MVA. */
  public double apparent() {
    return Math.max(from.apparent(), to.apparent());
  }

  /** The real power that the line consumes, in MW. */
  public double losses() {
    return from.real() + to.real();
  }
}
