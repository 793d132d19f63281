package org.facts.solver.planning;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.internal.answer.Result;
import org.facts.solver.internal.planning.KeyMoveSearch;
import org.facts.solver.internal.planning.MoveSearch;
import org.facts.solver.internal.planning.PlanSearch;
import org.facts.solver.internal.planning.RepairSearch;

/**
 * Places and moves devices, opens lines, and orders repairs. Every method is a function of its
 * arguments, and safe to call from any thread.
 *
 * <p>The options mean what they do for {@link Solver#solve}: at the time limit or on cancellation,
 * the best answer so far is returned. Small questions are solved to the asked gap, unless the
 * method is {@link org.facts.solver.Method#FAST}. Large ones end once no exchange of lines gains
 * anything. The automatic engine is HiGHS. An engine that is not on this machine gives an {@link
 * org.facts.solver.EngineUnavailableException}.
 */
public final class Planner {
  private Planner() {}

  /** Chooses the lines to equip. */
  public static Plan place(Placement placement, SolveOptions options) {
    return PlanSearch.place(placement, options);
  }

  /**
   * Chooses the lines to open: for MFF together with the settings of the devices, and for MPF with
   * every device at its nominal value.
   *
   * @throws IllegalArgumentException for another problem
   */
  public static Plan open(Switching switching, Problem problem, SolveOptions options) {
    if (!problem.allowsSwitching()) {
      throw new IllegalArgumentException("Switching goes with mff or mpf, not " + problem.id());
    }
    return PlanSearch.open(switching, problem, List.of(), options);
  }

  /**
   * Chooses at most so many lines whose devices are set away from rest. With 0 that is MPF.
   *
   * @throws IllegalArgumentException for a number below 0
   */
  public static Moves moves(Network network, int most, SolveOptions options) {
    if (most < 0) {
      throw new IllegalArgumentException("The number of moves must be 0 or more");
    }
    return MoveSearch.moves(network, most, options);
  }

  /**
   * Seeks a few of a solution's moves that carry most of its gain. It takes a small share of the
   * time that the solution took, and no more than the time limit.
   *
   * @param solution an answer to MFF or IM
   * @param atRest the answer to MPF of the same network
   * @return empty if no fewer moves were found to do so in that time, or if there is no gain
   */
  public static Optional<KeyMoves> keyMoves(
      Solution solution, Solution atRest, SolveOptions options) {
    return KeyMoveSearch.find(solution, atRest, options);
  }

  /** Orders the repairs, for the greatest sum of the values after each. */
  public static Recovery repair(Damage damage, SolveOptions options) {
    return RepairSearch.repair(damage, options);
  }

  /** Solves with switching alone, with devices alone and with both, all within one time limit. */
  public static SwitchingComparison compare(Switching switching, SolveOptions options) {
    Network network = switching.network();
    Shares time = new Shares(options, System.nanoTime());
    Solution neither = Solver.solve(network, Problem.MPF, time.forPart(4));
    if (IntStream.range(0, network.lines().size()).noneMatch(network::hasDevice)) {
      Plan plan = PlanSearch.open(switching, Problem.MFF, List.of(neither), time.forRest());
      List<Solution> atRest = List.of(as(Problem.MPF, plan.solutions().get(0)));
      return new SwitchingComparison(
          neither,
          new Plan(plan.measure(), plan.best(), plan.steps(), atRest, plan.seconds()),
          as(Problem.MFF, neither),
          plan);
    }
    Solution devicesAlone = Solver.solve(network, Problem.MFF, time.forPart(4));
    Plan alone = PlanSearch.open(switching, Problem.MPF, List.of(neither), time.forPart(3));
    List<Solution> starts = List.of(devicesAlone, alone.solutions().get(0));
    return new SwitchingComparison(
        neither,
        alone,
        devicesAlone,
        PlanSearch.open(switching, Problem.MFF, starts, time.forRest()));
  }

  /** Without devices, MFF and MPF are one problem. */
  private static Solution as(Problem problem, Solution solution) {
    return ((Result) solution).as(problem);
  }

  /** Divides one time limit among several solves, which report progress on one clock. */
  private record Shares(SolveOptions options, long startNanos) {
    /** The bound of a part says nothing of the whole, so it is not passed on. */
    SolveOptions forPart(int parts) {
      return options
          .withTimeLimit(remaining().dividedBy(parts))
          .withProgress(progress -> report(progress, Double.POSITIVE_INFINITY));
    }

    SolveOptions forRest() {
      return options
          .withTimeLimit(remaining())
          .withProgress(progress -> report(progress, progress.bound()));
    }

    private Duration remaining() {
      Duration left = options.timeLimit().minusNanos(System.nanoTime() - startNanos);
      return left.isNegative() ? Duration.ZERO : left;
    }

    private void report(Progress part, double bound) {
      double seconds = (System.nanoTime() - startNanos) / 1e9;
      options.progress().accept(new Progress(seconds, part.supply(), bound, part.value()));
    }
  }
}
