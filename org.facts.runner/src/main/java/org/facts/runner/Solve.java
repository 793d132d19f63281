package org.facts.runner;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.report.Context;
import org.facts.report.Result;
import org.facts.solver.Method;
import org.facts.solver.ModelFormat;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.planning.KeyMoves;
import org.facts.solver.planning.Planner;
import org.jspecify.annotations.Nullable;

/** Asks for the greatest supply of a network as it is. */
public record Solve(Situation situation, Problem problem, SolverSettings settings)
    implements Request<Answer> {
  /** From so many devices on, the solve also looks for the moves that carry most of the gain. */
  private static final int MANY_DEVICES = 10;

  /** The share of the time that is kept for finding the moves that carry most of the gain. */
  private static final double KEY_MOVES_TIME = 0.06;

  @Override
  public String activity() {
    return problem.name();
  }

  @Override
  public boolean isSearch() {
    return problem.setsDevices();
  }

  @Override
  public Answer run(Turn turn) {
    Baseline baseline = turn.runner().baseline(situation.network());
    boolean seeksKeyMoves = seeksKeyMoves(turn);
    Solution solution = baseline.solve(problem, seeksKeyMoves ? turn.less(KEY_MOVES_TIME) : turn);
    Solution atRest = problem.setsDevices() ? baseline.mpf().orElse(null) : null;
    KeyMoves key =
        seeksKeyMoves && atRest != null
            ? Planner.keyMoves(solution, atRest, turn.options()).orElse(null)
            : null;
    return new Solved(this, solution, atRest, key, turn.seconds());
  }

  private boolean seeksKeyMoves(Turn turn) {
    Network network = situation.network();
    return problem == Problem.MFF
        && (turn.runner().comparison() != Runner.Comparison.NONE
            || turn.runner().baseline(network).mpf().isPresent())
        && IntStream.range(0, network.lines().size()).filter(network::hasDevice).count()
            >= MANY_DEVICES;
  }

  /** A heuristic has the model of the problem that it approximates. */
  @Override
  public String model(ModelFormat format) {
    Method method = settings.over(SolveOptions.defaults()).method();
    return Solver.compile(situation.network(), problem.exact(), method, format);
  }

  /**
   * Its answer.
   *
   * @param atRest where the solution sets devices, the MPF to compare it with
   * @param keyMoves a few of many moves that carry most of the gain, where they were cheap to find
   */
  public record Solved(
      Solve request,
      Solution solution,
      @Nullable Solution atRest,
      @Nullable KeyMoves keyMoves,
      double seconds)
      implements Answer {

    @Override
    public List<Result> results() {
      Result result = situation().result(solution);
      return List.of(keyMoves == null ? result : result.with(new Context.MostOfTheGain(keyMoves)));
    }

    @Override
    public Optional<Solution> mpf() {
      return Optional.ofNullable(atRest);
    }

    @Override
    public <R> R accept(Answer.Visitor<R> visitor) {
      return visitor.solved(this);
    }
  }
}
