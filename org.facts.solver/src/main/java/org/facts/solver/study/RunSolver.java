package org.facts.solver.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.internal.solving.BesideMpf;
import org.facts.solver.EngineUnavailableException;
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
  private final boolean comparesApproaches;
  private final SolveOptions options;
  private final List<Trial> trials = new ArrayList<>();
  private OptionalDouble mpf = NONE;
  private OptionalDouble mff = NONE;
  private OptionalDouble mpfValue = NONE;
  private OptionalDouble mffValue = NONE;
  private OptionalDouble bound = NONE;
  private Status status = Status.UNKNOWN;
  private Optional<String> failure = Optional.empty();

  RunSolver(StudyPlan plan) {
    base = plan.network();
    problem = plan.problem();
    comparesApproaches = Design.of(plan.study()).comparesApproaches();
    options = plan.options().withThreads(1).withoutBottlenecks();
  }

  Row solve(Run run) {
    long start = System.nanoTime();
    try {
      solve(run.scenario().apply(base));
    } catch (EngineUnavailableException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      status = Status.UNKNOWN;
      failure = Optional.of(Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
    double seconds = Math.round((System.nanoTime() - start) / 1e5) / 1e4;
    return new Row(run, mpf, mff, bound, status, seconds, trials, failure, mpfValue, mffValue);
  }

  private void solve(Network network) {
    // Without a device, MFF is MPF.
    boolean once = !BesideMpf.canGain(network, problem);
    BesideMpf beside = new BesideMpf(network);
    Solution atRest =
        once ? Solver.solve(network, Problem.MPF, options) : beside.mpf(() -> options);
    mpf = atRest.supply();
    mpfValue = atRest.value();
    Solution answer = once ? atRest : beside.supply(problem, options);
    failure = answer.failure().or(atRest::failure);
    mff = problem.setsDevices() ? answer.supply() : NONE;
    mffValue = problem.setsDevices() ? answer.value() : NONE;
    bound = answer.bound();
    status = answer.status();
    if (!once && atRest.status().hasAnswer()) {
      // Devices at rest are one setting of them, so even a search out of time has that answer.
      keepBest(atRest, Double.POSITIVE_INFINITY);
    }
    if (comparesApproaches) {
      attempt(Approach.MIP, network, Problem.MFF, Method.MODEL1);
      attempt(Approach.IM, network, Problem.IM, Method.FAST);
      attempt(Approach.IM_MIP, network, Problem.MFF, Method.MODEL1_IM);
    }
  }

  private void attempt(Approach approach, Network network, Problem question, Method method) {
    try {
      Solution solution = Solver.solve(network, question, options.withMethod(method));
      trials.add(new Trial(approach, solution.value(), solution.bound(), solution.seconds()));
      failure = failure.or(solution::failure);
      if (solution.status().hasAnswer()) {
        keepBest(solution, solution.bound().orElseThrow());
      }
    } catch (UnsupportedModelException e) {
      trials.add(new Trial(approach, NONE, NONE, 0));
      failure = Optional.ofNullable(e.getMessage());
    }
  }

  /** Every approach answers the same question, so the row takes the best value and bound. */
  private void keepBest(Solution other, double otherBound) {
    if (!status.hasAnswer() && status != Status.UNKNOWN) {
      return;
    }
    if (mffValue.isEmpty() || other.value().orElseThrow() > mffValue.getAsDouble()) {
      mff = other.supply();
      mffValue = other.value();
    }
    double value = mffValue.orElseThrow();
    double least = Math.min(bound.orElse(Double.POSITIVE_INFINITY), otherBound);
    boolean proven =
        status == Status.OPTIMAL || least - value <= Math.max(options.gap(), Row.ROUNDING) * value;
    bound = OptionalDouble.of(Math.max(least, value));
    status = proven ? Status.OPTIMAL : Status.FEASIBLE;
  }
}
