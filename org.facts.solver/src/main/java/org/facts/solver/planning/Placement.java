package org.facts.solver.planning;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.solver.Line;
import org.facts.solver.Network;

/**
 * Which fixed lines should get a device, so that the mean value over the scenarios is greatest? One
 * placement serves all scenarios, and each sets the devices as suits it.
 *
 * @param scenarios one network or more, with the same lines between the same buses
 * @param candidates indices of the lines to choose from
 * @param devices the most devices to place, beside those that are there
 * @param range how far a device moves its line's susceptance either way, as a fraction below 1
 */
public record Placement(
    List<Network> scenarios, List<Integer> candidates, int devices, double range)
    implements Serializable {
  /** Checks the numbers, and that each candidate can take a device. */
  public Placement {
    scenarios = List.copyOf(scenarios);
    candidates = candidates.stream().distinct().sorted().toList();
    if (devices < 1) {
      throw new IllegalArgumentException("The number of devices must be 1 or more");
    }
    if (!(range > 0 && range < 1)) {
      throw new IllegalArgumentException("A device's range must be above 0% and below 100%");
    }
    requireOneGrid(scenarios);
    for (int line : candidates) {
      Optional<String> objection = objection(scenarios, line);
      if (objection.isPresent()) {
        throw new IllegalArgumentException(objection.get());
      }
    }
  }

  /** A placement on any lines that can take a device. */
  public static Placement anywhere(List<Network> scenarios, int devices, double range) {
    requireOneGrid(scenarios);
    return new Placement(
        scenarios,
        IntStream.range(0, scenarios.get(0).lines().size())
            .filter(line -> objection(scenarios, line).isEmpty())
            .boxed()
            .toList(),
        devices,
        range);
  }

  /** Why a line can take a device in none of the scenarios, as a sentence; empty if it can. */
  public static Optional<String> objection(List<Network> scenarios, int line) {
    if (line < 0 || line >= scenarios.get(0).lines().size()) {
      return Optional.of("The network has no line with the index " + line);
    }
    List<Optional<String>> reasons =
        scenarios.stream().map(network -> reason(network.lines().get(line))).toList();
    return reasons.stream().anyMatch(Optional::isEmpty)
        ? Optional.empty()
        : reasons.get(0).map(why -> "Line " + scenarios.get(0).lines().get(line).name() + why);
  }

  private static Optional<String> reason(Line line) {
    if (line.susceptance().isDevice()) {
      return Optional.of(" has a device already");
    }
    if (line.open()) {
      return Optional.of(" is open, so a device on it would do nothing");
    }
    double value = line.susceptance().nominal();
    return value == 0 || Double.isInfinite(value)
        ? Optional.of(
            " has the susceptance " + (value == 0 ? "0" : "inf") + ", which no percentage changes")
        : Optional.empty();
  }

  private static void requireOneGrid(List<Network> scenarios) {
    if (scenarios.isEmpty()) {
      throw new IllegalArgumentException("There must be at least one scenario");
    }
    List<List<Integer>> ends = ends(scenarios.get(0));
    for (Network other : scenarios) {
      if (other.buses().size() != scenarios.get(0).buses().size() || !ends(other).equals(ends)) {
        throw new IllegalArgumentException(
            "All scenarios must have the same lines between the same buses");
      }
    }
  }

  private static List<List<Integer>> ends(Network network) {
    return network.lines().stream().map(line -> List.of(line.from(), line.to())).toList();
  }
}
