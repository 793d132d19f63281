package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.planning.Trials.Trial;
import org.facts.solver.planning.Measure;

/** Local search over choices: add, drop and exchange lines, trying first what the duals favour. */
final class Exchange {
  /** How many lines are tried as a further one. */
  private static final int WIDE = 50;

  /** How many lines are tried in the place of a dropped one. */
  private static final int NARROW = 15;

  /**
   * Supply is concave in a line's drop, so a device gains more than its promise only as far as its
   * flow grows. It is not tried where that would have to grow by more than this factor.
   */
  private static final double GROWTH = 1.5;

  private final Question question;
  private final Trials trials;
  private final Ledger ledger;
  private final BitSet candidates;
  private final Set<Ledger.Entry> explored = new HashSet<>();

  Exchange(Question question, Trials trials, Ledger ledger) {
    this.question = question;
    this.trials = trials;
    this.ledger = ledger;
    candidates = question.candidates();
  }

  /** Adds the best further line while one gains. Where time is short, each step tries fewer. */
  void grow(Trial start, Deadline soon, Deadline deadline) {
    Trial current = start;
    while (current.choice().size() < ledger.budget() && !deadline.passed()) {
      Deadline step = soon.atMost(soon.remaining() / (ledger.budget() - current.choice().size()));
      Optional<Trial> next = add(current, candidates, current.supply(), WIDE, step, deadline);
      if (next.isEmpty()) {
        return;
      }
      current = next.get();
    }
  }

  /**
   * Explores the neighbours of the best choice of each size, the largest first, until none gains.
   */
  void improve(Deadline deadline) {
    int count = ledger.budget();
    while (count >= 0 && !deadline.passed()) {
      Optional<Ledger.Entry> entry = ledger.best(count);
      if (entry.isPresent() && explored.add(entry.get())) {
        explore(trials.climb(entry.get().choice(), deadline), deadline);
        count = ledger.budget();
      } else {
        count--;
      }
    }
  }

  private void explore(Trial start, Deadline deadline) {
    Trial current = start;
    for (int line : start.choice().lines().stream().toArray()) {
      if (deadline.passed()) {
        return;
      }
      Trial without = trials.toggle(current, line, deadline);
      ledger.offer(without, deadline);
      BitSet others = (BitSet) candidates.clone();
      others.clear(line);
      current = add(without, others, current.supply(), NARROW, deadline, deadline).orElse(current);
    }
    if (current.choice().size() < ledger.budget()) {
      double rival = ledger.supply(current.choice().size() + 1);
      add(current, candidates, rival, WIDE, deadline, deadline);
    }
  }

  /** Drops each line of the best choice whose loss costs no supply. */
  void prune(Deadline deadline) {
    int before;
    do {
      before = ledger.used();
      if (before == 0) {
        return;
      }
      Trial best = trials.climb(ledger.best(before).orElseThrow().choice(), deadline);
      for (int line : best.choice().lines().stream().toArray()) {
        if (ledger.used() == before && !deadline.passed()) {
          ledger.offer(trials.climb(trials.toggle(best, line, deadline), deadline), deadline);
        }
      }
    } while (ledger.used() < before);
  }

  /**
   * The best trial with one more line, if it supplies more than a rival. It goes into the ledger.
   *
   * @param soon once it has passed, the first line that beats the rival will do
   */
  private Optional<Trial> add(
      Trial from, BitSet allowed, double rival, int width, Deadline soon, Deadline deadline) {
    record Rated(int line, double promise) {}
    List<Rated> rated =
        allowed.stream()
            .filter(line -> !from.choice().lines().get(line))
            .mapToObj(line -> new Rated(line, trials.promise(from, line)))
            .sorted(Comparator.comparingDouble(Rated::promise).reversed())
            .limit(width)
            .toList();
    boolean concave = question.measure() == Measure.PLACE && from.supply() > NEGATIVE_INFINITY;
    Optional<Trial> best = Optional.empty();
    double highest = rival;
    for (Rated next : rated) {
      if (deadline.passed()
          || (best.isPresent() && soon.passed())
          || (concave && !Ledger.exceeds(from.supply() + GROWTH * next.promise(), highest))) {
        break;
      }
      Trial trial = trials.toggle(from, next.line(), deadline);
      if (Ledger.exceeds(trial.supply(), highest)) {
        best = Optional.of(trial);
        highest = trial.supply();
      }
    }
    best = best.map(trial -> trials.climb(trial, deadline));
    best.ifPresent(trial -> ledger.offer(trial, deadline));
    return best;
  }
}
