package org.facts.solver.ac;

import java.io.Serializable;

/**
 * A limit that is broken at the point that came nearest to keeping them all.
 *
 * @param kind which limit it is. Power that a bus lacks, or cannot get rid of, counts against its
 *     limits of generation, which are 0 without a generator
 * @param index of the bus, line or link in the network, as {@link AcLimit.Kind#element()} says
 * @param value what the point has, in the kind's unit
 * @param limit what is allowed
 */
public record AcViolation(AcLimit.Kind kind, int index, double value, double limit)
    implements Serializable {
  /** How far the value is beyond the limit, in the kind's unit. */
  public double excess() {
    return Math.abs(value - limit);
  }
}
