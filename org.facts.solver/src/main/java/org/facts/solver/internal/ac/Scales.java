package org.facts.solver.internal.ac;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.solver.Bus;
import org.facts.solver.Network;

/**
 * The units and prices of the program, which put its numbers near 1 whatever the grid's size.
 *
 * @param power the MW in a unit of power: a few times the mean load of a bus
 * @param admittance what turns a per-unit admittance into these units
 * @param priority the priority at which a unit of load is worth 1
 * @param spread the greatest priority over that, and also that over the least
 */
record Scales(double power, double admittance, double priority, double spread) {
  static Scales of(Network network) {
    double demand = finiteSum(network, Bus::demand);
    double total = demand > 0 ? demand : finiteSum(network, Bus::generation);
    double power = total > 0 ? 4 * total / network.buses().size() : network.base();
    DoubleSummaryStatistics priorities =
        IntStream.range(0, network.buses().size())
            .filter(bus -> network.buses().get(bus).demand() > 0)
            .mapToDouble(network::priority)
            .summaryStatistics();
    boolean any = priorities.getCount() > 0;
    double spread = any ? Math.sqrt(priorities.getMax() / priorities.getMin()) : 1;
    return new Scales(
        power, network.base() / power, any ? priorities.getMax() / spread : 1, spread);
  }

  private static double finiteSum(Network network, ToDoubleFunction<Bus> limit) {
    return network.buses().stream().mapToDouble(limit).filter(Double::isFinite).sum();
  }

  /** The cost of passing a limit by one unit: far more than any load that it could bring. */
  double limitPenalty() {
    return 1e4 * spread;
  }

  /** The cost of a unit of power that a bus lacks. Limits give way before Kirchhoff's law does. */
  double balancePenalty() {
    return 10 * limitPenalty();
  }

  /** The cost of moving a device by one unit, which keeps those at rest that gain nothing. */
  double movePenalty() {
    return 1e-4 / spread;
  }
}
