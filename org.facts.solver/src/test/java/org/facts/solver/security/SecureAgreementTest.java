package org.facts.solver.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.facts.solver.Bus;
import org.facts.solver.Engine;
import org.facts.solver.Enumeration;
import org.facts.solver.Equipment;
import org.facts.solver.Exactly;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.RandomNetworks;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded networks with each kind of equipment, against {@link SecureEnumeration}. */
class SecureAgreementTest {
  /** The most devices, over all states, whose directions the reference tries. */
  private static final int MOST_DIRECTIONS = 8;

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void awkwardNetworksHaveTheValuesOfBruteForce(Engine engine) {
    for (int seed = 0; seed < 32; seed++) {
      Network network = withEmergencyCapacities(RandomNetworks.equipped(seed), seed);
      assertAgrees(network, someOutages(network, seed), engine, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void congestedMeshesHaveTheValuesOfBruteForce(Engine engine) {
    for (int seed = 0; seed < 16; seed++) {
      Network network = mesh(seed, 2);
      assertAgrees(network, someOutages(network, seed), engine, seed);
    }
  }

  @Test
  void theListedSettingsWithstandEachOutageAndNoneCanBeLeftOut() {
    int switches = 0;
    for (int seed = 0; seed < 8; seed++) {
      SecureSolution secure =
          Security.solve(mesh(seed, 3), Problem.MFF, Exactly.on(Engine.HIGHS)).secure();
      if (!secure.status().hasAnswer()) {
        continue;
      }
      Map<Integer, List<Setting>> listed = new HashMap<>();
      secure.outages().forEach(outage -> listed.put(outage.line(), outage.settings()));
      for (int outage : secure.checked()) {
        List<Setting> settings = listed.getOrDefault(outage, List.of());
        assertThat(withstands(secure, outage, settings)).as("seed %d", seed).isTrue();
        for (Setting needed : settings) {
          List<Setting> others = settings.stream().filter(each -> !each.equals(needed)).toList();
          assertThat(withstands(secure, outage, others)).as("seed %d", seed).isFalse();
          switches++;
        }
      }
    }
    assertThat(switches).isGreaterThan(5);
  }

  @Test
  void theOutagesThatBindAloneGiveTheSameValueAtRest() {
    int binding = 0;
    for (int seed = 0; seed < 6; seed++) {
      Network network = RandomNetworks.mesh(seed, 20, 0);
      SecureSolution secure =
          Security.solve(network, Problem.MPF, Exactly.on(Engine.HIGHS)).secure();
      List<Integer> lines = secure.binding().stream().map(Outage::line).toList();
      Exactly.assertSame(
          SecureEnumeration.mpf(network, lines), Enumeration.value(secure), "seed " + seed);
      assertThat(lines.size()).isLessThan(secure.checked().size());
      binding += lines.size();
    }
    assertThat(binding).isGreaterThan(5);
  }

  private static void assertAgrees(
      Network network, List<Integer> outages, Engine engine, int seed) {
    SecurityComparison found = Security.solve(network, Problem.MFF, outages, Exactly.on(engine));
    assertThat(found.secure().status().isProven()).as("MFF of seed %d", seed).isTrue();
    assertThat(found.atRest().status().isProven()).as("MPF of seed %d", seed).isTrue();
    Exactly.assertSame(
        Enumeration.value(found.secure()),
        SecureEnumeration.mff(network, outages),
        "MFF of seed " + seed);
    Exactly.assertSame(
        Enumeration.value(found.atRest()),
        SecureEnumeration.mpf(network, outages),
        "MPF of seed " + seed);
  }

  /** Whether the network after an outage, with these switches alone, carries the whole dispatch. */
  private static boolean withstands(SecureSolution secure, int outage, List<Setting> switches) {
    Network network = secure.network();
    List<Line> lines = new ArrayList<>();
    Equipment.Builder equipment = Equipment.builder();
    for (int i = 0; i < network.lines().size(); i++) {
      int index = i;
      Setting intact =
          new Setting(i, secure.lines().get(i).susceptance().orElseThrow(), secure.shift(i));
      Setting setting =
          switches.stream().filter(each -> each.line() == index).findAny().orElse(intact);
      Line line =
          network
              .lines()
              .get(i)
              .withSusceptance(Susceptance.fixed(setting.susceptance()))
              .withShift(setting.shift())
              .withCapacity(network.emergencyCapacity(i));
      lines.add(i == outage ? line.opened() : line);
      network.angleLimit(i).ifPresent(limit -> equipment.angleLimit(index, limit));
    }
    double[] injection =
        secure.buses().stream().mapToDouble(bus -> bus.generation() - bus.load()).toArray();
    for (int i = 0; i < network.links().size(); i++) {
      Link link = network.links().get(i);
      injection[link.from()] -= secure.linkFlows().get(i);
      injection[link.to()] += secure.linkFlows().get(i);
    }
    List<Bus> buses =
        IntStream.range(0, injection.length)
            .mapToObj(
                bus ->
                    new Bus("b" + bus, Math.max(0, injection[bus]), Math.max(0, -injection[bus])))
            .toList();
    Network after = new Network("", network.base(), buses, lines, equipment.build());
    return Enumeration.mpf(after) >= after.demand() * (1 - 1e-6);
  }

  private static Network mesh(int seed, int devices) {
    return withEmergencyCapacities(
        RandomNetworks.equipped(RandomNetworks.mesh(seed, 7, devices), seed), seed);
  }

  private static Network withEmergencyCapacities(Network network, int seed) {
    Random random = new Random(seed * 7919L + 29);
    Equipment.Builder equipment = network.equipment().toBuilder();
    for (int line = 0; line < network.lines().size(); line++) {
      if (random.nextBoolean()) {
        equipment.emergencyCapacity(
            line, network.lines().get(line).capacity() * (1 + random.nextDouble()));
      }
    }
    return network.withEquipment(equipment.build());
  }

  /** As many closed lines as the reference can afford, bridges among them. */
  private static List<Integer> someOutages(Network network, int seed) {
    List<Integer> closed =
        new ArrayList<>(
            IntStream.range(0, network.lines().size())
                .filter(line -> !network.lines().get(line).open())
                .boxed()
                .toList());
    Collections.shuffle(closed, new Random(seed * 7919L + 31));
    int devices = (int) network.lines().stream().filter(Line::isDevice).count();
    int most = devices == 0 ? closed.size() : Math.max(1, MOST_DIRECTIONS / devices - 1);
    return closed.subList(0, Math.min(closed.size(), most));
  }
}
