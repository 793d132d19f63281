package org.facts.solver.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.solver.EngineUnavailableException;
import org.facts.solver.Line;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.study.Row.Approach;
import org.facts.solver.study.Row.Trial;

/** Makes the solves of one run, and sums them up in its row. An instance serves one run. */
final class RunSolver {
  private static final OptionalDouble NONE = OptionalDouble.empty();

  private final Network base;
  private final Problem problem;
  private final SolveOptions options;
  private final List<Trial> trials = new ArrayList<>();
  private OptionalDouble mpf = NONE;
  private OptionalDouble mff = NONE;
  private OptionalDouble bound = NONE;
  private Status status = Status.UNKNOWN;
  private Optional<String> failure = Optional.empty();

  RunSolver(Network base, Problem problem, SolveOptions options) {
    this.base = base;
    this.problem = problem;
    this.options = options;
  }

  Row solve(Run run) {
    long start = System.nanoTime();
    try {
      solve(run, run.scenario().apply(base));
    } catch (EngineUnavailableException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      status = Status.UNKNOWN;
      failure = Optional.of(Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
    double seconds = Math.round((System.nanoTime() - start) / 1e5) / 1e4;
    return new Row(run, mpf, mff, bound, status, seconds, trials, failure);
  }

  private void solve(Run run, Network network) {
    Solution atRest = Solver.solve(network, Problem.MPF, options);
    mpf = atRest.supply();
    // Without a device, MFF is MPF.
    boolean once = problem == Problem.MPF || network.lines().stream().noneMatch(Line::isDevice);
    Solution answer = once ? atRest : Solver.solve(network, problem, options);
    mff = problem == Problem.MPF ? NONE : answer.supply();
    bound = answer.bound();
    status = answer.status();
    if (!once && atRest.status().hasAnswer()) {
      // Devices at rest are one setting of them, so even a search out of time has that answer.
      keepBest(mpf.orElseThrow(), Double.POSITIVE_INFINITY);
    }
    if (run instanceof Run.Devices) {
      attempt(Approach.MIP, network, Problem.MFF, Method.MODEL1);
      attempt(Approach.IM, network, Problem.IM, Method.FAST);
      attempt(Approach.IM_MIP, network, Problem.MFF, Method.MODEL1_IM);
    }
  }

  private void attempt(Approach approach, Network network, Problem question, Method method) {
    try {
      Solution solution = Solver.solve(network, question, options.withMethod(method));
      trials.add(new Trial(approach, solution.supply(), solution.bound(), solution.seconds()));
      if (solution.status().hasAnswer()) {
        keepBest(solution.supply().orElseThrow(), solution.bound().orElseThrow());
      }
    } catch (UnsupportedModelException e) {
      trials.add(new Trial(approach, NONE, NONE, 0));
      failure = Optional.ofNullable(e.getMessage());
    }
  }

  /** Every approach answers the same question, so the row takes the best supply and bound. */
  private void keepBest(double otherSupply, double otherBound) {
    if (!status.hasAnswer() && status != Status.UNKNOWN) {
      return;
    }
    double supply = Math.max(mff.orElse(0), otherSupply);
    double least = Math.min(bound.orElse(Double.POSITIVE_INFINITY), otherBound);
    boolean proven =
        status == Status.OPTIMAL
            || least - supply <= Math.max(options.gap(), Row.ROUNDING) * supply;
    mff = OptionalDouble.of(supply);
    bound = OptionalDouble.of(Math.max(least, supply));
    status = proven ? Status.OPTIMAL : Status.FEASIBLE;
  }
}
