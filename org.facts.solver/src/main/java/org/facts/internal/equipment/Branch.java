package org.facts.internal.equipment;

/**
 * A line, a switch or one winding of a transformer, in per unit of the system's base and of its
 * buses' base voltages:
 *
 * <pre>
 * from ──┬── ratio∠shift : 1 ── r + jx ──┬── to
 *      shunt                           shunt
 * </pre>
 */
public final class Branch extends Connection<Branch> {
  final double resistance;
  final double reactance;
  double ratio = 1;
  double shift;
  double minShift;
  double maxShift;
  double minReactance;
  double maxReactance;
  double fromConductance;
  double fromSusceptance;
  double toConductance;
  double toSusceptance;
  double rating = Double.NaN;
  double emergencyRating = Double.NaN;

  Branch(Node from, Node to, double resistance, double reactance) {
    super(from, to);
    this.resistance = resistance;
    this.reactance = reactance;
    minReactance = reactance;
    maxReactance = reactance;
  }

  /** Makes it a transformer. A positive shift, in degrees, lowers the flow from {@code from}. */
  public Branch tap(double value, double degrees) {
    ratio = value;
    shift = degrees;
    return this;
  }

  /** Makes it a phase shifter. The ends, in degrees, come in either order. */
  public Branch shiftRange(double one, double other) {
    minShift = Math.min(one, other);
    maxShift = Math.max(one, other);
    return this;
  }

  /**
   * Makes it a series compensator that moves from its own reactance to this one, or to 0 if that
   * comes first.
   */
  public Branch reactanceTo(double value) {
    double end = value * reactance > 0 ? value : 0;
    minReactance = Math.min(minReactance, end);
    maxReactance = Math.max(maxReactance, end);
    return this;
  }

  /**
   * Adds an admittance at the bus {@code from}, outside the ratio, such as half of the charging.
   */
  public Branch shuntAtFrom(double conductance, double susceptance) {
    fromConductance += conductance;
    fromSusceptance += susceptance;
    return this;
  }

  /** Adds an admittance at the bus {@code to}. */
  public Branch shuntAtTo(double conductance, double susceptance) {
    toConductance += conductance;
    toSusceptance += susceptance;
    return this;
  }

  /** Sets its normal and its emergency rating, in MVA. 0, NaN or a placeholder stands for none. */
  public Branch ratings(double normal, double emergency) {
    rating = normal;
    emergencyRating = emergency;
    return this;
  }

  @Override
  Branch self() {
    return this;
  }
}
