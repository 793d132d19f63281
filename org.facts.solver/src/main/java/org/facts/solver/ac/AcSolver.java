package org.facts.solver.ac;

import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.ac.AcSolve;

/** Solves networks in AC. It is safe to call from any thread. */
public final class AcSolver {
  private AcSolver() {}

  /**
   * Solves a problem in DC, and from that answer in AC, all within the one time limit. At the
   * limit, on cancellation, or when the calling thread is interrupted, the best verified answers
   * stand. Progress tells of verified AC answers only, and has no bound.
   *
   * @param data those of this network, after the same scenario and congestion factors
   * @param problem MPF, MFF, or IM, which differs from MFF only in the DC answer
   * @throws IllegalArgumentException for MF, which has no power law
   * @throws org.facts.solver.UnsupportedModelException if the DC supply has no limit
   */
  public static AcComparison solve(
      Network network, AcData data, Problem problem, SolveOptions options) {
    if (!problem.obeysPowerLaw()) {
      throw new IllegalArgumentException("MF has no power law, so it cannot be solved in AC");
    }
    return new AcSolve(network, data, options).solve(problem);
  }
}
