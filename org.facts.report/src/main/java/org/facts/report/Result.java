package org.facts.report;

import org.facts.solver.Solution;

/**
 * A solution, as an entry of a report.
 *
 * @param scenario the name of the scenario that gave the solution's network; empty for none
 */
public record Result(String scenario, Solution solution) {
  /** A result outside any scenario. */
  public static Result of(Solution solution) {
    return new Result("", solution);
  }

  /** Such as "MFF" or "MFF in storm". */
  public String label() {
    return solution.problem().name() + (scenario.isEmpty() ? "" : " in " + scenario);
  }
}
