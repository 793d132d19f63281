package org.facts.dsl.ide;

import java.time.Duration;
import java.util.Optional;
import org.facts.dsl.Conditions;
import org.facts.solver.Line;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Switching;
import org.facts.solver.planning.SwitchingComparison;

/**
 * All that a solve depends on, but for the user's preferences. An answer is current for as long as
 * the text gives an equal question.
 *
 * @param network with the scenario applied
 * @param problem what is asked
 * @param conditions what the statement sets
 * @param placement where devices are to be placed; the network is then its first scenario
 * @param switching where lines may be opened
 */
public record Question(
    Network network,
    Problem problem,
    Conditions conditions,
    Optional<Placement> placement,
    Optional<Switching> switching) {
  /** A question about the network as it is. */
  public Question(Network network, Problem problem, Conditions conditions) {
    this(network, problem, conditions, Optional.empty(), Optional.empty());
  }

  static Question of(Placement placement, Conditions conditions) {
    return new Question(
        placement.scenarios().get(0),
        Problem.MFF,
        conditions,
        Optional.of(placement),
        Optional.empty());
  }

  static Question of(Switching switching, Problem problem, Conditions conditions) {
    return new Question(
        switching.network(), problem, conditions, Optional.empty(), Optional.of(switching));
  }

  /**
   * Solves it, and within the same time limit the MPF that shows what the devices gain. The
   * statement's settings win over the preferences. It throws what {@link Solver#solve} throws.
   */
  public Answer solve(SolveOptions preferences) {
    SolveOptions options = conditions.over(preferences);
    if (placement.isPresent()) {
      return Answer.of(Planner.place(placement.get(), options), Optional.empty());
    }
    if (switching.isPresent() && problem == Problem.MPF) {
      return Answer.of(Planner.open(switching.get(), problem, options), Optional.empty());
    }
    if (switching.isPresent()) {
      SwitchingComparison comparison = Planner.compare(switching.get(), options);
      return Answer.of(comparison.both(), Optional.of(comparison));
    }
    boolean setsDevices = problem == Problem.MFF || problem == Problem.IM;
    if (!setsDevices || network.lines().stream().noneMatch(Line::isDevice)) {
      return new Answer(Solver.solve(network, problem, options), Optional.empty());
    }
    return solveWithMpf(options);
  }

  private Answer solveWithMpf(SolveOptions options) {
    long start = System.nanoTime();
    // The search begins with MPF too, so the two share its basis. The paper's methods start cold.
    boolean cold = options.method() == Method.MODEL1 || options.method() == Method.MODEL1_IM;
    SolveOptions shared =
        cold ? options : options.withWarmStart(Solver.warmStart(network, options));
    // The bound of MPF is none on MFF, so its progress would mislead.
    SolveOptions aside =
        shared.withProgress(ignored -> {}).withTimeLimit(left(options, start).dividedBy(2));
    Solution mpf = Solver.solve(network, Problem.MPF, aside);
    Solution solution = Solver.solve(network, problem, shared.withTimeLimit(left(options, start)));
    return new Answer(solution, Optional.of(mpf));
  }

  private static Duration left(SolveOptions options, long startNanos) {
    Duration left = options.timeLimit().minusNanos(System.nanoTime() - startNanos);
    return left.isNegative() ? Duration.ZERO : left;
  }
}
