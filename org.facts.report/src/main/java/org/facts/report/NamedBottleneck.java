package org.facts.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.facts.solver.Bottleneck;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.Network;
import org.facts.solver.Solution;

/** A bottleneck of any kind, in the words of JSON and CSV. */
record NamedBottleneck(String name, String limit, double worth) {
  /** Those of lines and devices, then those of links, phase shifters and angle limits. */
  static List<NamedBottleneck> of(Solution solution) {
    Network network = solution.network();
    List<NamedBottleneck> all = new ArrayList<>();
    for (Bottleneck each : solution.bottlenecks()) {
      String name = network.lines().get(each.line()).name();
      all.add(new NamedBottleneck(name, id(each.limit()), each.worth()));
    }
    for (EquipmentBottleneck each : solution.equipmentBottlenecks()) {
      all.add(new NamedBottleneck(each.name(network), id(each.limit()), each.worth()));
    }
    return all;
  }

  private static String id(Enum<?> limit) {
    return limit.name().toLowerCase(Locale.ROOT);
  }
}
