package org.facts.solver.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facts.solver.Exactly.assertAtMost;
import static org.facts.solver.Exactly.assertSame;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.Exactly;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Progress;
import org.facts.solver.RandomNetworks;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.facts.solver.planning.Recovery.ShedBus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RepairTest {
  private static final int NETWORKS = Integer.getInteger("fldc.plans", 16);
  private static final Susceptance ONE = Susceptance.fixed(1);
  private static final Map<Damage, EveryOrder> REFERENCES = new HashMap<>();

  private static EveryOrder reference(Damage damage) {
    return REFERENCES.computeIfAbsent(damage, EveryOrder::new);
  }

  private static Recovery checked(Damage damage, Engine engine, String what) {
    Recovery recovery = Planner.repair(damage, Exactly.on(engine));
    reference(damage).checkOptimal(recovery, what);
    return recovery;
  }

  /** Loses so many lines and links, of which some may have been open before. */
  private static Damage storm(Network network, int lost, int seed) {
    List<String> names =
        new ArrayList<>(
            Stream.concat(
                    network.lines().stream().map(Line::name),
                    network.links().stream().map(Link::name))
                .toList());
    Collections.shuffle(names, new Random(seed));
    List<String> hit = names.subList(0, Math.min(lost, names.size()));
    return new Damage(
        network
            .withLines(
                network.lines().stream()
                    .map(line -> hit.contains(line.name()) ? line.opened() : line)
                    .toList())
            .withLinks(
                network.links().stream()
                    .map(link -> hit.contains(link.name()) ? link.opened() : link)
                    .toList()),
        hit);
  }

  private static Damage allOpen(NetworkBuilder builder) {
    Network network = builder.build();
    return new Damage(
        network, network.lines().stream().filter(Line::open).map(Line::name).toList());
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceOnAwkwardNetworksWithEquipment(Engine engine) {
    for (int seed = 0; seed < NETWORKS; seed++) {
      checked(storm(SmallNetworks.equipped(seed), 1 + seed % 5, seed), engine, "seed " + seed);
    }
  }

  /** Local search misses this order, and each of its steps is first solved for another one. */
  @Test
  void takesAnOrderWhoseStepsWereAllSolvedBefore() {
    checked(storm(SmallNetworks.equipped(53), 4, 53), Engine.HIGHS, "seed 53");
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceOnMeshes(Engine engine) {
    for (int seed = 0; seed < NETWORKS / 8; seed++) {
      checked(storm(RandomNetworks.mesh(seed, 8, seed % 2), 6, seed), engine, "seed " + seed);
    }
  }

  @Test
  void theSearchForLargeQuestionsHasBoundsThatHold() {
    SolveOptions fast = Exactly.on(Engine.HIGHS).withMethod(Method.FAST);
    for (int seed = 0; seed < NETWORKS; seed++) {
      Damage damage = storm(SmallNetworks.equipped(seed), 1 + seed % 5, seed);
      reference(damage).checkSound(Planner.repair(damage, fast), "seed " + seed);
    }
  }

  /** The town is two lines away, and each farm one. Greedy choice would take the farms first. */
  @Test
  void repairsThatGainOnlyTogetherComeFirstAlsoAmongMany() {
    NetworkBuilder builder = Network.builder().bus("g", 1000, 0).bus("m", 0, 0).bus("town", 0, 100);
    for (int farm = 1; farm <= 20; farm++) {
      builder.bus("farm" + farm, 0, farm).line("g", "farm" + farm, 200, ONE, Line::opened);
    }
    builder.line("g", "m", 100, ONE, Line::opened).line("m", "town", 100, ONE, Line::opened);
    Recovery recovery = Planner.repair(allOpen(builder), SolveOptions.defaults());

    assertThat(recovery.order().subList(0, 2)).containsExactlyInAnyOrder("g-m", "m-town");
    assertThat(recovery.order().subList(2, 4)).containsExactly("g-farm20", "g-farm19");
    assertThat(recovery.shedBuses()).hasSize(21).contains(new ShedBus(2, OptionalInt.of(2)));
  }

  /** The weak line holds the strong one to 1 MW, so the repaired network is the worst of all. */
  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void aLineThatLowersTheSupplyComesLast(Engine engine) {
    Damage damage =
        allOpen(
            Network.builder()
                .bus("g", 100, 0)
                .bus("l", 0, 100)
                .line("g", "l", 1, ONE, line -> line.withName("weak").opened())
                .line("g", "l", 100, ONE, line -> line.withName("strong").opened()));
    Recovery recovery = checked(damage, engine, "Braess");
    assertThat(recovery.order()).containsExactly("strong", "weak");
    assertSame(recovery.sum().orElseThrow(), 102, "sum");
    assertThat(recovery.shedBuses()).containsExactly(new ShedBus(1, OptionalInt.empty()));
  }

  @Test
  void aLoadThatIsServedAgainStaysServedWhereThatCostsNothing() {
    NetworkBuilder builder = Network.builder().bus("g", 100, 0).bus("hub", 0, 0);
    for (int load = 0; load < 5; load++) {
      builder.bus("l" + load, 0, 10).line("hub", "l" + load, 10, ONE);
      builder.line("g", "hub", 10, ONE, Line::opened);
    }
    assertThat(Planner.repair(allOpen(builder), SolveOptions.defaults()).shedBuses())
        .map(shed -> shed.servedAgain().orElseThrow())
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
  }

  @Test
  void anInfeasibleStepNamesItsLoop() {
    Damage damage =
        allOpen(
            Network.builder()
                .base(100)
                .bus("g", 50, 0)
                .bus("l", 0, 50)
                .line("g", "l", 10, ONE, line -> line.withShift(60))
                .line("g", "l", 8, ONE, Line::opened));
    Recovery recovery = checked(damage, Engine.HIGHS, "shift");
    assertThat(recovery.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(recovery.solutions().get(1).conflict()).containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void aSearchThatIsStoppedAnywhereGivesAWholeOrder() {
    Damage damage = storm(RandomNetworks.mesh(1, 8, 1), 6, 1);
    for (int polls = 0; polls < 2000; polls = 3 * polls + 1) {
      AtomicInteger left = new AtomicInteger(polls);
      Recovery recovery =
          Planner.repair(
              damage, Exactly.on(Engine.HIGHS).withCancellation(() -> left.getAndDecrement() <= 0));
      reference(damage).checkSound(recovery, "after " + polls + " polls");
      assertThat(recovery.ending())
          .isEqualTo(recovery.status().isProven() ? Ending.COMPLETED : Ending.CANCELLED);
    }
    Recovery late = Planner.repair(damage, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
    reference(damage).checkSound(late, "without time");
    assertThat(late.ending()).isEqualTo(Ending.TIME_LIMIT);
    assertThat(late.shedBuses()).isEmpty();
  }

  @Test
  void progressTellsOfTheSum() {
    List<Progress> told = new ArrayList<>();
    Damage damage = storm(RandomNetworks.mesh(1, 8, 1), 6, 1);
    double sum =
        Planner.repair(damage, Exactly.on(Engine.HIGHS).withProgress(told::add))
            .sum()
            .orElseThrow();
    assertSame(told.get(told.size() - 1).value().orElseThrow(), sum, "the last sum");
    told.forEach(progress -> assertAtMost(sum, progress.bound(), "a bound on the way"));
  }

  @Test
  void theDamageIsWhatAScenarioOpens() {
    Network intact = RandomNetworks.equipped(RandomNetworks.mesh(0, 5, 0), 1);
    Damage all = storm(intact, 99, 0);
    assertThat(Damage.between(intact, all.network()).lost())
        .containsExactlyInAnyOrderElementsOf(all.lost());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Damage.between(intact, intact))
        .withMessageContaining("nothing to repair");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Damage(intact, List.of("nowhere")))
        .withMessageContaining("no line or link named nowhere");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Damage(intact, List.of(intact.lines().get(0).name())))
        .withMessageContaining("needs no repair");
  }
}
