package org.facts.report;

import java.util.Optional;
import org.facts.solver.Solution;
import org.facts.solver.planning.Plan;

/**
 * A solution, as an entry of a report.
 *
 * @param scenario the name of the scenario that gave the solution's network; empty for none
 * @param plan the placement or switching that gave the solution's network, if any
 */
public record Result(String scenario, Solution solution, Optional<Plan> plan) {
  /** A result of the network as it is. */
  public Result(String scenario, Solution solution) {
    this(scenario, solution, Optional.empty());
  }

  /** A result outside any scenario. */
  public static Result of(Solution solution) {
    return new Result("", solution);
  }

  /** Such as "MFF", "MFF in storm" or "MFF with 2 lines opened". */
  public String label() {
    return solution.problem().name()
        + (scenario.isEmpty() ? "" : " in " + scenario)
        + plan.map(made -> " with " + PlanSummary.of(made).action()).orElse("");
  }
}
