package org.facts.solver.internal.planning;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.facts.solver.Ending;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.Explanation;
import org.facts.solver.internal.answer.Result;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.search.Solve;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Step;

/** Turns the best selections into a plan, with a solution for each scenario. */
final class PlanFinish {
  private static final double LEAST_SECONDS = 0.3;
  private static final double MOST_SECONDS = 3;

  /** The share of the remaining time that is allotted. It is below 1 since a solve may run over. */
  private static final double SHARE = 0.7;

  /** The finished answer replaces the search's if their values agree to this relative tolerance. */
  private static final double SAME = 1e-8;

  private final PlanProblem problem;
  private final Incumbents incumbents;
  private final Deadline deadline;
  private final Ending ending;
  private final Step best;
  private final BitSet chosen = new BitSet();

  PlanFinish(PlanProblem problem, Incumbents incumbents, Deadline deadline, Ending ending) {
    this.ending = ending;
    this.problem = problem;
    this.incumbents = incumbents;
    this.deadline = deadline;
    best = incumbents.step(problem.allowed());
    best.lines().forEach(chosen::set);
  }

  static Solution solve(ScenarioGrid scenario, BitSet chosen, SolveOptions options) {
    return Solver.solve(scenario.changed(chosen), scenario.problem(), options);
  }

  Plan plan() {
    List<Solution> solutions =
        IntStream.range(0, problem.scenarios().size()).mapToObj(this::solution).toList();
    return new Plan(
        problem.measure(),
        best,
        IntStream.rangeClosed(0, chosen.cardinality()).mapToObj(incumbents::step).toList(),
        solutions,
        incumbents.seconds());
  }

  private Solution solution(int index) {
    ScenarioGrid scenario = problem.scenarios().get(index);
    int scenarios = problem.scenarios().size();
    double seconds =
        Math.max(
            LEAST_SECONDS / scenarios,
            Math.min(MOST_SECONDS, SHARE * deadline.remaining() / (scenarios - index)));
    SolveOptions options = problem.subproblemOptions(seconds).withCancellation(() -> false);
    if (!best.status().hasAnswer()) {
      // One scenario can leave the mean without a value while the others have an answer.
      if (scenarios > 1) {
        return solve(scenario, chosen, options);
      }
      Explanation conflict =
          best.status() == Status.INFEASIBLE
              ? Explanation.of(solve(scenario, chosen, options))
              : Explanation.NONE;
      return result(scenario, best.status(), Optional.empty(), best.bound(), conflict);
    }
    VerifiedPoint point = incumbents.points().get(index).orElseThrow();
    // Finishing leaves the devices near rest and finds the bottlenecks, if there is time for it.
    BitSet backward =
        incumbents.best(incumbents.budget()).orElseThrow().selection().backward().get(index);
    Solution finished =
        new Solve(scenario.changed(chosen), scenario.problem(), options).finish(backward);
    Optional<VerifiedPoint> same =
        Math.abs(finished.value().orElse(Double.NaN) - point.value()) <= SAME * point.value()
            ? ((Result) finished).answer()
            : Optional.empty();
    double value = same.orElse(point).value();
    // The bound is on the mean, so the whole gap of all scenarios could lie in this one.
    double open = scenarios * (best.bound().orElseThrow() - best.value().orElseThrow());
    boolean optimal =
        scenarios == 1 ? best.status() == Status.OPTIMAL : open <= options.gap() * value;
    return result(
        scenario,
        optimal ? Status.OPTIMAL : Status.FEASIBLE,
        same.or(() -> Optional.of(point)),
        OptionalDouble.of(value + open),
        same.isPresent() ? Explanation.of(finished) : Explanation.NONE);
  }

  private Solution result(
      ScenarioGrid scenario,
      Status status,
      Optional<VerifiedPoint> point,
      OptionalDouble bound,
      Explanation explanation) {
    return new Result(
        scenario.answered(chosen),
        scenario.problem(),
        status,
        status.isProven() ? Ending.COMPLETED : ending,
        point,
        bound,
        explanation,
        problem.engine(),
        incumbents.seconds());
  }
}
