package org.facts.runner;

import java.util.List;
import java.util.Optional;
import org.facts.internal.request.Variant;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.Result;
import org.facts.solver.ModelFormat;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.ac.AcComparison;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.ac.AcSolver;

/**
 * Asks for the greatest supply that can be found under the AC equations.
 *
 * @param data those of the situation's network
 */
public record SolveInAc(Situation situation, Problem problem, AcData data, SolverSettings settings)
    implements Request<Answer> {
  /** Checks the problem and the method. */
  public SolveInAc {
    settings.requireFit(Variant.AC, problem);
  }

  @Override
  public Answer run(Turn turn) {
    AcComparison found = AcSolver.solve(situation.network(), data, problem, turn.options());
    return new SolvedInAc(this, found, turn.seconds());
  }

  @Override
  public String activity() {
    return "AC " + problem;
  }

  @Override
  public String model(ModelFormat format) {
    throw new UnsupportedModelException(
        "A solve with 'ac' is not linear, and has no LP or MPS model.");
  }

  /** Its answer. */
  public record SolvedInAc(SolveInAc request, AcComparison comparison, double seconds)
      implements Answer {

    @Override
    public List<Result> results() {
      return List.of(result(comparison));
    }

    @Override
    public Optional<Solution> mpf() {
      return request.problem().setsDevices()
          ? Optional.of(comparison.acAtRest())
          : Optional.empty();
    }

    @Override
    public List<Result> compared() {
      Result dc = situation().result(comparison.dc());
      if (!request.problem().setsDevices()) {
        return List.of(dc);
      }
      Solution dcAtRest = comparison.dcAtRest();
      AcSolution atRest = comparison.acAtRest();
      return List.of(
          result(new AcComparison(dcAtRest, dcAtRest, atRest, atRest)),
          dc,
          situation().result(dcAtRest));
    }

    @Override
    public String summary() {
      return "in AC "
          + Answer.super.summary()
          + " · in DC "
          + Display.megawatts(comparison.dc().supply());
    }

    @Override
    public <R> R accept(Answer.Visitor<R> visitor) {
      return visitor.solvedInAc(this);
    }

    private Result result(AcComparison found) {
      return situation().result(found.ac()).with(new Context.InAc(found));
    }
  }
}
