package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.facts.solver.internal.lp.Tolerances.exceeds;
import static org.facts.solver.internal.lp.Tolerances.slack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.facts.solver.Progress;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.planning.Evaluator.Evaluation;
import org.facts.solver.planning.Step;

/**
 * For each number of lines up to the budget, the best verified selection of at most so many and the
 * best proven bound. Values are totals over the scenarios, in model units. Threads share it.
 */
final class Incumbents {
  private final PlanProblem problem;
  private final Evaluator evaluator;
  private final long startNanos;
  private final int budget;
  private final List<Optional<Entry>> entries = new ArrayList<>();

  /** All bounds so far. If a verified answer exceeds one, an engine erred, and the next applies. */
  private final List<TreeSet<Double>> bounds = new ArrayList<>();

  private List<Optional<VerifiedPoint>> points = List.of();
  private volatile boolean failed;

  /**
   * A selection that has been verified on the changed networks.
   *
   * @param supply the mean over the scenarios, in MW
   */
  record Entry(Selection selection, double value, double supply) {}

  Incumbents(PlanProblem problem, Evaluator evaluator, long startNanos) {
    this.evaluator = evaluator;
    this.problem = problem;
    this.startNanos = startNanos;
    budget = problem.budget();
    for (int count = 0; count <= budget; count++) {
      entries.add(Optional.empty());
      bounds.add(new TreeSet<>(List.of(POSITIVE_INFINITY)));
    }
  }

  /** Whether an LP failed, or its solution did not pass the verifier. */
  boolean hasFailed() {
    return failed;
  }

  int budget() {
    return budget;
  }

  synchronized Optional<Entry> best(int count) {
    return entries.get(count);
  }

  /** −∞ without an answer. */
  synchronized double value(int count) {
    return entries.get(count).map(Entry::value).orElse(NEGATIVE_INFINITY);
  }

  /** The number of lines in the best selection of all. */
  synchronized int used() {
    return entries.get(budget).map(entry -> entry.selection().size()).orElse(0);
  }

  /**
   * The states of the best selection of all, by scenario; empty for a scenario that is unbounded.
   */
  synchronized List<Optional<VerifiedPoint>> points() {
    return points;
  }

  /** Keeps an evaluation if it beats the selections of its size, and passes the verifier. */
  void offer(Evaluation evaluation) {
    Selection selection = evaluation.selection();
    if (evaluation.results().stream().anyMatch(result -> result.outcome() == Outcome.FAILED)) {
      failed = true;
    }
    if (selection.size() > budget || !exceeds(evaluation.value(), value(selection.size()))) {
      return;
    }
    int scenarios = problem.scenarios().size();
    List<Optional<VerifiedPoint>> verified = new ArrayList<>();
    double value = 0;
    double megawatts = 0;
    for (int index = 0; index < scenarios; index++) {
      Optional<VerifiedPoint> point = evaluator.verified(evaluation, index);
      if (point.isEmpty() && evaluation.results().get(index).isOptimal()) {
        failed = true;
        return;
      }
      verified.add(point);
      value += point.map(VerifiedPoint::value).orElse(POSITIVE_INFINITY) / scenarios;
      megawatts += point.map(VerifiedPoint::supply).orElse(POSITIVE_INFINITY) / scenarios;
    }
    keep(new Entry(selection, value / problem.unit(), megawatts), verified);
  }

  /** The same for a selection whose state in a lone scenario has been verified elsewhere. */
  void offer(Selection selection, VerifiedPoint point) {
    Entry entry = new Entry(selection, point.value() / problem.unit(), point.supply());
    keep(entry, List.of(Optional.of(point)));
  }

  /** Of two selections with the same value, the smaller stays. */
  private synchronized void keep(Entry entry, List<Optional<VerifiedPoint>> verified) {
    for (int count = entry.selection().size(); count <= budget; count++) {
      int size = entries.get(count).map(held -> held.selection().size()).orElse(0);
      if (exceeds(entry.value(), value(count))
          || (entry.selection().size() < size && !exceeds(value(count), entry.value()))) {
        entries.set(count, Optional.of(entry));
        if (count == budget) {
          points = verified;
          report();
        }
      }
    }
  }

  /**
   * Takes a limit for selections of at most so many lines: −∞ for a proof that none is feasible.
   */
  synchronized void prove(int count, double bound) {
    if (bound < bound(count) && bounds.get(count).add(bound) && count == budget) {
      report();
    }
  }

  synchronized double bound(int count) {
    double bound = POSITIVE_INFINITY;
    for (int more = count; more <= budget; more++) {
      double reached = value(more);
      bound = Math.min(bound, bounds.get(more).tailSet(reached - 10 * slack(reached)).first());
    }
    return exceeds(bound, value(count)) ? bound : value(count);
  }

  /** The bound at or below which a node can be pruned. */
  synchronized double cutoff(int count) {
    return value(count) * (1 + problem.options().gap()) + slack(value(count)) / 2;
  }

  /** Whether nothing is left to find or prove for selections of at most so many lines. */
  synchronized boolean isSettled(int count) {
    return status(count).isProven();
  }

  private Status status(int count) {
    return BoundedValue.status(value(count), bound(count), problem.options().gap());
  }

  /** The state for a number of lines, which may be beyond the budget, as means in MW. */
  synchronized Step step(int allowed) {
    int count = Math.min(allowed, budget);
    return new Step(
        allowed,
        entries
            .get(count)
            .map(entry -> entry.selection().lines().stream().boxed().toList())
            .orElse(List.of()),
        status(count),
        entries.get(count).stream().mapToDouble(Entry::supply).findAny(),
        megawatts(bound(count)),
        megawatts(value(count)));
  }

  private OptionalDouble megawatts(double total) {
    return total == NEGATIVE_INFINITY
        ? OptionalDouble.empty()
        : OptionalDouble.of(total * problem.unit());
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private void report() {
    Step step = step(budget);
    if (step.status() != Status.INFEASIBLE && step.status() != Status.UNBOUNDED) {
      problem
          .options()
          .progress()
          .accept(new Progress(seconds(), step.supply(), step.bound().orElseThrow(), step.value()));
    }
  }
}
