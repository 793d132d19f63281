package org.facts.solver.ac;

import java.io.Serializable;

/**
 * The reactive power that the converters of a link can feed in while it is in service. Its real
 * power has no losses, as in the network.
 *
 * @param from at the link's first bus
 * @param to at its second
 * @param flow the MW from the first to the second in the source, which serves only an export
 */
public record AcLink(ReactiveRange from, ReactiveRange to, double flow) implements Serializable {
  /** A link that exchanges no reactive power. */
  public static final AcLink PLAIN = new AcLink(ReactiveRange.NONE, ReactiveRange.NONE);

  /** A link whose source has no flow. */
  public AcLink(ReactiveRange from, ReactiveRange to) {
    this(from, to, 0);
  }
}
