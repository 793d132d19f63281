package org.facts.solver.internal.ac;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.solver.Bus;
import org.facts.solver.BusState;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;
import org.facts.solver.internal.interior.BlockLdl;

/** Points from which the optimiser can set out. None needs to be feasible. */
final class Starts {
  private Starts() {}

  /** A DC answer with the voltages of the source; without an answer, the unloaded grid. */
  static AcPoint from(Solution dc, AcData data) {
    Network network = dc.network();
    if (!dc.status().hasAnswer()) {
      return unloaded(network, data);
    }
    List<AcPoint.AtBus> buses = new ArrayList<>();
    for (int index = 0; index < network.buses().size(); index++) {
      BusState state = dc.buses().get(index);
      double voltage = stored(data.of(network.buses().get(index))).magnitude();
      buses.add(
          new AcPoint.AtBus(voltage, state.angle().orElse(0), state.generation(), 0, state.load()));
    }
    List<AcPoint.Setting> settings = new ArrayList<>();
    for (int index = 0; index < network.lines().size(); index++) {
      double nominal = network.lines().get(index).susceptance().nominal();
      settings.add(
          new AcPoint.Setting(
              dc.lines().get(index).susceptance().orElse(nominal), dc.shift(index)));
    }
    return new AcPoint(
        buses,
        settings,
        dc.linkFlows().stream().map(flow -> new AcPoint.OnLink(flow, 0, 0)).toList());
  }

  /** The voltages and angles of the source, which often are those of a solved power flow. */
  static AcPoint stored(Network network, AcData data) {
    List<AcPoint.AtBus> buses = new ArrayList<>();
    for (Bus bus : network.buses()) {
      AcBus.Voltage voltage = stored(data.of(bus));
      buses.add(new AcPoint.AtBus(voltage.magnitude(), voltage.angle(), 0, 0, 0));
    }
    return new AcPoint(buses, atRest(network), idleLinks(network));
  }

  /** Some files store 0, or no number, for a voltage that they do not know. */
  private static AcBus.Voltage stored(AcBus bus) {
    AcBus.Voltage voltage = bus.stored();
    return Math.abs(voltage.magnitude() - 1) < 0.5 && Double.isFinite(voltage.angle())
        ? voltage
        : AcBus.PLAIN.stored();
  }

  /**
   * Nothing served, at the voltages that drive the least through the lines. Equal voltages would
   * not do: across a tap or a shift on a line of next to no impedance, they drive an enormous flow.
   */
  static AcPoint unloaded(Network network, AcData data) {
    double[] logVoltages = levelled(network, line -> Math.log(data.of(line).tap()));
    double[] angles = levelled(network, Line::shift);
    return new AcPoint(
        IntStream.range(0, angles.length)
            .mapToObj(bus -> new AcPoint.AtBus(Math.exp(logVoltages[bus]), angles[bus], 0, 0, 0))
            .toList(),
        atRest(network),
        idleLinks(network));
  }

  /** The u that minimises Σ u² over the buses + Σ b² (u from − u to − step)² over the lines. */
  private static double[] levelled(Network network, ToDoubleFunction<Line> step) {
    List<Line> lines = network.lines().stream().filter(Islands::conducts).toList();
    double[] levels = new double[network.buses().size()];
    BlockLdl matrix =
        new BlockLdl(
            IntStream.range(0, levels.length).toArray(),
            lines.stream().mapToInt(Line::from).toArray(),
            lines.stream().mapToInt(Line::to).toArray());
    IntStream.range(0, levels.length).forEach(bus -> matrix.add(bus, bus, 1));
    for (Line line : lines) {
      double size = Math.min(Math.abs(line.susceptance().nominal()), 1 / LineModel.LEAST_REACTANCE);
      double weight = size * size;
      matrix.add(line.from(), line.from(), weight);
      matrix.add(line.to(), line.to(), weight);
      matrix.add(line.from(), line.to(), -weight);
      levels[line.from()] += weight * step.applyAsDouble(line);
      levels[line.to()] -= weight * step.applyAsDouble(line);
    }
    matrix.factorise();
    matrix.solve(levels);
    return levels;
  }

  static List<AcPoint.Setting> atRest(Network network) {
    return network.lines().stream()
        .map(line -> new AcPoint.Setting(line.susceptance().nominal(), line.shift()))
        .toList();
  }

  static List<AcPoint.OnLink> idleLinks(Network network) {
    return Collections.nCopies(network.links().size(), AcPoint.OnLink.IDLE);
  }
}
