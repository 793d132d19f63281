package org.facts.report;

import java.util.Optional;
import org.facts.report.diagram.Notes;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Recovery;

/**
 * A solution, as an entry of a report.
 *
 * @param scenario the name of the scenario that gave the solution's network; empty for none
 * @param plan the placement, switching or choice of moves that gave the solution, if any
 * @param context what else was found with it, if anything
 */
public record Result(
    String scenario, Solution solution, Optional<Plan> plan, Optional<Context> context) {
  /** A result with nothing beside its plan. */
  public Result(String scenario, Solution solution, Optional<Plan> plan) {
    this(scenario, solution, plan, Optional.empty());
  }

  /** A result of the network as it is. */
  public Result(String scenario, Solution solution) {
    this(scenario, solution, Optional.empty());
  }

  /** A result outside any scenario. */
  public static Result of(Solution solution) {
    return new Result("", solution);
  }

  /** This result with what else was found. */
  public Result with(Context found) {
    return new Result(scenario, solution, plan, Optional.of(found));
  }

  /** Its context, if that is of this kind. */
  public <C extends Context> Optional<C> context(Class<C> kind) {
    return context.filter(kind::isInstance).map(kind::cast);
  }

  /** Such as "MFF", "AC MFF in storm", "MFF with 2 lines opened" or "MFF after 3 repairs". */
  public String label() {
    Problem problem = solution.problem();
    return context.map(found -> found.title(problem)).orElse(problem.name())
        + (scenario.isEmpty() ? "" : " in " + scenario)
        + plan.map(made -> " with " + PlanSummary.of(made).action()).orElse("")
        + (repairs() == 0 ? "" : " after " + Display.count(repairs(), "repair"));
  }

  /** As {@link #label}, but the result that has a {@link #recovery} is "4 repairs in storm". */
  public String title() {
    return recovery()
        .map(
            it ->
                Display.count(it.order().size(), "repair")
                    + (scenario.isEmpty() ? "" : " in " + scenario))
        .orElseGet(this::label);
  }

  /** The {@link Solution#verdict}, or the same words for its whole {@link #recovery}. */
  public String verdict() {
    return recovery().map(all -> all.ending().verdict(all.status())).orElseGet(solution::verdict);
  }

  /** The whole recovery, if this is step 0 of a repair: the damaged network. */
  public Optional<Recovery> recovery() {
    return context(Context.AfterRepairs.class)
        .filter(after -> after.step() == 0)
        .map(Context.AfterRepairs::recovery);
  }

  /** What its diagram points out: the order of repairs, or else what holds the solution back. */
  public Notes notes() {
    return context(Context.AfterRepairs.class)
        .map(after -> Notes.of(after.recovery()))
        .orElseGet(() -> Notes.of(solution));
  }

  /** Whether it answers a question with AC, security, few moves or repairs. */
  public boolean isVariant() {
    return context.filter(found -> !(found instanceof Context.MostOfTheGain)).isPresent();
  }

  /** The number of lost lines and links that have been closed again for this result. */
  public int repairs() {
    return context(Context.AfterRepairs.class).map(Context.AfterRepairs::step).orElse(0);
  }
}
