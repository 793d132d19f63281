package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.facts.solver.internal.lp.Tolerances;

/**
 * The values of some steps of a repair, added up. Fewer steps without an answer count for more than
 * any sum, so that a search finds its way out of infeasible steps.
 */
record Total(long missing, double sum) {
  /** Adds values, of which −∞ stands for no answer. */
  static Total of(DoubleStream values) {
    double[] all = values.toArray();
    return new Total(
        Arrays.stream(all).filter(value -> value == NEGATIVE_INFINITY).count(),
        Arrays.stream(all).filter(value -> value > NEGATIVE_INFINITY).sum());
  }

  boolean exceeds(Total other) {
    return missing == other.missing ? Tolerances.exceeds(sum, other.sum) : missing < other.missing;
  }

  /** The sum, or −∞ if a step has no answer. */
  double value() {
    return missing > 0 ? NEGATIVE_INFINITY : sum;
  }
}
