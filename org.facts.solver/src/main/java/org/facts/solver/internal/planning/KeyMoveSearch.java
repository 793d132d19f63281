package org.facts.solver.internal.planning;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.planning.Evaluator.Evaluation;
import org.facts.solver.planning.KeyMoves;

/**
 * Finds a few of a solution's moves that carry most of its gain. From all devices at rest, it frees
 * those that the duals rate highest, in growing batches of one LP each.
 */
public final class KeyMoveSearch {
  /** The share of the gain that is sought. */
  private static final double WANTED = 0.8;

  /** The share of the solve's time that it may take. */
  private static final double TIME_SHARE = 0.1;

  private static final double MOST_SECONDS = 4;

  /** The time allowed on a small network, where a share of the solve's time would be too short. */
  private static final double SMALL_SECONDS = 1;

  /** The search is skipped unless its time is at least this multiple of what MPF took. */
  private static final int LEAST_LPS = 3;

  /** A batch frees 1 + n / BATCH more lines, where n are free already. */
  private static final int BATCH = 6;

  private KeyMoveSearch() {}

  /** See {@link org.facts.solver.planning.Planner#keyMoves}. */
  public static Optional<KeyMoves> find(Solution solution, Solution atRest, SolveOptions options) {
    long startNanos = System.nanoTime();
    if (!solution.status().hasAnswer() || !atRest.status().hasAnswer()) {
      return Optional.empty();
    }
    double base = atRest.value().orElseThrow();
    double gain = solution.value().orElseThrow() - base;
    BitSet moved = new BitSet();
    IntStream.range(0, solution.lines().size()).filter(solution::isMoved).forEach(moved::set);
    boolean quick = PlanProblem.hasQuickLps(solution.network());
    double seconds =
        quick ? SMALL_SECONDS : Math.min(MOST_SECONDS, TIME_SHARE * solution.seconds());
    if (moved.cardinality() < 2
        || !Tolerances.exceeds(base + gain, base)
        || (!quick && seconds < LEAST_LPS * atRest.seconds())) {
      return Optional.empty();
    }
    PlanProblem problem =
        new PlanProblem(
            List.of(ScenarioGrid.moving(solution.network())),
            moved.cardinality() - 1,
            quick ? options.withEngine(solution.engine()) : options);
    Deadline deadline = problem.deadline(startNanos).atMost(seconds);
    try (Evaluator evaluator = new Evaluator(problem)) {
      double wanted = (base + WANTED * gain) / problem.unit();
      Evaluation found = grow(evaluator, moved, wanted, deadline);
      return evaluator
          .verified(found, 0)
          .map(point -> Math.min(1, (point.value() - base) / gain))
          .filter(share -> share > 0.5)
          .map(
              share ->
                  new KeyMoves(
                      found.selection().lines().stream().boxed().toList(),
                      moved.cardinality(),
                      share));
    }
  }

  /** The smallest selection tried that reaches a value, or else the best of fewer than all. */
  private static Evaluation grow(
      Evaluator evaluator, BitSet moved, double wanted, Deadline deadline) {
    Evaluation current = evaluator.flipSigns(evaluator.unchanged(deadline), deadline);
    Evaluation best = current;
    int room = moved.cardinality() - 1;
    while (best.value() < wanted && current.selection().size() < room && !deadline.passed()) {
      Evaluation from = current;
      int size = from.selection().size();
      BitSet lines = (BitSet) from.selection().lines().clone();
      moved.stream()
          .filter(line -> !from.selection().lines().get(line))
          .boxed()
          .sorted(Comparator.comparingDouble(line -> -evaluator.estimatedGain(from, line)))
          .limit(Math.min(room - size, 1 + size / BATCH))
          .forEach(lines::set);
      current =
          evaluator.solveFrom(from, new Selection(lines, from.selection().backward()), deadline);
      best = Tolerances.exceeds(current.value(), best.value()) ? current : best;
    }
    return best;
  }
}
