package org.facts.solver.ac;

import java.io.Serializable;

/**
 * The AC data of a line, in MATPOWER's pi model. Start from {@link #PLAIN}.
 *
 * <pre>
 * from ──( tap, shift )──┬──[ r + jx ]──┬── to
 *                    fromShunt       toShunt
 * </pre>
 *
 * The network has the rest: the shift, the rating in MVA as the capacity, and the reactance as x =
 * 1 / (susceptance × tap). So a device, or a changed susceptance, changes x and nothing else.
 *
 * @param resistance r, in per unit
 * @param tap the voltage of the first bus over that behind the ideal transformer; 1 without one
 * @param fromShunt behind the transformer, like half of MATPOWER's charging
 * @param toShunt at the second bus
 * @param minAngle the least angle of the first bus less that of the second, in degrees, or −∞. It
 *     holds in AC even where the network has no angle limit
 * @param maxAngle the greatest, or ∞
 */
public record AcLine(
    double resistance,
    double tap,
    Admittance fromShunt,
    Admittance toShunt,
    double minAngle,
    double maxAngle)
    implements Serializable {
  /** A line with nothing but its reactance. */
  public static final AcLine PLAIN =
      new AcLine(
          0,
          1,
          Admittance.ZERO,
          Admittance.ZERO,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  /** Checks the values. */
  public AcLine {
    if (!Double.isFinite(resistance)) {
      throw new IllegalArgumentException("A line's resistance must be finite");
    }
    if (!(tap > 0 && Double.isFinite(tap))) {
      throw new IllegalArgumentException("A line's tap ratio must be finite and above 0");
    }
    if (!(minAngle <= maxAngle)) {
      throw new IllegalArgumentException(
          "The angle limits " + minAngle + " to " + maxAngle + " leave no angle between them");
    }
  }

  /** This line with another resistance, in per unit. */
  public AcLine withResistance(double value) {
    return new AcLine(value, tap, fromShunt, toShunt, minAngle, maxAngle);
  }

  /** This line with another tap ratio. */
  public AcLine withTap(double value) {
    return new AcLine(resistance, value, fromShunt, toShunt, minAngle, maxAngle);
  }

  /** This line with other shunts at its ends. */
  public AcLine withShunts(Admittance from, Admittance to) {
    return new AcLine(resistance, tap, from, to, minAngle, maxAngle);
  }

  /** This line with MATPOWER's total charging susceptance as its shunts, half at each end. */
  public AcLine withCharging(double susceptance) {
    Admittance half = new Admittance(0, susceptance / 2);
    return withShunts(half, half);
  }

  /** This line with other angle limits, in degrees. */
  public AcLine withAngleLimits(double min, double max) {
    return new AcLine(resistance, tap, fromShunt, toShunt, min, max);
  }
}
