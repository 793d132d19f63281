package org.facts.solver.ac;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;

/** Seeded AC data for any network, with something of every kind. */
public final class RandomAcData {
  private RandomAcData() {}

  /** Losses and shunts are small beside the lines' reactances, so most networks stay feasible. */
  public static AcData of(Network network, long seed) {
    Random random = new Random(seed);
    Map<String, AcBus> buses = new HashMap<>();
    for (Bus bus : network.buses()) {
      double reactive = bus.generation() / 2;
      buses.put(
          bus.name(),
          AcBus.PLAIN
              .withShunt(shunt(random))
              .withLoad(new Power(1, random.nextDouble(-0.1, 0.4)))
              .withGenerator(new AcBus.Generator(new ReactiveRange(-reactive, reactive), 1)));
    }
    Map<String, AcLine> lines = new HashMap<>();
    for (Line line : network.lines()) {
      double size = Math.max(1, Math.abs(line.susceptance().nominal()));
      lines.put(
          line.name(),
          AcLine.PLAIN
              .withResistance(random.nextDouble(0.2) / size)
              .withTap(random.nextDouble(0.995, 1.005))
              .withShunts(shunt(random), shunt(random)));
    }
    Map<String, AcLink> links = new HashMap<>();
    for (Link link : network.links()) {
      links.put(link.name(), new AcLink(new ReactiveRange(-1, 1), new ReactiveRange(-1, 2)));
    }
    return new AcData(buses, lines, links);
  }

  private static Admittance shunt(Random random) {
    return new Admittance(random.nextDouble(1e-4), random.nextDouble(-1e-3, 1e-3));
  }
}
