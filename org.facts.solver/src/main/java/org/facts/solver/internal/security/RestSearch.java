package org.facts.solver.internal.security;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Terms;

/**
 * Secure MPF: one LP, whose rows are added as they are found broken. Each round proves a bound.
 * Until the last, answers come from scaling a round's dispatch down until it is secure.
 */
final class RestSearch {
  private final SecureGrid secure;
  private final Grid grid;
  private final SecureIncumbent incumbent;
  private final Deadline deadline;
  private final DistributionFactors factors;
  private int rounds;
  private int nextScaled = 1;

  RestSearch(SecureGrid secure, SecureIncumbent incumbent, Deadline deadline) {
    this.secure = secure;
    this.incumbent = incumbent;
    this.deadline = deadline;
    grid = secure.grid();
    factors = new DistributionFactors(grid);
  }

  /** Searches, and returns the bound of the last LP. */
  double run(SecureLp lp) {
    SecureLp.Solved last =
        lp.solveSecurely(
            () ->
                SecureModel.holding(
                    secure,
                    new DirectedModel(grid, Circuit.Loops.CLOSED_CYCLES).circuit(),
                    factors,
                    lp.watchlist()),
            this::afterRound,
            deadline);
    if (last.result().outcome() == Outcome.UNBOUNDED && lp.fitsWhole()) {
      incumbent.standing().proveUnbounded();
    }
    incumbent.standing().prove(last.result().bound());
    if (last.result().isOptimal()) {
      takeOptimum(last);
    }
    return last.result().bound();
  }

  /** The optimum replaces even a scaled answer that is as good, which knows no binding outage. */
  private void takeOptimum(SecureLp.Solved last) {
    SecureModel model = last.model();
    Set<Integer> binding = model.binding(last.result());
    incumbent
        .verify(model, last.result().values(), binding, outage -> {}, deadline)
        // Where nothing can be supplied, an engine's rounding is all there is, and fails the check.
        .or(
            () ->
                incumbent.verify(
                    model, withoutDispatch(model.circuit()), binding, outage -> {}, deadline))
        .ifPresent(incumbent::replace);
  }

  /** Scaling takes as long as a round or two, so it is done in rounds 1, 3, 9 and so on. */
  private void afterRound(SecureLp.Solved solved) {
    incumbent.standing().prove(solved.result().bound());
    if (solved.result().isOptimal() && ++rounds == nextScaled) {
      nextScaled *= 3;
      SecureModel model = solved.model();
      double[] full = solved.result().values();
      double[] idle = withoutDispatch(model.circuit());
      double share = secureShare(model, idle, full);
      double[] scaled = new double[full.length];
      Arrays.setAll(scaled, column -> idle[column] + share * (full[column] - idle[column]));
      incumbent.verify(model, scaled, Set.of(), outage -> {}, deadline).ifPresent(incumbent::offer);
    }
  }

  /** The columns' values where nothing is dispatched, and only the phase shifts drive flows. */
  private double[] withoutDispatch(Circuit circuit) {
    Terms shifts = new Terms();
    for (int line = 0; line < grid.lines(); line++) {
      shifts.plus(grid.shift(line), line);
    }
    double[] flows = factors.flowsDrivenBy(shifts);
    double[] values = new double[circuit.model().columns().size()];
    for (int line = 0; line < grid.lines(); line++) {
      Terms flow = circuit.line(line).flow();
      if (flow.size() > 0) {
        values[flow.column(0)] = flows[line];
      }
    }
    return values;
  }

  /** How far one can go from an idle network toward a dispatch before a rating is broken. */
  private double secureShare(SecureModel model, double[] idle, double[] full) {
    IntFunction<State> idleStates = model.states(model.intact(idle), idle);
    IntFunction<State> fullStates = model.states(model.intact(full), full);
    double share = 1;
    for (int i = 0; i < secure.outages().size() && !deadline.passed(); i++) {
      int outage = secure.outages().get(i);
      State from = idleStates.apply(outage);
      State to = fullStates.apply(outage);
      share = to.flow[outage] == 0 ? share : 0;
      for (Rating rating : secure.ratings()) {
        if (rating.excessIn(to) > 0) {
          double start = rating.valueIn(from);
          double end = rating.valueIn(to);
          double limit = end > rating.upper() ? rating.upper() : rating.lower();
          share = Math.min(share, (limit - start) / (end - start));
        }
      }
    }
    return Math.max(0, share);
  }
}
