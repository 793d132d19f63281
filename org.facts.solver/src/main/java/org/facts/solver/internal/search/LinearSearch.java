package org.facts.solver.internal.search;

import java.util.BitSet;
import java.util.Optional;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;

/** The problems that are one LP: MF, MPF, and MFF without a range of susceptance that matters. */
final class LinearSearch {
  private LinearSearch() {}

  /** Solves MF. It is MPF without the power law, so its bottlenecks come the same way. */
  static void maximumFlow(Search search) {
    solve(search, DirectedModel.withoutPowerLaw(search.grid()));
  }

  /** Solves MPF, or MFF where all devices are shifters. */
  static void potentialFlow(Search search) {
    solve(search, new DirectedModel(search.grid(), Circuit.Loops.CYCLES));
  }

  /** Solves MPF as an answer to MFF, which gives no bound. */
  static void atRest(Search search) {
    DirectedModel model = new DirectedModel(search.grid(), Circuit.Loops.CYCLES);
    model.restShifters();
    Circuit circuit = model.circuit();
    try (Session session = search.open(circuit)) {
      search.offer(circuit, session.solve(search.fromNothing(), search.deadline()), null);
    }
  }

  /** Solves MVF, which gives an answer to MFF and no bound. */
  static void variableFlow(Search search, BitSet backward) {
    DirectedModel model = new DirectedModel(search.grid(), Circuit.Loops.CYCLES);
    model.direct(backward);
    try (Session session = search.open(model.circuit())) {
      search.offer(
          model.circuit(), session.solve(search.fromNothing(), search.deadline()), backward);
    }
  }

  private static void solve(Search search, DirectedModel model) {
    try (Session session = search.open(model.circuit())) {
      search.start().basis().ifPresent(session::restore);
      LpResult result = session.solve(Session.Algorithm.DUAL, search.deadline());
      search.offer(model.circuit(), result, new BitSet());
      search.incumbent().prove(result.bound());
      if (!result.isOptimal()) {
        return;
      }
      if (search.grid().shifters().length > 0) {
        MvfOptimum optimum = MvfOptimum.of(new BitSet(), new BitSet(), result, session);
        new Finish(search).run(Optional.of(optimum), search.grace());
      } else if (search.options().explains()) {
        Flows flows = model.circuit().read(result.values());
        search.incumbent().explain(new Bottlenecks(model, result).at(flows, search));
      }
    }
  }
}
