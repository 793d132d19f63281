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

/** Solves partly repaired networks, each from the bases of a similar one. It has one thread. */
final class Stages implements AutoCloseable {
  private final RepairProblem problem;
  private final Evaluator atRest;
  private final Optional<Evaluator> withDevices;

  private final Tally tallyAtRest = new Tally();
  private final Tally tallyWithDevices = new Tally();
  private boolean failed;

  /**
   * The stages of one kind that were solved: their values by what is still lost, and their time.
   */
  private static final class Tally {
    final Map<BitSet, Double> values = new HashMap<>();
    double seconds;
    int solved;
  }

  /**
   * A partly repaired network's LPs, not yet verified.
   *
   * @param set that with the devices set. A stage has it if the one that it was solved from does
   */
  record Stage(Evaluation atRest, Optional<Evaluation> set) {
    /** The lines that are still lost. */
    BitSet lost() {
      return atRest.selection().lines();
    }

    private Evaluation last() {
      return set.orElse(atRest);
    }

    /** −∞ without an answer. */
    double value() {
      return Math.max(atRest.value(), set.map(Evaluation::value).orElse(NEGATIVE_INFINITY));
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
    return new Stage(checked(atRest.climb(selection, deadline)), Optional.empty());
  }

  /** A stage with its devices set, which are reversed until {@code soon}. */
  Stage settingDevices(Stage stage, Deadline soon, Deadline deadline) {
    Evaluation rest = stage.atRest();
    Evaluation set = withDevices.orElseThrow().near(rest, rest.selection(), soon, deadline);
    return climbed(new Stage(rest, Optional.of(checked(set))), soon);
  }

  /** Solves the network in which these lines are still lost. */
  Stage near(Stage from, BitSet lost, Deadline deadline) {
    return near(from, lost, deadline, deadline);
  }

  /** The same, but once {@code soon} has passed it takes the first directions that it solves. */
  Stage near(Stage from, BitSet lost, Deadline soon, Deadline deadline) {
    long startNanos = System.nanoTime();
    Selection selection = new Selection(lost, from.atRest().selection().backward());
    Evaluation rest = checked(atRest.near(from.atRest(), selection, deadline));
    Stage stage =
        new Stage(
            rest, from.set().map(set -> checked(set(from.atRest(), set, rest, soon, deadline))));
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
    return known != null ? known : near(from, lost, deadline).value();
  }

  private Tally tally(Stage kind) {
    return kind.set().isPresent() ? tallyWithDevices : tallyAtRest;
  }

  /**
   * Each device keeps its direction, unless its flow at rest has turned. If that does worse than
   * leaving all at rest, all take their directions at rest.
   */
  private Evaluation set(
      Evaluation oldRest, Evaluation oldSet, Evaluation rest, Deadline soon, Deadline deadline) {
    BitSet turned = (BitSet) backward(oldRest).clone();
    turned.xor(backward(rest));
    BitSet backward = (BitSet) backward(oldSet).clone();
    turned.stream().forEach(line -> backward.set(line, backward(rest).get(line)));
    Evaluator evaluator = withDevices.orElseThrow();
    Evaluation set =
        evaluator.near(
            oldSet, new Selection(rest.selection().lines(), List.of(backward)), soon, deadline);
    return Tolerances.exceeds(rest.value(), set.value())
        ? evaluator.near(oldSet, rest.selection(), soon, deadline)
        : set;
  }

  private static BitSet backward(Evaluation evaluation) {
    return evaluation.selection().backward().get(0);
  }

  /** Reverses a stage's devices for as long as that gains. */
  Stage climbed(Stage stage, Deadline deadline) {
    return deadline.passed()
        ? stage
        : new Stage(
            stage.atRest(), stage.set().map(set -> withDevices.orElseThrow().climb(set, deadline)));
  }

  /**
   * A bound on a stage after one more repair, while its devices keep their directions. It comes
   * from the stage's duals, as they are and with a change.
   */
  double boundAfter(Stage stage, int line, Optional<double[]> dualChange) {
    return lastEvaluator(stage).boundAfterClosing(stage.last(), line, dualChange);
  }

  /** How the duals differ from one stage to another, if both have them. */
  Optional<double[]> dualChange(Stage from, Stage to) {
    return lastEvaluator(from).dualChange(from.last(), to.last());
  }

  private Evaluator lastEvaluator(Stage stage) {
    return stage.set().isPresent() ? withDevices.orElseThrow() : atRest;
  }

  /** What a stage shows of its MPF. */
  Attained verifiedAtRest(Stage stage) {
    return verified(atRest, stage.atRest(), stage.atRest().bound());
  }

  /** What its set devices show of its MFF. Their LP bounds it only if no direction was chosen. */
  Attained verifiedWithDevices(Stage stage) {
    boolean linear = !problem.hasDirections(stage.lost());
    return stage
        .set()
        .map(
            set ->
                verified(withDevices.orElseThrow(), set, linear ? set.bound() : POSITIVE_INFINITY))
        .orElse(Attained.NOTHING);
  }

  private Attained verified(Evaluator evaluator, Evaluation evaluation, double bound) {
    Optional<VerifiedPoint> point = evaluator.verified(evaluation, 0);
    if (point.isEmpty() && Double.isFinite(evaluation.value())) {
      failed = true;
      return Attained.NOTHING.boundedBy(bound);
    }
    double value = point.map(found -> found.value() / problem.unit()).orElse(evaluation.value());
    return new Attained(point, value, bound).boundedBy(bound);
  }

  private Evaluation checked(Evaluation evaluation) {
    failed |= evaluation.results().get(0).outcome() == Outcome.FAILED;
    return evaluation;
  }

  /** Whether an LP failed, or its solution did not pass the verifier. */
  boolean hasFailed() {
    return failed;
  }

  /** How long so many more stages of one's kind take, at the pace so far. */
  double secondsFor(int stages, Stage kind) {
    return stages * tally(kind).seconds / Math.max(1, tally(kind).solved);
  }

  @Override
  public void close() {
    atRest.close();
    withDevices.ifPresent(Evaluator::close);
  }
}
