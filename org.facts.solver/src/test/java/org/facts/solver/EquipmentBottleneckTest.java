package org.facts.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.facts.solver.EquipmentBottleneck.Limit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EquipmentBottleneckTest {
  private static final double STEP = 1e-3;

  /** Without ranges of susceptance MFF is one LP, so that every worth can be measured. */
  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE", "INTERIOR"})
  void everyEndOfARangeIsWorthItsFiniteDifference(Engine engine) {
    Set<Limit> seen = EnumSet.noneOf(Limit.class);
    for (int seed = 0; seed < 12; seed++) {
      Network network = heavy(RandomNetworks.equipped(RandomNetworks.mesh(seed, 8, 0), 16 * seed));
      Solution solution = Solver.solve(network, Problem.MFF, Exactly.on(engine));
      if (!solution.status().hasAnswer()) {
        continue;
      }
      double value = solution.value().orElseThrow();
      for (Limit limit : Limit.values()) {
        for (int index : placesOf(limit, network)) {
          double worth =
              solution.equipmentBottlenecks().stream()
                  .filter(each -> each.index() == index && each.limit() == limit)
                  .mapToDouble(EquipmentBottleneck::worth)
                  .sum();
          assertWorth(worth, widened(network, index, limit), value, limit + " of seed " + seed);
        }
      }
      for (Bottleneck congested : solution.bottlenecks()) {
        Network wider = BottleneckTest.widened(network, congested.line(), congested.limit());
        assertWorth(congested.worth(), wider, value, congested + " of seed " + seed);
      }
      solution.equipmentBottlenecks().forEach(each -> seen.add(each.limit()));
    }
    assertThat(seen).containsExactly(Limit.values());
  }

  private static void assertWorth(double worth, Network wider, double before, String what) {
    assertThat(worth)
        .as(what)
        .isCloseTo((Enumeration.mff(wider) - before) / STEP, within(1e-2 + 2e-3 * worth));
  }

  /** With all priorities far from 1, so that the objective has a unit of its own. */
  private static Network heavy(Network network) {
    Equipment.Builder equipment = network.equipment().toBuilder();
    for (int bus = 0; bus < network.buses().size(); bus++) {
      equipment.priority(bus, 50 * network.priority(bus));
    }
    return network.withEquipment(equipment.build());
  }

  private static Set<Integer> placesOf(Limit limit, Network network) {
    return switch (limit) {
      case MIN_LINK_FLOW, MAX_LINK_FLOW -> network.links().size() == 1 ? Set.of(0) : Set.of(0, 1);
      case MIN_SHIFT, MAX_SHIFT -> network.equipment().shifters().keySet();
      case MIN_ANGLE, MAX_ANGLE -> network.equipment().angleLimits().keySet();
    };
  }

  private static Network widened(Network network, int index, Limit limit) {
    double down = limit.name().startsWith("MIN") ? STEP : 0;
    double up = STEP - down;
    Equipment.Builder equipment = network.equipment().toBuilder();
    if (limit.isOfLink()) {
      List<Link> links = new ArrayList<>(network.links());
      Link link = links.get(index);
      links.set(index, link.withRange(link.min() - down, link.max() + up));
      equipment.links(links);
    } else if (limit == Limit.MIN_SHIFT || limit == Limit.MAX_SHIFT) {
      Shifter range = network.shifter(index).orElseThrow();
      equipment.shifter(index, new Shifter(range.min() - down, range.max() + up));
    } else {
      AngleLimit range = network.angleLimit(index).orElseThrow();
      equipment.angleLimit(index, new AngleLimit(range.min() - down, range.max() + up));
    }
    return network.withEquipment(equipment.build());
  }
}
