package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.facts.internal.graph.DisjointSets;

/** Limits on the load that a grid can serve, which need no LP and are finite whenever MF is. */
final class SupplyLimit {
  private SupplyLimit() {}

  /**
   * Take the groups of buses that unlimited lines and links join: none generates more than its own
   * demand and the ways that leave it can take.
   */
  static double of(Grid grid, Extremes extremes) {
    List<Extremes.Way> ways = new ArrayList<>(extremes.transfers);
    for (int line = 0; line < grid.lines(); line++) {
      if (!grid.isOpen(line)) {
        ways.add(
            new Extremes.Way(
                grid.graph().from(line), grid.graph().to(line), extremes.capacity[line]));
      }
    }
    DisjointSets groups = new DisjointSets(grid.buses());
    for (Extremes.Way way : ways) {
      if (way.capacity() == POSITIVE_INFINITY) {
        groups.merge(way.from(), way.to());
      }
    }
    double[] generation = new double[grid.buses()];
    double[] demand = new double[grid.buses()];
    double[] border = new double[grid.buses()];
    for (int bus = 0; bus < grid.buses(); bus++) {
      generation[groups.find(bus)] += extremes.injection[bus];
      demand[groups.find(bus)] += extremes.withdrawal[bus];
    }
    for (Extremes.Way way : ways) {
      int one = groups.find(way.from());
      int other = groups.find(way.to());
      if (one != other) {
        border[one] += way.capacity();
        border[other] += way.capacity();
      }
    }
    double sent = 0;
    double taken = 0;
    for (int group = 0; group < border.length; group++) {
      sent += Math.min(generation[group], demand[group] + border[group]);
      taken += Math.min(demand[group], generation[group] + border[group]);
    }
    return Math.min(sent, taken);
  }

  /** The value of that supply if it all went to the loads of the highest priorities. */
  static double weighted(Grid grid, Extremes extremes) {
    double left = of(grid, extremes);
    if (left == POSITIVE_INFINITY) {
      return left;
    }
    Map<Double, Double> demands = new TreeMap<>(Comparator.reverseOrder());
    for (int bus = 0; bus < grid.buses(); bus++) {
      demands.merge(grid.priority(bus), extremes.withdrawal[bus], Double::sum);
    }
    double value = 0;
    for (Map.Entry<Double, Double> demand : demands.entrySet()) {
      double served = Math.min(left, demand.getValue());
      value += demand.getKey() * served;
      left -= served;
    }
    return value;
  }
}
