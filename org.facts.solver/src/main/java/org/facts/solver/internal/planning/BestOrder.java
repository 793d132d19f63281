package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.facts.solver.internal.lp.Tolerances.exceeds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.facts.solver.Progress;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.planning.Stages.Stage;

/**
 * The best order of repairs so far, the verified states of its steps, and the best proven bounds.
 * There always is a whole order, even before any step is solved. Values are in model units.
 */
final class BestOrder {
  private final RepairProblem problem;
  private final Stages stages;
  private final long startNanos;

  /** By the lines that are still lost. */
  private final Map<BitSet, BoundedValue> atRest = new HashMap<>();

  private final Map<BitSet, BoundedValue> withDevices = new HashMap<>();

  /** For each step, a limit on its value in any order. */
  private final double[] stepBounds;

  private double sumBound = POSITIVE_INFINITY;
  private List<Integer> order;
  private List<BitSet> steps;
  private double reportedValue = NEGATIVE_INFINITY;
  private double reportedBound = POSITIVE_INFINITY;

  BestOrder(RepairProblem problem, Stages stages, long startNanos) {
    this.problem = problem;
    this.stages = stages;
    this.startNanos = startNanos;
    stepBounds = new double[problem.steps() + 1];
    Arrays.fill(stepBounds, POSITIVE_INFINITY);
    order = problem.largestFirst();
    steps = problem.along(order);
  }

  List<Integer> order() {
    return order;
  }

  /** The lines that are still lost at a step of it. */
  BitSet lostAt(int step) {
    return steps.get(step);
  }

  /** MPF at a step. */
  BoundedValue atRest(int step) {
    return atRest.getOrDefault(steps.get(step), BoundedValue.NOTHING);
  }

  /** MFF at a step. */
  BoundedValue withDevices(int step) {
    BoundedValue known = withDevices(steps.get(step));
    return known.withBound(Math.min(known.bound(), stepBounds[step]));
  }

  /**
   * MFF while these lines are lost. It is known for the steps of the best order, and for what was
   * learnt since the last offer.
   */
  BoundedValue withDevices(BitSet lost) {
    return withDevices.getOrDefault(lost, BoundedValue.NOTHING);
  }

  /** Verifies and keeps a stage's results, where they improve on what is known of its network. */
  void learn(Stage stage) {
    BitSet lost = stage.lost();
    if (!atRest.getOrDefault(lost, BoundedValue.NOTHING).status(0).isProven()) {
      BoundedValue rest = stages.verifiedAtRest(stage);
      atRest.merge(lost, rest, BoundedValue::merge);
      learn(lost, problem.hasDevices() ? rest.withBound(POSITIVE_INFINITY) : rest);
    }
    BoundedValue known = withDevices(lost);
    boolean proves = !problem.hasDirections(lost) && !known.status(0).isProven();
    if (proves || exceeds(stage.value(), known.value())) {
      learn(lost, stages.verifiedWithDevices(stage));
    }
  }

  /** Takes a result for MFF of the network in which these lines are still lost. */
  void learn(BitSet lost, BoundedValue found) {
    withDevices.merge(lost, found, BoundedValue::merge);
  }

  /** Puts a point of the same value in the place of a step's. */
  void replace(int step, VerifiedPoint point) {
    withDevices.put(steps.get(step), withDevices(step).withPoint(point, problem.unit()));
  }

  /** Keeps an order if its learnt steps are worth more, and forgets the steps of the loser. */
  void offer(List<Integer> other) {
    List<BitSet> otherSteps = problem.along(other);
    if (total(otherSteps).exceeds(total())) {
      order = List.copyOf(other);
      steps = otherSteps;
    }
    Set<BitSet> kept = Set.copyOf(steps);
    atRest.keySet().retainAll(kept);
    withDevices.keySet().retainAll(kept);
    report();
  }

  StepSum total() {
    return total(steps);
  }

  private StepSum total(List<BitSet> of) {
    return StepSum.of(of.stream().skip(1).mapToDouble(lost -> withDevices(lost).value()));
  }

  /** Takes a limit on the value of a step in any order. */
  void proveStep(int step, double bound) {
    stepBounds[step] = Math.min(stepBounds[step], bound);
  }

  /** Takes a limit on the sum of any order. */
  void proveSum(double bound) {
    sumBound = Math.min(sumBound, bound);
    report();
  }

  /** The last step is the same network in every order, so its own bound holds for all. */
  double stepBound(int step) {
    return step == problem.steps() ? withDevices(step).bound() : stepBounds[step];
  }

  /** The limit on the sum: −∞ if every order has an infeasible step. */
  double bound() {
    double bySteps =
        StepSum.of(IntStream.rangeClosed(1, problem.steps()).mapToDouble(this::stepBound)).value();
    double bound = Math.min(sumBound, bySteps);
    return exceeds(bound, total().value()) ? bound : total().value();
  }

  Status status() {
    return BoundedValue.status(total().value(), bound(), problem.options().gap());
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Tells the listener of a better sum or bound. */
  void report() {
    double value = total().value();
    double bound = bound();
    if (status().hasAnswer() && (exceeds(value, reportedValue) || exceeds(reportedBound, bound))) {
      reportedValue = value;
      reportedBound = bound;
      double supply =
          IntStream.rangeClosed(1, problem.steps())
              .mapToDouble(step -> withDevices(step).point().orElseThrow().supply())
              .sum();
      problem
          .options()
          .progress()
          .accept(
              new Progress(
                  seconds(),
                  OptionalDouble.of(supply),
                  bound * problem.unit(),
                  OptionalDouble.of(value * problem.unit())));
    }
  }
}
