package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.planning.Evaluator.Evaluation;
import org.facts.solver.planning.Measure;

/**
 * Local search over selections: add, drop and exchange lines, trying first what the duals favour.
 */
final class ExchangeSearch {
  /** How many lines are tried as a further one. */
  private static final int WIDE = 50;

  /** How many lines are tried in the place of a dropped one. */
  private static final int NARROW = 15;

  /**
   * The value is concave in a line's drop, so a device can gain more than its estimate only if its
   * flow grows. A device is passed over if its flow would have to grow by more than this factor to
   * beat the best so far.
   */
  private static final double GROWTH = 1.5;

  private final PlanProblem problem;
  private final Evaluator evaluator;
  private final Incumbents incumbents;
  private final BitSet candidates;
  private final Set<Incumbents.Entry> explored = new HashSet<>();

  ExchangeSearch(PlanProblem problem, Evaluator evaluator, Incumbents incumbents) {
    this.problem = problem;
    this.evaluator = evaluator;
    this.incumbents = incumbents;
    candidates = problem.candidates();
  }

  /** Adds the best further line while one gains. Where time is short, each step tries fewer. */
  void grow(Evaluation start, Deadline softDeadline, Deadline deadline) {
    Evaluation current = start;
    while (current.selection().size() < incumbents.budget() && !deadline.passed()) {
      Deadline step =
          softDeadline.atMost(
              softDeadline.remaining() / (incumbents.budget() - current.selection().size()));
      Optional<Evaluation> next = add(current, candidates, current.value(), WIDE, step, deadline);
      if (next.isEmpty()) {
        return;
      }
      current = next.get();
    }
  }

  /**
   * Explores the neighbours of the best selection of each size, the largest first, until none
   * gains.
   */
  void improve(Deadline deadline) {
    int count = incumbents.budget();
    while (count >= 0 && !deadline.passed()) {
      Optional<Incumbents.Entry> entry = incumbents.best(count);
      if (entry.isPresent() && explored.add(entry.get())) {
        explore(evaluator.flipSigns(entry.get().selection(), deadline), deadline);
        count = incumbents.budget();
      } else {
        count--;
      }
    }
  }

  private void explore(Evaluation start, Deadline deadline) {
    Evaluation current = start;
    for (int line : start.selection().lines().stream().toArray()) {
      if (deadline.passed()) {
        return;
      }
      Evaluation without = evaluator.toggle(current, line, deadline);
      incumbents.offer(without);
      BitSet others = (BitSet) candidates.clone();
      others.clear(line);
      current = add(without, others, current.value(), NARROW, deadline, deadline).orElse(current);
    }
    if (current.selection().size() < incumbents.budget()) {
      double rival = incumbents.value(current.selection().size() + 1);
      add(current, candidates, rival, WIDE, deadline, deadline);
    }
  }

  /** Drops each line of the best selection whose loss costs no value. */
  void prune(Deadline deadline) {
    int before;
    do {
      before = incumbents.used();
      if (before == 0) {
        return;
      }
      Evaluation best =
          evaluator.flipSigns(incumbents.best(before).orElseThrow().selection(), deadline);
      for (int line : best.selection().lines().stream().toArray()) {
        if (incumbents.used() == before && !deadline.passed()) {
          incumbents.offer(evaluator.flipSigns(evaluator.toggle(best, line, deadline), deadline));
        }
      }
    } while (incumbents.used() < before);
  }

  /**
   * The best evaluation with one more line, if it is worth more than a rival. It is offered as an
   * incumbent.
   *
   * @param softDeadline once it has passed, the first line that beats the rival will do
   */
  private Optional<Evaluation> add(
      Evaluation from,
      BitSet allowed,
      double rival,
      int width,
      Deadline softDeadline,
      Deadline deadline) {
    record Rated(int line, double estimatedGain) {}
    List<Rated> rated =
        allowed.stream()
            .filter(line -> !from.selection().lines().get(line))
            .mapToObj(line -> new Rated(line, evaluator.estimatedGain(from, line)))
            .sorted(Comparator.comparingDouble(Rated::estimatedGain).reversed())
            .limit(width)
            .toList();
    boolean concave = problem.measure() != Measure.OPEN && from.value() > NEGATIVE_INFINITY;
    Optional<Evaluation> best = Optional.empty();
    double highest = rival;
    for (Rated next : rated) {
      if (deadline.passed()
          || (best.isPresent() && softDeadline.passed())
          || (concave
              && !Tolerances.exceeds(from.value() + GROWTH * next.estimatedGain(), highest))) {
        break;
      }
      Evaluation evaluation = evaluator.toggle(from, next.line(), deadline);
      if (Tolerances.exceeds(evaluation.value(), highest)) {
        best = Optional.of(evaluation);
        highest = evaluation.value();
      }
    }
    best = best.map(evaluation -> evaluator.flipSigns(evaluation, deadline));
    best.ifPresent(incumbents::offer);
    return best;
  }
}
