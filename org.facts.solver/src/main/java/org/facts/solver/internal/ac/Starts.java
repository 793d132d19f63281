package org.facts.solver.internal.ac;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.facts.solver.Bus;
import org.facts.solver.BusState;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;

/** Points from which the optimiser can set out. None needs to be feasible. */
final class Starts {
  private Starts() {}

  /** A DC answer with the voltages of the source; without an answer, the flat start. */
  static AcPoint from(Solution dc, AcData data) {
    Network network = dc.network();
    if (!dc.status().hasAnswer()) {
      return flat(network);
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

  /** Every voltage at 1 and every angle at 0, with nothing served. */
  static AcPoint flat(Network network) {
    return new AcPoint(
        Collections.nCopies(network.buses().size(), new AcPoint.AtBus(1, 0, 0, 0, 0)),
        atRest(network),
        idleLinks(network));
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
