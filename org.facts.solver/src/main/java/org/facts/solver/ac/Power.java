package org.facts.solver.ac;

import java.io.Serializable;

/**
 * A complex power.
 *
 * @param real in MW
 * @param reactive in MVAr
 */
public record Power(double real, double reactive) implements Serializable {
  /** No power. */
  public static final Power ZERO = new Power(0, 0);

  /** Drops the sign of a zero. */
  public Power {
    real += 0.0;
    reactive += 0.0;
  }

  /** The apparent power, in MVA. */
  public double apparent() {
    return Math.hypot(real, reactive);
  }

  /** The sum of this and another. */
  public Power plus(Power other) {
    return new Power(real + other.real, reactive + other.reactive);
  }

  /** This power scaled. A factor of 0 also switches off what is unlimited. */
  public Power times(double factor) {
    return factor == 0 ? ZERO : new Power(real * factor, reactive * factor);
  }
}
