package org.facts.solver.internal.formulation;

import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;

/**
 * The units of a model's numbers.
 *
 * @param power one unit of flow, in MW
 * @param reactance one unit of reactance, in per unit
 */
public record Units(double power, double reactance) {
  /** For models that people read: MW, and a power of 10 near the typical reactance. */
  public static Units readable(Network network) {
    return new Units(1, Math.pow(10, Math.rint(Math.log10(fitting(network).reactance()))));
  }

  /**
   * Units in which the network's typical limit and reactance are near 1, where the engines'
   * absolute tolerances make sense. They are powers of 2, so converting loses no digit.
   */
  public static Units fitting(Network network) {
    Magnitudes power = new Magnitudes();
    Magnitudes susceptance = new Magnitudes();
    for (Bus bus : network.buses()) {
      power.add(bus.generation());
      power.add(bus.demand());
    }
    for (Line line : network.lines()) {
      power.add(line.capacity());
      susceptance.add(line.susceptance().nominal());
    }
    return new Units(power.median(), 1 / susceptance.median());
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
