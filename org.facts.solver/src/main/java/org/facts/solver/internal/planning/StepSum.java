package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.facts.solver.internal.lp.Tolerances;

/**
 * The values of some steps of a repair, added up. Two are compared first by how many steps lack an
 * answer and then by their sums, so that a search can leave infeasible steps behind.
 */
record StepSum(long missing, double sum) {
  /** Adds values, of which −∞ stands for no answer. */
  static StepSum of(DoubleStream values) {
    double[] all = values.toArray();
    return new StepSum(
        Arrays.stream(all).filter(value -> value == NEGATIVE_INFINITY).count(),
        Arrays.stream(all).filter(value -> value > NEGATIVE_INFINITY).sum());
  }

  boolean exceeds(StepSum other) {
    return missing == other.missing ? Tolerances.exceeds(sum, other.sum) : missing < other.missing;
  }

  /** The sum, or −∞ if a step has no answer. */
  double value() {
    return missing > 0 ? NEGATIVE_INFINITY : sum;
  }
}
