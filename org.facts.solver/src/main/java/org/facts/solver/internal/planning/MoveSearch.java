package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.internal.answer.Explanation;
import org.facts.solver.planning.Moves;
import org.facts.solver.planning.Plan;

/**
 * A few moves are a placement among the devices that are there. MFF is solved first: its gain is
 * the whole gain, its bound holds for every choice, and its moves may be few enough.
 */
public final class MoveSearch {
  /** MFF gets one part in so many of the time, or half where every device may move. */
  private static final int MFF_SHARE = 6;

  private MoveSearch() {}

  /** Chooses at most so many lines to move. */
  public static Moves moves(Network network, int most, SolveOptions options) {
    long startNanos = System.nanoTime();
    ScenarioGrid scenario = ScenarioGrid.moving(network);
    PlanProblem problem = new PlanProblem(List.of(scenario), most, options);
    Solution all = Solver.solve(network, Problem.MFF, forAllDevices(network, problem));
    List<Selection> starts =
        Stream.of(all)
            .filter(start -> start.status().hasAnswer())
            .map(
                start -> Selection.of(all, line -> scenario.isCandidate(line) && all.isMoved(line)))
            .filter(start -> start.size() <= most)
            .toList();
    double bound = all.bound().orElse(NEGATIVE_INFINITY) / problem.unit();
    Plan plan = PlanSearch.plan(problem, starts, bound, startNanos);
    return new Moves(plan, better(all, plan.solutions().get(0), problem));
  }

  /**
   * On a large grid a proof of MFF would take the time from the choice, unless it is the choice.
   */
  private static SolveOptions forAllDevices(Network network, PlanProblem problem) {
    SolveOptions options = problem.options();
    long devices = IntStream.range(0, network.lines().size()).filter(network::hasDevice).count();
    boolean mayMoveAll = problem.allowed() >= devices;
    return options
        .withMethod(mayMoveAll || PlanProblem.hasQuickLps(network) ? options.method() : Method.FAST)
        .withTimeLimit(options.timeLimit().dividedBy(mayMoveAll ? 2 : MFF_SHARE))
        .withProgress(progress -> {})
        .withoutBottlenecks();
  }

  /** MFF, with the answer of the few moves if that is the better one. */
  private static Solution better(Solution all, Solution few, PlanProblem problem) {
    Attained found = Attained.of(all, problem.unit());
    Attained other = Attained.of(few, problem.unit()).boundedBy(found.bound());
    return other.value() > found.value()
        ? other.solution(problem, all.network(), all.ending(), Explanation.NONE, all.seconds())
        : all;
  }
}
