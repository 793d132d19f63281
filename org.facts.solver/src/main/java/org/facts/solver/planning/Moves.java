package org.facts.solver.planning;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.facts.solver.Solution;

/**
 * What a few devices gain when all others stay at rest.
 *
 * @param plan the lines to move for each number of moves. Its first step is MPF
 * @param allDevices MFF of the network, with any number of moves. Its value is at least the plan's
 */
public record Moves(Plan plan, Solution allDevices) implements Serializable {
  /** The settings and flows of the plan's best step. */
  public Solution solution() {
    return plan.solutions().get(0);
  }

  /**
   * A step's gain over MPF, as a fraction of the gain found with all devices. Empty where they gain
   * nothing, or where an answer is missing.
   */
  public OptionalDouble share(Step step) {
    Step atRest = plan.steps().get(0);
    OptionalDouble gain = step.gainOver(atRest);
    if (gain.isEmpty() || !allDevices.status().hasAnswer()) {
      return OptionalDouble.empty();
    }
    double base = atRest.value().orElseThrow();
    double whole = allDevices.value().orElseThrow() - base;
    return whole > 1e-6 * base
        ? OptionalDouble.of(Math.min(1, gain.getAsDouble() / whole))
        : OptionalDouble.empty();
  }
}
