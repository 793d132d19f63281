package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.internal.solving.BesideMpf;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.answer.Explanation;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.planning.Moves;
import org.facts.solver.planning.Plan;

/**
 * A few moves are a placement among the devices that are there. MFF is solved first: its gain is
 * the whole gain, its bound holds for every choice, and its moves may be few enough.
 */
public final class MoveSearch {
  /** MFF gets the time divided by this, or half the time where every device may move. */
  private static final int MFF_SHARE = 6;

  private MoveSearch() {}

  /** Chooses at most so many lines to move. */
  public static Moves moves(Network network, int most, SolveOptions options) {
    long startNanos = System.nanoTime();
    PlanProblem problem = new PlanProblem(List.of(ScenarioGrid.moving(network)), most, options);
    Deadline deadline = problem.deadline(startNanos);
    BesideMpf solves = new BesideMpf(network);
    Solution atRest = solves.mpf(() -> options.withTimeLimit(left(deadline)).withoutBottlenecks());
    Solution all = solves.solve(Problem.MFF, () -> forAllDevices(problem, atRest, left(deadline)));
    double bound = all.bound().orElse(NEGATIVE_INFINITY) / problem.unit();
    Plan plan = PlanSearch.plan(problem, List.of(all, atRest), bound, startNanos);
    return new Moves(plan, better(all, plan.solutions().get(0), problem));
  }

  private static Duration left(Deadline deadline) {
    return Duration.ofNanos((long) (deadline.remaining() * 1e9));
  }

  /**
   * Where every device may move, MFF is the answer. Otherwise only its bound is progress, and on a
   * large grid its proof would take the time from the choice.
   */
  private static SolveOptions forAllDevices(PlanProblem problem, Solution atRest, Duration left) {
    Network network = atRest.network();
    SolveOptions options = problem.options().withoutBottlenecks();
    long devices = IntStream.range(0, network.lines().size()).filter(network::hasDevice).count();
    if (problem.allowed() >= devices) {
      return options.withTimeLimit(left.dividedBy(2));
    }
    return options
        .withMethod(PlanProblem.hasQuickLps(network) ? options.method() : Method.FAST)
        .withTimeLimit(left.dividedBy(MFF_SHARE))
        .withProgress(
            all ->
                options
                    .progress()
                    .accept(
                        new Progress(all.seconds(), atRest.supply(), all.bound(), atRest.value())));
  }

  /** MFF, with the answer of the few moves if that is the better one. */
  private static Solution better(Solution all, Solution few, PlanProblem problem) {
    BoundedValue found = BoundedValue.of(all, problem.unit());
    BoundedValue other = BoundedValue.of(few, problem.unit()).withBound(found.bound());
    return other.value() > found.value()
        ? other.solution(problem, all.network(), all.ending(), Explanation.NONE, all.seconds())
        : all;
  }
}
