package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.planning.Evaluator.Evaluation;

/**
 * Solves partly repaired networks, each from the bases of a similar one. It belongs to one thread.
 */
final class Stages implements AutoCloseable {
  private final RepairProblem problem;
  private final Evaluator atRest;
  private final Optional<Evaluator> withDevices;

  private final Tally tallyAtRest = new Tally();
  private final Tally tallyWithDevices = new Tally();
  private boolean failed;

  /**
   * The stages solved so far, either at rest or with devices: their values by the lines still lost,
   * and the time taken.
   */
  private static final class Tally {
    final Map<BitSet, Double> values = new HashMap<>();
    double seconds;
    int solved;
  }

  /**
   * A partly repaired network's LPs, not yet verified.
   *
   * @param withDevices the LP with the devices set. It is present if the stage that this one was
   *     solved from has it
   */
  record Stage(Evaluation atRest, Optional<Evaluation> withDevices) {
    /** The lines that are still lost. */
    BitSet lost() {
      return atRest.selection().lines();
    }

    private Evaluation last() {
      return withDevices.orElse(atRest);
    }

    /** −∞ without an answer. */
    double value() {
      return Math.max(atRest.value(), withDevices.map(Evaluation::value).orElse(NEGATIVE_INFINITY));
    }
  }

  Stages(RepairProblem problem) {
    this.problem = problem;
    atRest = new Evaluator(problem.atRest());
    withDevices =
        problem.hasDevices() ? Optional.of(new Evaluator(problem.withDevices())) : Optional.empty();
  }

  /** The damaged network, with its devices at rest. */
  Stage damaged(Deadline deadline) {
    Selection selection = new Selection(problem.lost(), List.of(new BitSet()));
    return new Stage(checked(atRest.flipSigns(selection, deadline)), Optional.empty());
  }

  /** A stage with its devices set, which are reversed until the soft deadline. */
  Stage settingDevices(Stage stage, Deadline softDeadline, Deadline deadline) {
    Evaluation rest = stage.atRest();
    Evaluation set =
        withDevices.orElseThrow().solveFrom(rest, rest.selection(), softDeadline, deadline);
    return flipSigns(new Stage(rest, Optional.of(checked(set))), softDeadline);
  }

  /** Solves the network in which these lines are still lost. */
  Stage solveFrom(Stage from, BitSet lost, Deadline deadline) {
    return solveFrom(from, lost, deadline, deadline);
  }

  /**
   * The same, but once the soft deadline has passed it takes the first directions that it solves.
   */
  Stage solveFrom(Stage from, BitSet lost, Deadline softDeadline, Deadline deadline) {
    long startNanos = System.nanoTime();
    Selection selection = new Selection(lost, from.atRest().selection().backward());
    Evaluation rest = checked(atRest.solveFrom(from.atRest(), selection, deadline));
    Stage stage =
        new Stage(
            rest,
            from.withDevices()
                .map(set -> checked(setDevices(from.atRest(), set, rest, softDeadline, deadline))));
    Tally tally = tally(from);
    tally.seconds += (System.nanoTime() - startNanos) / 1e9;
    tally.solved++;
    if (!deadline.passed()) {
      tally.values.put(lost, stage.value());
    }
    return stage;
  }

  /** The value of such a network, which is solved unless it has been. */
  double value(Stage from, BitSet lost, Deadline deadline) {
    Double known = tally(from).values.get(lost);
    return known != null ? known : solveFrom(from, lost, deadline).value();
  }

  private Tally tally(Stage kind) {
    return kind.withDevices().isPresent() ? tallyWithDevices : tallyAtRest;
  }

  /**
   * Each device keeps its direction, unless its flow at rest has turned. If that does worse than
   * leaving all at rest, all take their directions at rest.
   */
  private Evaluation setDevices(
      Evaluation oldRest,
      Evaluation oldSet,
      Evaluation rest,
      Deadline softDeadline,
      Deadline deadline) {
    BitSet turned = (BitSet) backward(oldRest).clone();
    turned.xor(backward(rest));
    BitSet backward = (BitSet) backward(oldSet).clone();
    turned.stream().forEach(line -> backward.set(line, backward(rest).get(line)));
    Evaluator evaluator = withDevices.orElseThrow();
    Evaluation set =
        evaluator.solveFrom(
            oldSet,
            new Selection(rest.selection().lines(), List.of(backward)),
            softDeadline,
            deadline);
    return Tolerances.exceeds(rest.value(), set.value())
        ? evaluator.solveFrom(oldSet, rest.selection(), softDeadline, deadline)
        : set;
  }

  private static BitSet backward(Evaluation evaluation) {
    return evaluation.selection().backward().get(0);
  }

  /** Reverses a stage's devices for as long as that gains. */
  Stage flipSigns(Stage stage, Deadline deadline) {
    return deadline.passed()
        ? stage
        : new Stage(
            stage.atRest(),
            stage.withDevices().map(set -> withDevices.orElseThrow().flipSigns(set, deadline)));
  }

  /**
   * A bound on a stage after one more repair, while its devices keep their directions. See {@link
   * Evaluator#boundAfterClosing}.
   */
  double boundAfter(Stage stage, int line, Optional<double[]> dualChange) {
    return lastEvaluator(stage).boundAfterClosing(stage.last(), line, dualChange);
  }

  /** How the duals differ from one stage to another, if both have them. */
  Optional<double[]> dualChange(Stage from, Stage to) {
    return lastEvaluator(from).dualChange(from.last(), to.last());
  }

  private Evaluator lastEvaluator(Stage stage) {
    return stage.withDevices().isPresent() ? withDevices.orElseThrow() : atRest;
  }

  /** The verified answer and the bound of a stage's MPF. */
  BoundedValue verifiedAtRest(Stage stage) {
    return verified(atRest, stage.atRest(), stage.atRest().bound());
  }

  /**
   * The verified answer of a stage's MFF. The LP gives a bound only if there is no direction to
   * choose.
   */
  BoundedValue verifiedWithDevices(Stage stage) {
    boolean linear = !problem.hasDirections(stage.lost());
    return stage
        .withDevices()
        .map(
            set ->
                verified(withDevices.orElseThrow(), set, linear ? set.bound() : POSITIVE_INFINITY))
        .orElse(BoundedValue.NOTHING);
  }

  private BoundedValue verified(Evaluator evaluator, Evaluation evaluation, double bound) {
    Optional<VerifiedPoint> point = evaluator.verified(evaluation, 0);
    if (point.isEmpty() && Double.isFinite(evaluation.value())) {
      failed = true;
      return BoundedValue.NOTHING.withBound(bound);
    }
    double value = point.map(found -> found.value() / problem.unit()).orElse(evaluation.value());
    return new BoundedValue(point, value, bound).withBound(bound);
  }

  private Evaluation checked(Evaluation evaluation) {
    failed |= evaluation.results().get(0).outcome() == Outcome.FAILED;
    return evaluation;
  }

  /** Whether an LP failed, or its solution did not pass the verifier. */
  boolean hasFailed() {
    return failed;
  }

  /** How long so many more stages like the given one take, at the pace so far. */
  double secondsFor(int stages, Stage kind) {
    return stages * tally(kind).seconds / Math.max(1, tally(kind).solved);
  }

  @Override
  public void close() {
    atRest.close();
    withDevices.ifPresent(Evaluator::close);
  }
}
