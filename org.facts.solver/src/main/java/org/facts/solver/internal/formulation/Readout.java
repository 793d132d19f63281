package org.facts.solver.internal.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.facts.solver.BusState;
import org.facts.solver.LineState;
import org.facts.solver.Network;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Tolerances;

/** An answer in the network's own units, which each {@link Part} fills with its state. */
final class Readout {
  final double[] generation;
  final double[] load;
  final List<LineState> lines = new ArrayList<>();
  final List<Double> linkFlows = new ArrayList<>();
  final Map<Integer, Double> shifts = new HashMap<>();

  /** In degrees, the drops of lines that may be at susceptance 0, where any drop would not do. */
  final Map<Integer, Double> blockedDrops = new HashMap<>();

  private final Circuit circuit;

  Readout(Circuit circuit) {
    this.circuit = circuit;
    generation = new double[circuit.grid().buses()];
    load = new double[generation.length];
  }

  /**
   * A model's power in MW, moved into its bounds. If that moves it by more than rounding, the
   * verifier finds a bus out of balance.
   */
  double megawatts(double value, Interval bounds) {
    if (Math.abs(value) <= Tolerances.ROUNDING) {
      return 0;
    }
    double unit = circuit.grid().units().power();
    if (value >= bounds.upper() - Tolerances.ROUNDING) {
      return unit * bounds.upper() + 0.0;
    }
    return unit * (value <= bounds.lower() + Tolerances.ROUNDING ? bounds.lower() : value) + 0.0;
  }

  /** The answer, with the angles that its flows imply. */
  OperatingPoint point() {
    double[] angles =
        circuit.obeysPowerLaw()
            ? Angles.of(circuit.grid().network(), lines, this::angleAcross)
            : null;
    List<BusState> buses = new ArrayList<>();
    for (int bus = 0; bus < load.length; bus++) {
      OptionalDouble angle =
          angles == null ? OptionalDouble.empty() : OptionalDouble.of(angles[bus]);
      buses.add(new BusState(angle, generation[bus], load[bus]));
    }
    return new OperatingPoint(buses, lines, linkFlows, shifts);
  }

  /** The angle of a closed line's first bus minus that of its second, in degrees. */
  private double angleAcross(int line) {
    Network network = circuit.grid().network();
    double flow = lines.get(line).flow();
    double susceptance = lines.get(line).susceptance().orElseThrow();
    double shift = shifts.getOrDefault(line, network.lines().get(line).shift());
    if (susceptance == 0) {
      return blockedDrops.getOrDefault(line, 0.0) + shift;
    }
    return Math.toDegrees(flow / network.base() / susceptance) + shift;
  }
}
