package org.facts.solver.internal.formulation;

import java.util.stream.DoubleStream;
import org.facts.solver.Network;

/**
 * The units of a model's numbers.
 *
 * @param power one unit of flow, in MW
 * @param reactance one unit of reactance, in per unit
 * @param priority the priority of a load that counts as 1 in the objective
 */
public record Units(double power, double reactance, double priority) {
  /** For models that people read: MW, and a power of 10 near the typical reactance. */
  public static Units readable(Network network) {
    return new Units(1, Math.pow(10, Math.rint(Math.log10(fitting(network).reactance()))), 1);
  }

  /**
   * Units in which the network's typical limit, reactance and priority are near 1, where the
   * engines' absolute tolerances make sense. They are powers of 2, so converting loses no digit.
   */
  public static Units fitting(Network network) {
    Magnitudes power = new Magnitudes();
    Magnitudes susceptance = new Magnitudes();
    Magnitudes priority = new Magnitudes();
    powers(network).forEach(power::add);
    network.lines().forEach(line -> susceptance.add(line.susceptance().nominal()));
    for (int bus = 0; bus < network.buses().size(); bus++) {
      priority.add(network.buses().get(bus).demand() > 0 ? network.priority(bus) : 0);
    }
    return new Units(power.median(), 1 / susceptance.median(), priority.median());
  }

  /** These units with one of power near a value, which is given in these units. */
  Units withPowerNear(double value) {
    return new Units(Math.scalb(power, Math.getExponent(value)), reactance, priority);
  }

  /** In these units, the smallest limit above 0 of a bus, a line or a link; ∞ without any. */
  double smallestLimit(Network network) {
    return powers(network).filter(limit -> limit > 0).min().orElse(Double.POSITIVE_INFINITY)
        / power;
  }

  /** The limits of the buses, lines and links, in MW. */
  private static DoubleStream powers(Network network) {
    DoubleStream.Builder limits = DoubleStream.builder();
    network.buses().forEach(bus -> limits.add(bus.generation()).add(bus.demand()));
    network.lines().forEach(line -> limits.add(line.capacity()));
    network.links().forEach(link -> limits.add(-link.min()).add(link.max()));
    return limits.build();
  }

  /**
   * One unit of the objective, as a solution's value. Without priorities it is the unit of flow.
   */
  public double value() {
    return power * priority;
  }

  /** One unit of drop, in degrees. */
  public double degrees(Network network) {
    return Math.toDegrees(power * reactance / network.base());
  }

  /** Counts finite numbers other than 0 by their binary exponent. */
  private static final class Magnitudes {
    private static final int WIDEST = 200;

    private final int[] counts = new int[2 * WIDEST + 1];
    private int total;

    void add(double value) {
      if (value != 0 && Double.isFinite(value)) {
        counts[WIDEST + Math.max(-WIDEST, Math.min(WIDEST, Math.getExponent(value)))]++;
        total++;
      }
    }

    double median() {
      int seen = 0;
      for (int i = 0; i < counts.length; i++) {
        seen += counts[i];
        if (seen > 0 && 2 * seen >= total) {
          return Math.scalb(1.0, i - WIDEST);
        }
      }
      return 1;
    }
  }
}
