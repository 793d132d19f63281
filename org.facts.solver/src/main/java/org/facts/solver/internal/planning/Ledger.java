package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.facts.solver.Progress;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.Readout;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.planning.Trials.Trial;
import org.facts.solver.planning.Step;

/**
 * For each number of lines up to the budget, the best verified choice of at most so many and the
 * best proven bound. Supplies are totals over the scenes, in model units. Threads share it.
 */
final class Ledger {
  /** The engines' accuracy: supplies this near, relatively, are equal. */
  private static final double ACCURACY = 1e-7;

  /** How long the check of a choice that was found in time may take past the deadline. */
  private static final double GRACE_SECONDS = 0.3;

  private final Question question;
  private final long startNanos;
  private final int budget;
  private final List<Optional<Entry>> entries = new ArrayList<>();

  /** Every bound is kept, so that one which a later answer refutes gives way to the next. */
  private final List<TreeSet<Double>> bounds = new ArrayList<>();

  private List<Optional<VerifiedPoint>> points = List.of();

  /** A choice whose supply has been verified on the changed networks. */
  record Entry(Choice choice, double supply) {}

  Ledger(Question question, long startNanos) {
    this.question = question;
    this.startNanos = startNanos;
    budget = question.budget();
    for (int count = 0; count <= budget; count++) {
      entries.add(Optional.empty());
      bounds.add(new TreeSet<>(List.of(POSITIVE_INFINITY)));
    }
  }

  /** Whether one supply is greater than another by more than rounding. */
  static boolean exceeds(double one, double other) {
    return one > other + slack(other);
  }

  private static double slack(double supply) {
    return Double.isFinite(supply) ? ACCURACY * Math.max(supply, 0.01) : 0;
  }

  int budget() {
    return budget;
  }

  synchronized Optional<Entry> best(int count) {
    return entries.get(count);
  }

  /** −∞ without an answer. */
  synchronized double supply(int count) {
    return entries.get(count).map(Entry::supply).orElse(NEGATIVE_INFINITY);
  }

  /** The number of lines in the best choice of all. */
  synchronized int used() {
    return entries.get(budget).map(entry -> entry.choice().size()).orElse(0);
  }

  /** The states of the best choice of all, by scene; empty for a scene that is unbounded. */
  synchronized List<Optional<VerifiedPoint>> points() {
    return points;
  }

  /** Keeps a trial if it beats the choices of its size, and passes the verifier. */
  void offer(Trial trial, Deadline deadline) {
    Choice choice = trial.choice();
    if (choice.size() > budget || !exceeds(trial.supply(), supply(choice.size()))) {
      return;
    }
    Deadline grace = deadline.extendedBy(GRACE_SECONDS);
    List<Optional<VerifiedPoint>> verified = new ArrayList<>();
    double supply = 0;
    for (int index = 0; index < question.scenes().size(); index++) {
      Scene scene = question.scenes().get(index);
      Grid grid = scene.changedGrid(choice.lines());
      DirectedModel model = new DirectedModel(grid, Circuit.Loops.CYCLES);
      model.direct(choice.backward().get(index));
      LpResult result;
      try (Session session = question.open(model.circuit().model())) {
        trial.bases().get(index).ifPresent(session::restore);
        result = session.solve(Session.Algorithm.DUAL, grace);
      }
      Optional<VerifiedPoint> point =
          result.isOptimal()
              ? VerifiedPoint.of(
                  grid.network(),
                  scene.problem(),
                  Readout.of(model.circuit().read(result.values())))
              : Optional.empty();
      if (point.isEmpty() && result.outcome() != Outcome.UNBOUNDED) {
        return;
      }
      verified.add(point);
      supply += point.map(VerifiedPoint::supply).orElse(POSITIVE_INFINITY) / grid.units().power();
    }
    keep(new Entry(choice, supply), verified);
  }

  /** Of two choices with the same supply, the smaller stays. */
  private synchronized void keep(Entry entry, List<Optional<VerifiedPoint>> verified) {
    for (int count = entry.choice().size(); count <= budget; count++) {
      int size = entries.get(count).map(held -> held.choice().size()).orElse(0);
      if (exceeds(entry.supply(), supply(count))
          || (entry.choice().size() < size && !exceeds(supply(count), entry.supply()))) {
        entries.set(count, Optional.of(entry));
        if (count == budget) {
          points = verified;
          report();
        }
      }
    }
  }

  /** Takes a limit for choices of at most so many lines: −∞ for a proof that none is feasible. */
  synchronized void prove(int count, double bound) {
    if (bound < bound(count) && bounds.get(count).add(bound) && count == budget) {
      report();
    }
  }

  synchronized double bound(int count) {
    double bound = POSITIVE_INFINITY;
    for (int more = count; more <= budget; more++) {
      double reached = supply(more);
      bound = Math.min(bound, bounds.get(more).tailSet(reached - 10 * slack(reached)).first());
    }
    return exceeds(bound, supply(count)) ? bound : supply(count);
  }

  /** The bound at or below which a part of the search can gain too little. */
  synchronized double cutoff(int count) {
    return supply(count) * (1 + question.options().gap()) + slack(supply(count)) / 2;
  }

  /** Whether nothing is left to find or prove for choices of at most so many lines. */
  synchronized boolean isSettled(int count) {
    Status status = status(count);
    return status != Status.FEASIBLE && status != Status.UNKNOWN;
  }

  private Status status(int count) {
    double supply = supply(count);
    if (supply == POSITIVE_INFINITY) {
      return Status.UNBOUNDED;
    }
    if (supply == NEGATIVE_INFINITY) {
      return bound(count) == NEGATIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return exceeds(bound(count), supply * (1 + question.options().gap()))
        ? Status.FEASIBLE
        : Status.OPTIMAL;
  }

  /** The state for a number of lines, which may be beyond the budget, as mean supplies in MW. */
  synchronized Step step(int allowed) {
    int count = Math.min(allowed, budget);
    return new Step(
        allowed,
        entries
            .get(count)
            .map(entry -> entry.choice().lines().stream().boxed().toList())
            .orElse(List.of()),
        status(count),
        megawatts(supply(count)),
        megawatts(bound(count)));
  }

  private OptionalDouble megawatts(double total) {
    return total == NEGATIVE_INFINITY
        ? OptionalDouble.empty()
        : OptionalDouble.of(total * question.megawatts());
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private void report() {
    Step step = step(budget);
    if (step.status() != Status.INFEASIBLE && step.status() != Status.UNBOUNDED) {
      question
          .options()
          .progress()
          .accept(new Progress(seconds(), step.supply(), step.bound().orElseThrow()));
    }
  }
}
