package org.facts.solver.internal.search;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.BitSet;
import java.util.Optional;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.jspecify.annotations.Nullable;

/**
 * Sign flipping. Solve MVF; reverse each device that carries nothing and whose reduced cost favours
 * the other direction; repeat. The last solution stays feasible, so the supply never falls and each
 * LP restarts from its basis.
 */
final class LocalSearch implements AutoCloseable {
  /** Where several devices must turn together, some flips in a row gain nothing. */
  private static final int PATIENCE = Integer.getInteger("patience", 4);

  private final Search search;
  private final DirectedModel model;
  private final Session session;
  private @Nullable Basis bestBasis;
  private double bestSupply = NEGATIVE_INFINITY;

  LocalSearch(Search search) {
    this.search = search;
    model = new DirectedModel(search.grid(), Circuit.Loops.CYCLES);
    session = search.open(model.circuit());
    BasisStart.of(search.options(), search.grid().network())
        .flatMap(BasisStart::basis)
        .ifPresent(session::restore);
  }

  /** Solves MPF. This must be the first call. */
  LpResult solveAtRest() {
    LpResult result = session.solve(Session.Algorithm.DUAL, search.deadline());
    search.offer(model.circuit(), result, null);
    return result;
  }

  /** Climbs from the directions of MPF's solution. */
  void climbFromRest(LpResult atRest) {
    if (atRest.isOptimal()) {
      climb(
          model.circuit().read(atRest.values()).backward(),
          Session.Algorithm.PRIMAL,
          search.deadline());
    }
  }

  /** Climbs from any directions, and returns the outcome of MVF for them. */
  Outcome climbFrom(BitSet backward, Deadline deadline) {
    return climb((BitSet) backward.clone(), Session.Algorithm.DUAL, deadline);
  }

  private Outcome climb(BitSet backward, Session.Algorithm algorithm, Deadline deadline) {
    model.direct(backward);
    LpResult result = session.solve(algorithm, deadline);
    Outcome first = result.outcome();
    double reached = NEGATIVE_INFINITY;
    int idle = 0;
    while (true) {
      search.offer(model.circuit(), result, backward);
      if (!result.isOptimal()) {
        return first;
      }
      if (result.objective() > bestSupply) {
        bestSupply = result.objective();
        bestBasis = session.basis();
      }
      idle =
          result.objective() > reached + Incumbent.ACCURACY * Math.abs(result.objective())
              ? 0
              : idle + 1;
      reached = result.objective();
      BitSet reversed = model.betterReversed(backward, result);
      if (reversed.isEmpty() || idle > PATIENCE) {
        return first;
      }
      backward.xor(reversed);
      model.direct(backward);
      result = session.solve(Session.Algorithm.PRIMAL, deadline);
    }
  }

  /** The basis of the best MVF so far. */
  Optional<Basis> bestBasis() {
    return Optional.ofNullable(bestBasis);
  }

  @Override
  public void close() {
    session.close();
  }
}
