package org.facts.solver.security;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.facts.solver.Solution;

/**
 * A secure answer, beside those that show what the devices gain and what security costs.
 *
 * @param secure the secure answer to the problem that was asked
 * @param atRest the secure answer with every device at rest; for MPF it is {@code secure}
 * @param unsecured the answer to the same problem without any outage
 */
public record SecurityComparison(SecureSolution secure, SecureSolution atRest, Solution unsecured)
    implements Serializable {
  /**
   * The value that security costs; empty unless both answers have a finite value. Unless both are
   * optimal it may be far off.
   */
  public OptionalDouble cost() {
    return excess(unsecured.value(), secure.value());
  }

  /** The least that security is proven to cost; empty where {@link #cost} is. */
  public OptionalDouble leastCost() {
    return excess(unsecured.value(), secure.bound());
  }

  /** The most that security can cost; empty where {@link #cost} is. */
  public OptionalDouble mostCost() {
    return excess(unsecured.bound(), secure.value());
  }

  private OptionalDouble excess(OptionalDouble withoutSecurity, OptionalDouble withSecurity) {
    return secure.status().hasAnswer() && unsecured.status().hasAnswer()
        ? OptionalDouble.of(Math.max(0, withoutSecurity.orElseThrow() - withSecurity.orElseThrow()))
        : OptionalDouble.empty();
  }
}
