package org.facts.solver;

import org.facts.solver.internal.formulation.ModelText;
import org.facts.solver.internal.search.Solve;

/**
 * Solves networks. Every method is a function of its arguments, and safe to call from any thread.
 */
public final class Solver {
  private Solver() {}

  /** Solves a problem with the {@linkplain SolveOptions#defaults() default options}. */
  public static Solution solve(Network network, Problem problem) {
    return solve(network, problem, SolveOptions.defaults());
  }

  /**
   * Solves a problem. At the time limit, on cancellation, or when the calling thread is
   * interrupted, the best answer so far is returned.
   *
   * @throws EngineUnavailableException if the engine asked for is not on this machine
   * @throws UnsupportedModelException if Model 1 is asked for and the network implies no big M
   */
  public static Solution solve(Network network, Problem problem, SolveOptions options) {
    return new Solve(network, problem, options).solution();
  }

  /**
   * Solves the network's MPF and keeps its basis, for {@link SolveOptions#withWarmStart}. Of a very
   * large network, which the interior point method solves sooner than a basis is found, it keeps
   * only the cycles.
   *
   * @throws EngineUnavailableException if the engine asked for is not on this machine
   */
  public static WarmStart warmStart(Network network, SolveOptions options) {
    return new Solve(network, Problem.MPF, options).warmStart();
  }

  /**
   * The model of a problem, as text for another solver. Its objective is the {@linkplain
   * Solution#value value}, or its negative in {@link ModelFormat#MPS_MIN}.
   *
   * @param method for MFF, chooses between the tight formulation and the paper's Model 1
   * @throws UnsupportedModelException for IM, or if the network implies no limit on a device's flow
   */
  public static String compile(
      Network network, Problem problem, Method method, ModelFormat format) {
    return ModelText.of(network, problem, method, format);
  }
}
