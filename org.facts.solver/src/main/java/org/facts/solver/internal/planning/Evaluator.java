package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.lp.Tolerances;

/** Evaluates selections, each from the basis of a neighbour. It belongs to one thread. */
final class Evaluator implements AutoCloseable {
  /** Rounds of sign flipping for a selection that is only compared with its rivals. */
  private static final int QUICK = 2;

  private static final int THOROUGH = 100;

  /** Where several devices must turn together, some flips in a row gain nothing. */
  private static final int PATIENCE = 3;

  private final PlanProblem problem;
  private final List<EvaluationModel> models = new ArrayList<>();
  private final List<Session> sessions = new ArrayList<>();

  /** A selection and the LP of each scenario, not yet verified. */
  record Evaluation(Selection selection, List<LpResult> results, List<Optional<Basis>> bases) {
    /**
     * The total value in model units: −∞ unless every scenario is feasible, ∞ if one is unbounded.
     */
    double value() {
      double sum = 0;
      for (LpResult result : results) {
        if (!result.isOptimal() && result.outcome() != Outcome.UNBOUNDED) {
          return NEGATIVE_INFINITY;
        }
        sum += result.isOptimal() ? result.objective() : POSITIVE_INFINITY;
      }
      return sum;
    }

    /** The proven limit on that value in its directions: −∞ if a scenario is infeasible. */
    double bound() {
      return results.stream()
          .mapToDouble(LpResult::bound)
          .reduce((one, other) -> Double.isNaN(one + other) ? Math.min(one, other) : one + other)
          .orElseThrow();
    }
  }

  Evaluator(PlanProblem problem) {
    this.problem = problem;
    for (ScenarioGrid scenario : problem.scenarios()) {
      EvaluationModel model = new EvaluationModel(scenario);
      models.add(model);
      sessions.add(problem.open(model.circuit().model()));
    }
  }

  /** No line chosen, with the directions of MPF. */
  Selection unchanged(Deadline deadline) {
    List<BitSet> backward = new ArrayList<>();
    for (int scenario = 0; scenario < models.size(); scenario++) {
      EvaluationModel model = models.get(scenario);
      model.rest(new BitSet());
      LpResult result = sessions.get(scenario).solve(Session.Algorithm.DUAL, deadline);
      backward.add(
          result.isOptimal() ? model.circuit().read(result.values()).backward() : new BitSet());
    }
    return new Selection(new BitSet(), backward);
  }

  /** Solves a selection from the last basis, and flips signs until that gains nothing. */
  Evaluation flipSigns(Selection selection, Deadline deadline) {
    return solve(selection, THOROUGH, deadline, deadline);
  }

  /** Flips the signs of an evaluation until that gains nothing. */
  Evaluation flipSigns(Evaluation evaluation, Deadline deadline) {
    restore(evaluation);
    Evaluation higher = flipSigns(evaluation.selection(), deadline);
    return higher.value() >= evaluation.value() ? higher : evaluation;
  }

  /** Solves the selection that differs from an evaluation's in one line. */
  Evaluation toggle(Evaluation from, int line, Deadline deadline) {
    return solveFrom(from, from.selection().toggled(line), deadline);
  }

  /** Solves a selection that is much like an evaluation's. */
  Evaluation solveFrom(Evaluation from, Selection selection, Deadline deadline) {
    return solveFrom(from, selection, deadline, deadline);
  }

  /** The same, but once the soft deadline has passed it begins no round of flips. */
  Evaluation solveFrom(
      Evaluation from, Selection selection, Deadline softDeadline, Deadline deadline) {
    restore(from);
    return solve(selection, QUICK, softDeadline, deadline);
  }

  /** A scenario's state on its changed network, if it has one and that passes the verifier. */
  Optional<VerifiedPoint> verified(Evaluation evaluation, int scenario) {
    LpResult result = evaluation.results().get(scenario);
    return result.isOptimal()
        ? models.get(scenario).verified(evaluation.selection().lines(), result)
        : Optional.empty();
  }

