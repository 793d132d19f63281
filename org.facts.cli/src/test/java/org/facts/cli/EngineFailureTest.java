package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.facts.runner.Answer;
import org.facts.runner.Factors;
import org.facts.runner.Place;
import org.facts.runner.Situation;
import org.facts.runner.Solve;
import org.facts.runner.SolverSettings;
import org.facts.solver.Bottleneck;
import org.facts.solver.BusState;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.LineState;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.facts.solver.planning.Measure;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Step;
import org.facts.solver.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** An engine that gives up is named, and nobody is told to allow more time. */
class EngineFailureTest {
  private static final Network GRID =
      Network.builder()
          .bus("g", 1, 0)
          .bus("l", 0, 1)
          .line("g", "l", 1, Susceptance.fixed(1))
          .build();
  private static final Situation SITUATION =
      new Situation("grid.fldc", Scenario.NONE, Factors.NONE, GRID);

  /** A solve without an answer. */
  private record Unknown(Network network, Problem problem, Ending ending) implements Solution {
    @Override
    public Status status() {
      return Status.UNKNOWN;
    }

    @Override
    public OptionalDouble supply() {
      return OptionalDouble.empty();
    }

    @Override
    public OptionalDouble bound() {
      return OptionalDouble.of(1);
    }

    @Override
    public Engine engine() {
      return Engine.LP_SOLVE;
    }

    @Override
    public double seconds() {
      return 0.1;
    }

    @Override
    public List<BusState> buses() {
      return List.of();
    }

    @Override
    public List<LineState> lines() {
      return List.of();
    }

    @Override
    public List<Bottleneck> bottlenecks() {
      return List.of();
    }
  }

  @Test
  void inASolveAndInAPlacement() {
    for (Answer answer : answers(Ending.ENGINE_FAILURE)) {
      assertThat(AnswerText.of(List.of(answer), false))
          .contains("lp_solve failed", "--solver highs")
          .doesNotContain("--time-limit");
      assertThat(answer.summary()).contains("failed");
      assertThat(answer.explanation()).startsWith("lp_solve failed");
    }
  }

  @Test
  void aLackOfTimeIsStillCalledThat() {
    for (Answer answer : answers(Ending.TIME_LIMIT)) {
      assertThat(AnswerText.of(List.of(answer), false))
          .contains("--time-limit")
          .doesNotContain("failed");
    }
  }

  private static List<Answer> answers(Ending ending) {
    Solution solution = new Unknown(GRID, Problem.MFF, ending);
    Step step = new Step(0, List.of(), Status.UNKNOWN, solution.supply(), solution.bound());
    Plan plan = new Plan(Measure.PLACE, step, List.of(step), List.of(solution), 0.1);
    Placement placement = Placement.anywhere(List.of(GRID), 1, 0.3);
    return List.of(
        new Solve.Solved(
            new Solve(SITUATION, Problem.MFF, SolverSettings.NONE), solution, null, null, 0.1),
        new Place.Placed(new Place(List.of(SITUATION), placement, SolverSettings.NONE), plan, 0.1));
  }
}
