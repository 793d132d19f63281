package org.facts.internal.solving;

import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.facts.solver.Ending;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.internal.search.Solve;
import org.facts.solver.internal.search.Start;
import org.jspecify.annotations.Nullable;

/**
 * Solves MFF or IM of one network beside the MPF that their gain is measured from. A search begins
 * by solving MPF, so the two share its basis or its answer.
 *
 * <p>Each method takes a supplier of options, which it asks before each solve for the time that is
 * left.
 */
public final class BesideMpf {
  /** A linear program that holds up a search first gets one part in so many of the time. */
  private static final int BRIEF_SHARE = 5;

  private final Network network;
  private @Nullable Start start;

  /** Solves nothing yet. */
  public BesideMpf(Network network) {
    this.network = network;
  }

  /** Whether the problem's supply can be above that of MPF by setting this network's devices. */
  public static boolean canGain(Network network, Problem problem) {
    return problem.setsDevices()
        && IntStream.range(0, network.lines().size()).anyMatch(network::hasDevice);
  }

  /**
   * Solves a linear program that a search is waiting for. Ranking its bottlenecks must not take the
   * search's time, so that gets a fifth. Only the answer itself may take it all.
   */
  public static Solution briefly(Network network, Problem problem, Supplier<SolveOptions> options) {
    SolveOptions first = options.get();
    if (first.explains()) {
      Duration share = first.timeLimit().dividedBy(BRIEF_SHARE);
      Solution brief = Solver.solve(network, problem, first.withTimeLimit(share));
      if (brief.status() != Status.UNKNOWN || brief.ending() != Ending.TIME_LIMIT) {
        return brief;
      }
    }
    return Solver.solve(network, problem, options.get().withoutBottlenecks());
  }

  /** Solves MPF for a search that follows. Its bound is none on MFF, so it reports no progress. */
  public Solution mpf(Supplier<SolveOptions> options) {
    return kept(briefly(network, Problem.MPF, () -> warm(options).withProgress(ignored -> {})));
  }

  /** Solves MPF, MFF or IM from the shared start. */
  public Solution solve(Problem problem, Supplier<SolveOptions> options) {
    return kept(Solver.solve(network, problem, warm(options)));
  }

  /** As {@link #solve}, where only the supply and the bound are wanted and not the settings. */
  public Solution supply(Problem problem, SolveOptions options) {
    return new Solve(network, problem, warm(() -> options)).supply();
  }

  private Solution kept(Solution solution) {
    if (solution.problem().isBaseline() && start != null) {
      start = start.after(solution);
    }
    return solution;
  }

  /** The paper's methods start cold. */
  private SolveOptions warm(Supplier<SolveOptions> options) {
    SolveOptions given = options.get();
    if (given.method().isModelOne()) {
      return given;
    }
    if (start == null) {
      start = Start.of(given, network);
      if (given.warmStart().isEmpty() && !Solve.isInterior(network, given)) {
        start = new Solve(network, Problem.MPF, given.withWarmStart(start)).warmStart();
      }
    }
    return options.get().withWarmStart(start);
  }
}
