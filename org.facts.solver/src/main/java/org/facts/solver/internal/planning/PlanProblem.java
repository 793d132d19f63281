package org.facts.solver.internal.planning;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.solver.Engine;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.planning.Measure;

/**
 * Choose at most {@code allowed} lines so that the scenarios' total value is greatest. All
 * scenarios have the same units.
 */
record PlanProblem(List<ScenarioGrid> scenarios, int allowed, SolveOptions options) {
  /** The most decisions for which branch and bound is tried. */
  private static final int SMALL = 600;

  /** The most lines for which an LP takes only milliseconds. */
  private static final int QUICK_LINES = 400;

  Measure measure() {
    return scenarios.get(0).measure();
  }

  Problem problem() {
    return scenarios.get(0).problem();
  }

  /** The lines that can gain something in some scenario. */
  BitSet candidates() {
    BitSet candidates = new BitSet();
    IntStream.range(0, scenarios.get(0).grid().lines())
        .filter(line -> scenarios.stream().anyMatch(scenario -> scenario.isCandidate(line)))
        .forEach(candidates::set);
    return candidates;
  }

  /** The most lines that a selection can have. */
  int budget() {
    return Math.min(allowed, candidates().cardinality());
  }

  /** Whether it has few yes-or-no decisions: candidates and devices, over all scenarios. */
  boolean isSmall() {
    return scenarios.stream()
            .flatMapToInt(
                scenario ->
                    IntStream.range(0, scenario.grid().lines())
                        .filter(
                            line ->
                                scenario.isCandidate(line)
                                    || scenario.grid().reactance(line).isDevice()))
            .count()
        <= SMALL;
  }

  /** Whether a network is so small that one more LP never matters. */
  static boolean hasQuickLps(Network network) {
    return network.lines().size() < QUICK_LINES;
  }

  /** The mean value, in weighted MW, for one model unit of total value. */
  double unit() {
    return scenarios.get(0).grid().units().value() / scenarios.size();
  }

  /** The options for a solve that is only a part of this problem. */
  SolveOptions subproblemOptions(double seconds) {
    return options
        .withEngine(engine())
        .withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)))
        .withProgress(progress -> {});
  }

  /** The end of the time limit, for work that began then. Interrupting this thread cancels it. */
  Deadline deadline(long startNanos) {
    Duration left = options.timeLimit().minusNanos(System.nanoTime() - startNanos);
    return Deadline.in(left.toSeconds() + left.toNanosPart() / 1e9, options.cancellation())
        .orWhen(Thread.currentThread()::isInterrupted);
  }

  Engine engine() {
    return Engines.simplexFor(options.engine());
  }

  Session open(LinearModel model) {
    return Engines.open(engine(), model);
  }
}
