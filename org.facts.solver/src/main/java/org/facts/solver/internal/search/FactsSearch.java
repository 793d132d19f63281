package org.facts.solver.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.Optional;
import org.facts.solver.Method;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.DirectionMip;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.PaperModel;
import org.facts.solver.internal.formulation.TightModel;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;

/** The order of the steps for MFF and IM. */
final class FactsSearch {
  /** How long finishing may take past the deadline or a cancellation. */
  private static final double GRACE_SECONDS = 0.5;

  private final Search search;
  private final Grid grid;
  private final Finish finish;

  FactsSearch(Search search) {
    this.search = search;
    grid = search.grid();
    finish = new Finish(search);
  }

  void iterativeMethod() {
    hull(
        new Limits(grid, grid.devices()),
        search.deadline().atMost(search.deadline().remaining() / 2));
    new IterativeMethod(search, IterativeMethod.Restart.WARM).run();
    finish.run(Optional.empty(), grace());
  }

  void paper(Grid asWritten) {
    DirectionMip mip = PaperModel.of(asWritten);
    if (Limits.supply(grid) == POSITIVE_INFINITY) {
      // The model is unbounded or infeasible, and the engines' branch and bound cannot tell which.
      tight();
      return;
    }
    if (search.options().method() == Method.MODEL1_IM) {
      new IterativeMethod(
              search.until(search.deadline().atMost(search.deadline().remaining() / 2)),
              IterativeMethod.Restart.WARM)
          .run();
    }
    Optional<BitSet> directions = MipRun.run(search, mip);
    Deadline grace = grace();
    if (directions.isPresent()) {
      DirectedModel model = new DirectedModel(grid, Circuit.Loops.CYCLES);
      model.direct(directions.get());
      try (Session session = search.open(model.circuit())) {
        search.offer(
            model.circuit(), session.solve(Session.Algorithm.DUAL, grace), directions.get());
      }
    }
    finish.run(Optional.empty(), grace);
  }

  void tight() {
    try (LocalSearch local = new LocalSearch(search)) {
      LpResult atRest = local.solveAtRest();
      if (Lemmas.apply(grid)) {
        followMaximumFlow(local);
      }
      if (!search.isOver()) {
        local.climbFromRest(atRest);
      }
      Limits limits = new Limits(grid, grid.devices());
      if (!search.isOver()) {
        hull(limits, search.deadline())
            .filter(flows -> !search.isOver())
            .ifPresent(flows -> local.climbFrom(flows.backward(), search.deadline()));
      }
      if (search.options().method() == Method.TIGHT && !search.isOver()) {
        finish.run(local.bestBasis(), search.deadline());
        prove(limits, local);
      }
      finish.run(local.bestBasis(), grace());
    }
  }

  private void prove(Limits limits, LocalSearch local) {
    if (TightModel.suitsBinaries(grid, limits) && Limits.supply(grid) < POSITIVE_INFINITY) {
      MipRun.run(search, TightModel.integral(grid, limits, Circuit.Loops.CYCLES))
          .ifPresent(directions -> local.climbFrom(directions, grace()));
    }
    if (!search.isOver()) {
      new DirectionBranching(search, limits, local).run();
    }
  }

  private void followMaximumFlow(LocalSearch local) {
    Circuit circuit = DirectedModel.withoutPowerLaw(grid).circuit();
    try (Session session = search.open(circuit)) {
      LpResult result = session.solve(Session.Algorithm.DUAL, search.deadline());
      search.incumbent().prove(result.bound());
      if (result.isOptimal() && !search.isOver()) {
        local.climbFrom(Lemmas.directions(circuit.read(result.values())), search.deadline());
      }
    }
  }

  private Optional<Flows> hull(Limits limits, Deadline deadline) {
    Circuit circuit = TightModel.relaxed(grid, limits).circuit();
    try (Session session = search.open(circuit)) {
      LpResult result = session.solve(Session.Algorithm.DUAL, deadline);
      search.incumbent().prove(result.bound());
      return result.isOptimal() ? Optional.of(circuit.read(result.values())) : Optional.empty();
    }
  }

  private Deadline grace() {
    return search.deadline().extendedBy(GRACE_SECONDS);
  }
}
