package org.facts.solver.internal.planning;

import java.util.BitSet;
import java.util.List;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;

/**
 * Bounds on the steps of a repair, from the relaxation of switching.
 *
 * <p>Closing a line can lower the value, so the repaired network's is no bound on an earlier step.
 * But after k repairs at least L − k of the L lost lines are open, whatever the order, and the
 * relaxation covers every such choice. Lost links count as closed, since a link never does harm.
 */
final class RepairRelaxation implements AutoCloseable {
  private final RepairProblem problem;
  private final BitSet lines;
  private final SelectionModel model;
  private final Session session;

  RepairRelaxation(RepairProblem problem) {
    this.problem = problem;
    lines = problem.withDevices().candidates();
    model = SelectionModel.relaxed(problem.withDevices(), lines.cardinality());
    session = problem.withDevices().open(model.model());
  }

  /** Solves steps 1, 2, 3, 4, 6, 9 … The duals of each also bound all other steps. */
  void boundSteps(BestOrder best, Deadline deadline) {
    boolean small = problem.withDevices().isSmall();
    for (int solved = 1; solved <= problem.steps(); solved += Math.max(1, solved / 2)) {
      model.requireAtLeast(lines.cardinality() - solved);
      LpResult result =
          session.solve(
              solved == 1 && !small ? Session.Algorithm.INTERIOR : Session.Algorithm.DUAL,
              deadline);
      best.proveStep(solved, result.bound());
      for (int step = 0; result.isOptimal() && step <= problem.steps(); step++) {
        best.proveStep(step, result.bound() + (solved - step) * model.priceOfALine(result));
      }
      best.report();
    }
  }

  /**
   * A bound on the one network in which these lines are still lost. It changes the model, so {@link
   * #boundSteps} must not be called afterwards.
   */
  double bound(BitSet lost, Deadline deadline) {
    BitSet closed = (BitSet) lines.clone();
    closed.andNot(lost);
    model.requireAtLeast(0);
    model.restrict(
        new SelectionModel.Decisions(lost, closed, List.of(new BitSet()), List.of(new BitSet())));
    return session.solve(Session.Algorithm.DUAL, deadline).bound();
  }

  @Override
  public void close() {
    session.close();
  }
}