  /**
   * A bound on the first scenario, in its directions, once an opened line or link is closed. It is
   * the lesser of the bounds from the evaluation's duals, and from those duals plus {@code
   * dualChange}.
   */
  double boundAfterClosing(Evaluation from, int opened, Optional<double[]> dualChange) {
    LpResult result = from.results().get(0);
    if (!result.isOptimal()) {
      return POSITIVE_INFINITY;
    }
    EvaluationModel model = models.get(0);
    double bound = result.bound() + model.worthOfCapacity(opened, result);
    if (dualChange.isEmpty()) {
      return bound;
    }
    model.set(from.selection().toggled(opened).lines(), from.selection().backward().get(0));
    double[] duals = dualChange.get().clone();
    Arrays.setAll(duals, row -> duals[row] + result.dual(row));
    double[] anyValues = new double[result.values().length];
    return Math.min(bound, new LpResult(model.circuit().model(), anyValues, duals).bound());
  }

  /** How the first scenario's duals differ between two sets of opened lines, if both have them. */
  Optional<double[]> dualChange(Evaluation from, Evaluation to) {
    LpResult before = from.results().get(0);
    LpResult after = to.results().get(0);
    return before.isOptimal() && after.isOptimal()
        ? Optional.of(
            IntStream.range(0, models.get(0).circuit().model().rows().size())
                .mapToDouble(row -> after.dual(row) - before.dual(row))
                .toArray())
        : Optional.empty();
  }

  /**
   * The gain that the duals of an evaluation expect of a further line. An infeasible scenario has
   * no duals. Phase shifts are the usual cause of that, so there a line is rated by its shift.
   */
  double estimatedGain(Evaluation evaluation, int line) {
    return IntStream.range(0, models.size())
        .mapToDouble(
            scenario ->
                evaluation.results().get(scenario).isOptimal()
                    ? models.get(scenario).estimatedGain(line, evaluation.results().get(scenario))
                    : Math.abs(problem.scenarios().get(scenario).grid().shift(line)))
        .sum();
  }

  private void restore(Evaluation evaluation) {
    for (int scenario = 0; scenario < models.size(); scenario++) {
      evaluation.bases().get(scenario).ifPresent(sessions.get(scenario)::restore);
    }
  }

  private Evaluation solve(
      Selection selection, int rounds, Deadline softDeadline, Deadline deadline) {
    List<BitSet> directions = new ArrayList<>();
    List<LpResult> results = new ArrayList<>();
    List<Optional<Basis>> bases = new ArrayList<>();
    for (int scenario = 0; scenario < models.size(); scenario++) {
      EvaluationModel model = models.get(scenario);
      Session session = sessions.get(scenario);
      BitSet backward = selection.backward().get(scenario);
      model.set(selection.lines(), backward);
      LpResult result = session.solve(Session.Algorithm.DUAL, deadline);
      boolean hasBasis = result.isOptimal();
      for (int round = 0, idle = 0; hasBasis && round < rounds && idle <= PATIENCE; round++) {
        BitSet flipped = model.betterReversed(selection.lines(), backward, result);
        if (flipped.isEmpty() || softDeadline.passed()) {
          break;
        }
        flipped.xor(backward);
        model.set(selection.lines(), flipped);
        LpResult next = session.solve(Session.Algorithm.DUAL, deadline);
        hasBasis = next.isOptimal();
        if (hasBasis || next.outcome() == Outcome.UNBOUNDED) {
          idle = Tolerances.exceeds(next.objective(), result.objective()) ? 0 : idle + 1;
          result = next;
          backward = flipped;
        }
      }
      directions.add(
          result.isOptimal() ? model.backward(selection.lines(), backward, result) : backward);
      results.add(result);
      bases.add(hasBasis ? Optional.of(session.basis()) : Optional.empty());
    }
    return new Evaluation(new Selection(selection.lines(), directions), results, bases);
  }

  @Override
  public void close() {
    sessions.forEach(Session::close);
  }
}
