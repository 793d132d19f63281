package org.facts.dsl.ide;

import java.util.Optional;
import org.facts.report.Display;
import org.facts.report.PlanSummary;
import org.facts.report.Summary;
import org.facts.solver.Solution;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.SwitchingComparison;

/**
 * The solution of a {@link Question}.
 *
 * @param solution with a plan, that of its first scenario
 * @param mpf where the solution sets devices, the MPF to compare it with
 * @param plan the devices placed or the lines opened, where that was asked
 * @param comparison for switching together with devices, what each gains alone
 */
public record Answer(
    Solution solution,
    Optional<Solution> mpf,
    Optional<Plan> plan,
    Optional<SwitchingComparison> comparison) {
  /** An answer about the network as it is. */
  public Answer(Solution solution, Optional<Solution> mpf) {
    this(solution, mpf, Optional.empty(), Optional.empty());
  }

  static Answer of(Plan plan, Optional<SwitchingComparison> comparison) {
    return new Answer(plan.solutions().get(0), Optional.empty(), Optional.of(plan), comparison);
  }

  /** Such as "supply 5 MW of 30 · +25% over MPF · gap 0% · highs". */
  public String summary() {
    return plan.map(made -> PlanSummary.of(made).headline() + " · ").orElse("")
        + Summary.of(solution, mpf.stream().toList()).headline()
        + comparison.map(Answer::apart).orElse("");
  }

  private static String apart(SwitchingComparison comparison) {
    return " · switching alone "
        + Display.megawatts(comparison.switchingAlone().best().supply())
        + " · devices alone "
        + Display.megawatts(comparison.devicesAlone().supply());
  }

  /** What the status means, and without an answer what to do about it. */
  public String explanation() {
    return Summary.of(solution, mpf.stream().toList()).explanation();
  }
}
