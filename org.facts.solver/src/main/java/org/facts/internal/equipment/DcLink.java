package org.facts.internal.equipment;

/** A DC line with its two converters. */
public final class DcLink extends Connection<DcLink> {
  final double min;
  final double max;
  double flow;
  double minReactiveFrom;
  double maxReactiveFrom;
  double minReactiveTo;
  double maxReactiveTo;

  DcLink(Node from, Node to, double min, double max) {
    super(from, to);
    this.min = min;
    this.max = max;
  }

  /** Sets its stored flow from {@code from}, in MW. NaN stands for none. */
  public DcLink flow(double value) {
    flow = Double.isFinite(value) ? value + 0.0 : 0;
    return this;
  }

  /** Sets the Mvar that the converter at {@code from} can give. By default it gives none. */
  public DcLink reactiveAtFrom(double least, double greatest) {
    minReactiveFrom = least;
    maxReactiveFrom = greatest;
    return this;
  }

  /** Sets the Mvar that the converter at {@code to} can give. By default it gives none. */
  public DcLink reactiveAtTo(double least, double greatest) {
    minReactiveTo = least;
    maxReactiveTo = greatest;
    return this;
  }

  @Override
  DcLink self() {
    return this;
  }
}
