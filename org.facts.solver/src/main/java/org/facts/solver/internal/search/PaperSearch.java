package org.facts.solver.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.Optional;
import org.facts.solver.Method;
import org.facts.solver.internal.formulation.DirectionMip;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.PaperModel;
import org.facts.solver.internal.lp.Tolerances;

/** The paper's two methods: the iterative method, and Model 1. */
final class PaperSearch {
  private PaperSearch() {}

  /** 3-IM, with the hull LP's bound. */
  static void iterativeMethod(Search search) {
    Grid grid = search.grid();
    if (grid.devices().length == 0) {
      LinearSearch.potentialFlow(search);
      return;
    }
    new CutRounds(firstHalf(search), new Limits(grid, grid.devices()), new Jobs()).relax();
    if (grid.shifters().length > 0) {
      // The method's own LPs set the shifters. If that gains nothing, this answer stays.
      LinearSearch.atRest(search);
    }
    new IterativeMethod(search, IterativeMethod.Restart.WARM).run();
    new Finish(search).run(Optional.empty(), search.grace());
  }

  /** Model 1 of the network as written, after 3-IM where the options ask for that. */
  static void modelOne(Search search, Grid asWritten) {
    DirectionMip mip = PaperModel.of(asWritten);
    if (Limits.objective(asWritten) == POSITIVE_INFINITY) {
      // The model is unbounded or infeasible, and the engines' branch and bound cannot tell which.
      FactsSearch.run(search);
      return;
    }
    if (search.options().method() == Method.MODEL1_IM) {
      new IterativeMethod(firstHalf(search), IterativeMethod.Restart.WARM).run();
    }
    // MPF is the answer to fall back on. The engine does not get it, as the paper gives it no
    // start.
    Optional<Incumbent.Answer> start = search.incumbent().best();
    if (start.isEmpty()) {
      LinearSearch.atRest(search);
    }
    Optional<BitSet> directions = search.branch(mip, start);
    Search overtime = search.until(search.grace());
    directions.ifPresent(backward -> LinearSearch.variableFlow(overtime, backward));
    if (!search.deadline().passed() && isInDoubt(search, mip)) {
      search.incumbent().distrustBounds();
      FactsSearch.run(search);
    } else {
      new Finish(search).run(Optional.empty(), overtime.deadline());
    }
  }

  /**
   * Whether the default search must make the proof: the engine ended without one, or one M for
   * lines of very different sizes may have misled it. A large network would take too long for that.
   */
  private static boolean isInDoubt(Search search, DirectionMip mip) {
    return !search.incumbent().isSettled()
        || (!search.isLarge() && mip.circuit().model().spread() > Tolerances.WIDEST_COEFFICIENTS);
  }

  private static Search firstHalf(Search search) {
    return search.until(search.deadline().atMost(search.deadline().remaining() / 2));
  }
}
