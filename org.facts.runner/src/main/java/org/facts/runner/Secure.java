package org.facts.runner;

import java.util.List;
import java.util.Optional;
import org.facts.internal.request.Variant;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.Result;
import org.facts.solver.Method;
import org.facts.solver.ModelFormat;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.security.Security;
import org.facts.solver.security.SecurityComparison;

/**
 * Asks for the greatest supply that also holds after each single outage.
 *
 * @param against the indices of the lines that may be lost; empty for each closed one but bridges
 */
public record Secure(
    Situation situation, Problem problem, List<Integer> against, SolverSettings settings)
    implements Request<Answer> {
  /** Checks the problem, the method and the lines. */
  public Secure {
    against = List.copyOf(against);
    settings.requireFit(Variant.SECURE, problem);
    Optional<String> refusal =
        Security.refusal(situation.network(), problem, against, Method.TIGHT);
    if (refusal.isPresent()) {
      throw new InvalidRequestException(refusal.get() + ".");
    }
  }

  @Override
  public Answer run(Turn turn) {
    SecurityComparison found =
        against.isEmpty()
            ? Security.solve(situation.network(), problem, turn.options())
            : Security.solve(situation.network(), problem, against, turn.options());
    return new Secured(this, found, turn.seconds());
  }

  @Override
  public String activity() {
    return "Secure " + problem;
  }

  @Override
  public String model(ModelFormat format) {
    throw new UnsupportedModelException(
        "A solve with 'secure' adds its outages as it goes, and has no single model.");
  }

  /** Its answer. */
  public record Secured(Secure request, SecurityComparison comparison, double seconds)
      implements Answer {

    @Override
    public List<Result> results() {
      return List.of(situation().result(comparison.secure()).with(new Context.Secured(comparison)));
    }

    @Override
    public Optional<Solution> mpf() {
      return request.problem().setsDevices() ? Optional.of(comparison.atRest()) : Optional.empty();
    }

    @Override
    public List<Result> compared() {
      return List.of(situation().result(comparison.unsecured()));
    }

    @Override
    public String summary() {
      String headline = Answer.super.summary();
      return !status().hasAnswer()
          ? headline
          : "secure "
              + headline
              + new Context.Secured(comparison)
                  .cost()
                  .map(cost -> " · security costs " + cost)
                  .orElse("")
              + " · "
              + Display.count(comparison.secure().binding().size(), "binding outage");
    }

    @Override
    public <R> R accept(Answer.Visitor<R> visitor) {
      return visitor.secured(this);
    }
  }
}
