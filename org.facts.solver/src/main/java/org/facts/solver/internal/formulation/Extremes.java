package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.facts.solver.internal.lp.Interval;

/** The most that the parts of a grid can do, each on its own, in model units. */
final class Extremes {
  /** For each bus, the most power that can be generated there. */
  final double[] injection;

  /** For each bus, the most power that can be consumed there. */
  final double[] withdrawal;

  /** For each line, the most that it may carry. */
  final double[] capacity;

  /** For each line, the largest magnitude of its drop that is allowed, whatever its flow. */
  final double[] drop;

  /** For each line, the largest magnitude of its phase shift. */
  final double[] shift;

  /** The ways between buses that are no lines. */
  final List<Way> transfers = new ArrayList<>();

  private final double[] arriving;
  private final double[] departing;

  /** Something that carries at most so much between two buses. */
  record Way(int from, int to, double capacity) {}

  Extremes(Grid grid) {
    injection = new double[grid.buses()];
    withdrawal = new double[grid.buses()];
    arriving = new double[grid.buses()];
    departing = new double[grid.buses()];
    capacity = new double[grid.lines()];
    drop = new double[grid.lines()];
    Arrays.fill(drop, POSITIVE_INFINITY);
    shift = new double[grid.lines()];
    grid.parts().forEach(part -> part.addExtremes(grid, this));
  }

  /** Notes that power can go from one bus to another past the lines, in a range that holds 0. */
  void addTransfer(int from, int to, Interval flows) {
    transfers.add(new Way(from, to, Math.max(-flows.lower(), flows.upper())));
    departing[from] += flows.upper();
    arriving[to] += flows.upper();
    departing[to] -= flows.lower();
    arriving[from] -= flows.lower();
  }

  /** The most power that can enter a bus other than by a line. */
  double entering(int bus) {
    return injection[bus] + arriving[bus];
  }

  /** The most power that can leave a bus other than by a line. */
  double leaving(int bus) {
    return withdrawal[bus] + departing[bus];
  }
}
