package org.facts.runner;

import java.util.List;
import java.util.OptionalDouble;
import org.facts.internal.request.Variant;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.PlanSummary;
import org.facts.report.Result;
import org.facts.solver.ModelFormat;
import org.facts.solver.Problem;
import org.facts.solver.Status;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.planning.Moves;
import org.facts.solver.planning.Planner;

/**
 * Asks for the greatest supply with only a few devices away from rest.
 *
 * @param most the most lines whose devices may move
 */
public record Move(Situation situation, int most, SolverSettings settings)
    implements Request<Answer> {
  /** Checks the method. */
  public Move {
    settings.requireFit(Variant.MOVES, Problem.MFF);
  }

  @Override
  public Answer run(Turn turn) {
    Moves found = Planner.moves(situation.network(), most, turn.options());
    return new Moved(this, found, turn.seconds());
  }

  @Override
  public String activity() {
    return "Choosing moves";
  }

  @Override
  public String model(ModelFormat format) {
    throw new UnsupportedModelException(
        "A solve with 'moves' is a search over many models, and has no single one.");
  }

  /** Its answer. */
  public record Moved(Move request, Moves moves, double seconds) implements Answer {
    @Override
    public Status status() {
      return moves.plan().best().status();
    }

    @Override
    public List<Result> results() {
      return List.of(situation().result(moves.plan(), 0).with(new Context.FewMoves(moves)));
    }

    @Override
    public List<Result> compared() {
      return List.of(situation().result(moves.allDevices()));
    }

    @Override
    public String summary() {
      OptionalDouble share = moves.share(moves.plan().best());
      return PlanSummary.of(moves.plan()).headline()
          + (share.isPresent() ? " · " + Display.percent(share) + " of the whole gain" : "")
          + " · "
          + Answer.super.summary();
    }

    @Override
    public <R> R accept(Answer.Visitor<R> visitor) {
      return visitor.moved(this);
    }
  }
}
