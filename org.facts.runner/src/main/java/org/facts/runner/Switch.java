package org.facts.runner;

import java.util.List;
import org.facts.report.Display;
import org.facts.report.PlanSummary;
import org.facts.report.Result;
import org.facts.solver.ModelFormat;
import org.facts.solver.Problem;
import org.facts.solver.Status;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Switching;
import org.facts.solver.planning.SwitchingComparison;
import org.jspecify.annotations.Nullable;

/**
 * Asks which lines should be opened.
 *
 * @param only MFF or MPF, to solve that alone. Without it, switching is solved with and without the
 *     devices, beside no switching
 */
public record Switch(
    Situation situation, Switching switching, @Nullable Problem only, SolverSettings settings)
    implements Request<Answer> {
  /** Checks the problem and the method. */
  public Switch {
    if (only != null && !only.allowsSwitching()) {
      throw new InvalidRequestException(
          "--switch goes with --problem mff or mpf, or with neither.");
    }
    settings.requireChoiceOfLines();
  }

  @Override
  public String activity() {
    return "Switching";
  }

  @Override
  public Answer run(Turn turn) {
    if (only != null) {
      return new Switched(
          this, Planner.open(switching, only, turn.options()), null, turn.seconds());
    }
    SwitchingComparison all = Planner.compare(switching, turn.options());
    return new Switched(this, all.both(), all, turn.seconds());
  }

  @Override
  public String model(ModelFormat format) {
    throw new UnsupportedModelException(
        "A solve with 'switch' is a search over many models, and has no single one.");
  }

  /**
   * Its answer.
   *
   * @param comparison what switching and the devices each gain alone, where that was asked
   */
  public record Switched(
      Switch request, Plan plan, @Nullable SwitchingComparison comparison, double seconds)
      implements Answer {
    @Override
    public Status status() {
      return plan.best().status();
    }

    @Override
    public List<Result> results() {
      Situation situation = situation();
      return comparison == null
          ? List.of(situation.result(plan, 0))
          : List.of(
              situation.result(plan, 0),
              situation.result(comparison.switchingAlone(), 0),
              situation.result(comparison.devicesAlone()),
              situation.result(comparison.neither()));
    }

    @Override
    public String summary() {
      String together = PlanSummary.of(plan).headline() + " · " + Answer.super.summary();
      return comparison == null
          ? together
          : together
              + " · switching alone "
              + Display.megawatts(comparison.switchingAlone().best().supply())
              + " · devices alone "
              + Display.megawatts(comparison.devicesAlone().supply());
    }

    @Override
    public <R> R accept(Answer.Visitor<R> visitor) {
      return visitor.switched(this);
    }
  }
}
