package org.facts.solver;

import java.util.OptionalDouble;

/**
 * The state of a running solve.
 *
 * @param seconds since it started
 * @param supply the best verified supply so far, in MW
 * @param bound the best proven bound so far, in MW; infinite until there is one
 */
public record Progress(double seconds, OptionalDouble supply, double bound) {
  /** (bound − supply) / supply; empty until there is a supply. */
  public OptionalDouble gap() {
    return supply.isPresent()
        ? OptionalDouble.of(gap(supply.getAsDouble(), bound))
        : OptionalDouble.empty();
  }

  static double gap(double supply, double bound) {
    return bound <= supply ? 0 : (bound - supply) / supply;
  }
}
