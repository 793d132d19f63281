package org.facts.solver.ac;

import java.io.Serializable;

/**
 * An admittance to earth, in per unit: MATPOWER's Gs and Bs over the base.
 *
 * @param conductance positive where it consumes real power
 * @param susceptance positive for a capacitor, which feeds in reactive power
 */
public record Admittance(double conductance, double susceptance) implements Serializable {
  /** No shunt. */
  public static final Admittance ZERO = new Admittance(0, 0);

  /** Checks the values, and drops the sign of a zero. */
  public Admittance {
    if (!(Double.isFinite(conductance) && Double.isFinite(susceptance))) {
      throw new IllegalArgumentException("A shunt's conductance and susceptance must be finite");
    }
    conductance += 0.0;
    susceptance += 0.0;
  }

  /** This and another in parallel. */
  public Admittance plus(Admittance other) {
    return new Admittance(conductance + other.conductance, susceptance + other.susceptance);
  }
}
