package org.facts.runner;

import java.util.List;
import java.util.stream.IntStream;
import org.facts.report.PlanSummary;
import org.facts.report.Result;
import org.facts.solver.ModelFormat;
import org.facts.solver.Status;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Planner;

/**
 * Asks which lines should get a device.
 *
 * @param situations one for each of the placement's scenarios
 */
public record Place(List<Situation> situations, Placement placement, SolverSettings settings)
    implements Request<Answer> {
  /** Checks the method. */
  public Place {
    situations = List.copyOf(situations);
    settings.requireChoiceOfLines();
  }

  @Override
  public Situation situation() {
    return situations.get(0);
  }

  @Override
  public String activity() {
    return "Placing";
  }

  @Override
  public Answer run(Turn turn) {
    return new Placed(this, Planner.place(placement, turn.options()), turn.seconds());
  }

  @Override
  public String model(ModelFormat format) {
    throw new UnsupportedModelException(
        "A 'place' statement is a search over many models, and has no single one.");
  }

  /** Its answer, with one result for each scenario. */
  public record Placed(Place request, Plan plan, double seconds) implements Answer {
    @Override
    public Status status() {
      return plan.best().status();
    }

    @Override
    public List<Result> results() {
      return IntStream.range(0, request.situations().size())
          .mapToObj(i -> request.situations().get(i).result(plan, i))
          .toList();
    }

    @Override
    public String summary() {
      return PlanSummary.of(plan).headline() + " · " + Answer.super.summary();
    }

    @Override
    public <R> R accept(Answer.Visitor<R> visitor) {
      return visitor.placed(this);
    }
  }
}
