package org.facts.solver.internal.answer;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.facts.solver.BusState;
import org.facts.solver.LineState;
import org.facts.solver.Network;
import org.facts.solver.Solution;

/**
 * A state for each bus, line and link of a network: the paper's tuple (B, Θ, F, G, L), and more.
 *
 * @param linkFlows in MW
 * @param shifts by line, the settings of the phase shifters that are away from rest, in degrees
 */
public record OperatingPoint(
    List<BusState> buses,
    List<LineState> lines,
    List<Double> linkFlows,
    Map<Integer, Double> shifts)
    implements Serializable {
  /** Copies the collections. */
  public OperatingPoint {
    buses = List.copyOf(buses);
    lines = List.copyOf(lines);
    linkFlows = List.copyOf(linkFlows);
    shifts = Map.copyOf(shifts);
  }

  /** The point of a solution that has an answer. */
  public static OperatingPoint of(Solution solution) {
    Network network = solution.network();
    Map<Integer, Double> shifts = new HashMap<>();
    for (int line : network.equipment().shifters().keySet()) {
      if (solution.shift(line) != network.lines().get(line).shift()) {
        shifts.put(line, solution.shift(line));
      }
    }
    return new OperatingPoint(solution.buses(), solution.lines(), solution.linkFlows(), shifts);
  }

  /** The total served load, in MW. */
  public double supply() {
    return buses.stream().mapToDouble(BusState::load).sum();
  }

  /** The served load, with each bus's weighted by its priority in a network. */
  public double value(Network network) {
    return IntStream.range(0, buses.size())
        .mapToDouble(bus -> network.priority(bus) * buses.get(bus).load())
        .sum();
  }

  /** The phase shift of one of a network's lines, in degrees. */
  public double shift(Network network, int line) {
    return shifts.getOrDefault(line, network.lines().get(line).shift());
  }
}
