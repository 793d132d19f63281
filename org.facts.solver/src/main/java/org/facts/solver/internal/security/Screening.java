package org.facts.solver.internal.security;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Tolerances;

/**
 * Tries a solution against every outage, and adds to the watchlist what it breaks. For each rating
 * that is only the worst outage, whose row mostly takes care of the others.
 */
final class Screening {
  /** Where devices are loose, a smaller share of overload is not worth the search for a row. */
  private static final double LOOSE_OVERLOAD = 1e-3;

  private final SecureGrid secure;
  private final Grid grid;
  private final Watchlist watchlist;
  private final SecureModel model;
  private final double[] values;
  private final Rating[] ratings;
  private final double[] worstExcess;
  private final int[] worstOutage;

  private Screening(SecureGrid secure, Watchlist watchlist, SecureModel model, double[] values) {
    this.secure = secure;
    this.watchlist = watchlist;
    this.model = model;
    this.values = values;
    grid = secure.grid();
    ratings = secure.ratings().toArray(Rating[]::new);
    worstExcess =
        Arrays.stream(ratings)
            .mapToDouble(rating -> 10 * Tolerances.ROUNDING * rating.quantity().unit(grid))
            .toArray();
    worstOutage = new int[ratings.length];
    Arrays.fill(worstOutage, State.INTACT);
  }

  /** Screens a solution until the deadline, and tells whether the watchlist grew. */
  static boolean extend(
      SecureGrid secure,
      Watchlist watchlist,
      SecureModel model,
      double[] values,
      Deadline deadline) {
    int before = watchlist.size();
    new Screening(secure, watchlist, model, values).run(deadline);
    return watchlist.size() > before;
  }

  private void run(Deadline deadline) {
    State intact = model.intact(values);
    IntFunction<State> states = model.states(intact, values);
    List<Integer> outages = secure.outages();
    for (int i = 0; i < outages.size() && !deadline.passed(); i++) {
      State state = states.apply(outages.get(i));
      screenRatings(state);
      screenLaws(intact, state);
    }
    for (int i = 0; i < ratings.length; i++) {
      if (worstOutage[i] != State.INTACT) {
        watchlist.add(worstOutage[i], ratings[i]);
      }
    }
  }

  private void screenRatings(State state) {
    boolean loose = model.hasLoose(state.outage);
    for (int i = 0; i < ratings.length; i++) {
      Rating rating = ratings[i];
      double excess = rating.excessIn(state);
      if (excess <= worstExcess[i] || watchlist.has(state.outage, rating)) {
        continue;
      }
      if (loose) {
        boolean slight = excess < LOOSE_OVERLOAD * Math.abs(rating.valueIn(state));
        excess = slight ? 0 : model.excess(state.outage, rating, values);
      }
      if (excess > worstExcess[i]) {
        worstExcess[i] = excess;
        worstOutage[i] = state.outage;
      }
    }
  }

  /** The factors alone do not keep a lost bridge idle, nor an irregular line to its own law. */
  private void screenLaws(State intact, State state) {
    double rounding = Tolerances.ROUNDING * grid.units().power();
    if (state.flow[state.outage] != 0) {
      watchlist.add(state.outage, Rating.ofFlow(grid.network(), state.outage, 0));
    }
    if (model
        .factors()
        .irregular()
        .anyMatch(
            line ->
                line != state.outage
                    && Math.abs(state.flow[line] - intact.flow[line]) > rounding)) {
      watchlist.add(state.outage);
    }
  }
}
