package org.facts.solver.ac;

import java.io.Serializable;

/**
 * The reactive power that the converters of a link can feed in while it is in service. Its real
 * power has no losses, as in the network.
 *
 * @param from at the link's first bus
 * @param to at its second
 */
public record AcLink(ReactiveRange from, ReactiveRange to) implements Serializable {
  /** A link that exchanges no reactive power. */
  public static final AcLink PLAIN = new AcLink(ReactiveRange.NONE, ReactiveRange.NONE);
}
