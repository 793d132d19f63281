package org.facts.runner;

import java.util.List;
import java.util.stream.IntStream;
import org.facts.internal.request.Variant;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.Result;
import org.facts.report.Summary;
import org.facts.solver.ModelFormat;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.planning.Damage;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Recovery;

/**
 * Asks in which order to close the lines and links that a scenario removes.
 *
 * @param lost their names
 */
public record Repair(Situation situation, List<String> lost, SolverSettings settings)
    implements Request<Answer> {
  /** Checks that something is lost, and the method. */
  public Repair {
    lost = List.copyOf(lost);
    if (lost.isEmpty()) {
      throw new InvalidRequestException(
          "Scenario "
              + situation.scenario().name()
              + " removes no line or link, so there is nothing to repair.");
    }
    settings.requireFit(Variant.REPAIR, Problem.MFF);
  }

  @Override
  public Answer run(Turn turn) {
    Recovery found = Planner.repair(new Damage(situation.network(), lost), turn.options());
    return new Repaired(this, found, turn.seconds());
  }

  @Override
  public String activity() {
    return "Ordering repairs";
  }

  @Override
  public String model(ModelFormat format) {
    throw new UnsupportedModelException(
        "A 'repair' statement is a search over many models, and has no single one.");
  }

  /** Its answer, with a result for the damaged network and then one after each repair. */
  public record Repaired(Repair request, Recovery recovery, double seconds) implements Answer {
    private static final int NAMED_REPAIRS = 4;

    @Override
    public Status status() {
      return recovery.status();
    }

    @Override
    public List<Result> results() {
      return IntStream.range(0, recovery.solutions().size()).mapToObj(this::after).toList();
    }

    @Override
    public String summary() {
      if (!status().hasAnswer()) {
        return status().id();
      }
      Solution last = recovery.solutions().get(recovery.order().size());
      return "repair "
          + Display.names(recovery.order(), NAMED_REPAIRS)
          + " · from "
          + Display.number(solution().value())
          + " to "
          + Display.value(situation().network(), last.value())
          + " · gap "
          + Display.percent(recovery.gap());
    }

    /** Explains the first step that has no answer, which may be a later one than step 0. */
    @Override
    public String explanation() {
      return results().stream()
          .filter(step -> !step.solution().status().hasAnswer())
          .findFirst()
          .map(step -> step.label() + ": " + Summary.of(step, List.of()).explanation())
          .orElseGet(Answer.super::explanation);
    }

    @Override
    public <R> R accept(Answer.Visitor<R> visitor) {
      return visitor.repaired(this);
    }

    private Result after(int step) {
      return situation()
          .result(recovery.solutions().get(step))
          .with(new Context.AfterRepairs(recovery, step));
    }
  }
}
