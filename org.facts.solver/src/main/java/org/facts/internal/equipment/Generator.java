package org.facts.internal.equipment;

/** A generator in service. What is not set is missing from the file. */
public final class Generator {
  final Node bus;
  final double output;
  Origin origin;
  double min;
  double rating;
  double minReactive = Double.NaN;
  double maxReactive = Double.NaN;
  double reactiveOutput;
  double setPoint = Double.NaN;

  /** As the file has it, until {@link Generation} has replaced the placeholders. */
  double max;

  Generator(Node bus, double max, double output) {
    this.bus = bus;
    this.max = max;
    this.output = output;
    this.origin = bus.origin;
  }

  /** Says where it is written. */
  public Generator at(Origin value) {
    origin = value;
    return this;
  }

  /** Sets its least output, in MW. That is outside the model, and gets a notice. */
  public Generator min(double value) {
    min = value;
    return this;
  }

  /** Sets the machine's rating, in MVA, which stands in for a placeholder limit. */
  public Generator rating(double value) {
    rating = value > 0 && value < Placeholders.IMPLAUSIBLE ? value : 0;
    return this;
  }

  /** Sets its reactive limits and its stored reactive output, in Mvar. NaN stands for none. */
  public Generator reactive(double least, double greatest, double stored) {
    minReactive = least;
    maxReactive = greatest;
    reactiveOutput = Double.isFinite(stored) ? stored : 0;
    return this;
  }

  /** Sets the voltage that it holds at its own bus, in per unit. */
  public Generator setPoint(double value) {
    setPoint = value;
    return this;
  }
}
