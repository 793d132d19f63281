package org.facts.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.facts.solver.Bottleneck;
import org.facts.solver.Line;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;

/**
 * What a solution does with one FACTS device. Susceptances are in per unit.
 *
 * @param line the index of its line
 * @param nominal its susceptance at rest
 * @param setting the susceptance that it takes
 * @param worth MW of supply per unit of susceptance added to its range; 0 unless that is a
 *     bottleneck
 */
public record DeviceSetting(int line, double nominal, double setting, double worth) {
  /** The devices that a solution gives a susceptance, the largest change first. */
  public static List<DeviceSetting> of(Solution solution) {
    Map<Integer, Double> worths = new HashMap<>();
    solution.bottlenecks().stream()
        .filter(bottleneck -> bottleneck.limit() != Bottleneck.Limit.CAPACITY)
        .forEach(bottleneck -> worths.merge(bottleneck.line(), bottleneck.worth(), Math::max));
    List<DeviceSetting> devices = new ArrayList<>();
    for (int i = 0; i < solution.lines().size(); i++) {
      Line line = solution.network().lines().get(i);
      OptionalDouble setting = solution.lines().get(i).susceptance();
      if (line.isDevice() && setting.isPresent()) {
        double nominal = line.susceptance().nominal();
        devices.add(
            new DeviceSetting(i, nominal, setting.getAsDouble(), worths.getOrDefault(i, 0.0)));
      }
    }
    devices.sort(
        Comparator.comparingDouble(DeviceSetting::roundedChange)
            .thenComparingDouble(DeviceSetting::worth)
            .reversed());
    return List.copyOf(devices);
  }

  /** The change of the susceptance, as a fraction of the nominal value; empty where that is 0. */
  public OptionalDouble change() {
    double change = setting == nominal ? 0 : (setting - nominal) / Math.abs(nominal);
    return Double.isFinite(change) ? OptionalDouble.of(change) : OptionalDouble.empty();
  }

  /** The reactance of the line at this setting, in per unit. */
  public double reactance() {
    return 1 / setting;
  }

  /** The same in the solution that has this setting. In AC it is the reactance behind the tap. */
  public double reactanceIn(Solution solution) {
    return solution instanceof AcSolution ac ? ac.acLines().get(line).reactance() : reactance();
  }

  /** Devices at the ends of equal ranges tie, whatever the rounding. */
  private double roundedChange() {
    return Math.rint(1e6 * Math.abs(change().orElse(Double.POSITIVE_INFINITY)));
  }
}
