package org.facts.solver.internal.security;

import java.util.ArrayList;
import java.util.List;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.internal.formulation.Grid;

/**
 * A limit that a line must keep after an outage: its emergency capacity in MW, or its angle limit
 * in degrees.
 *
 * @param from the line's first bus
 * @param to its second
 */
record Rating(int line, Quantity quantity, int from, int to, double lower, double upper) {
  /** The share of a limit by which it may be exceeded before that counts as more than rounding. */
  private static final double ROUNDING = 1e-8;

  /** What a rating limits. */
  enum Quantity {
    FLOW,
    ANGLE;

    /** One model unit of it, in MW or degrees. */
    double unit(Grid grid) {
      return this == FLOW ? grid.units().power() : grid.units().degrees(grid.network());
    }
  }

  /** The ratings of the closed lines. */
  static List<Rating> all(Network network) {
    List<Rating> ratings = new ArrayList<>();
    for (int index = 0; index < network.lines().size(); index++) {
      int number = index;
      Line line = network.lines().get(index);
      if (line.open()) {
        continue;
      }
      if (Double.isFinite(network.emergencyCapacity(index))) {
        ratings.add(ofFlow(network, index, network.emergencyCapacity(index)));
      }
      network
          .angleLimit(index)
          .map(
              limit ->
                  new Rating(
                      number, Quantity.ANGLE, line.from(), line.to(), limit.min(), limit.max()))
          .ifPresent(ratings::add);
    }
    return List.copyOf(ratings);
  }

  static Rating ofFlow(Network network, int index, double capacity) {
    Line line = network.lines().get(index);
    return new Rating(index, Quantity.FLOW, line.from(), line.to(), -capacity, capacity);
  }

  /** The flow or the angle difference in a state. */
  double valueIn(State state) {
    return quantity == Quantity.FLOW ? state.flow[line] : state.angle[from] - state.angle[to];
  }

  /** By how much a state breaks it, beyond rounding; 0 or less if it does not. */
  double excessIn(State state) {
    if (line == state.outage) {
      return 0;
    }
    double value = valueIn(state);
    return (value > upper ? value - upper : lower - value) - ROUNDING * Math.abs(value);
  }

  /** This rating with both ends moved outward by a share of themselves. */
  Rating widened(double share) {
    return new Rating(
        line, quantity, from, to, lower - share * Math.abs(lower), upper + share * Math.abs(upper));
  }
}
