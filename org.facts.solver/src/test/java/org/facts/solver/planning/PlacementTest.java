package org.facts.solver.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facts.solver.Exactly.assertAtMost;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.facts.solver.Engine;
import org.facts.solver.Exactly;
import org.facts.solver.Line;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.RandomNetworks;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlacementTest {
  private static final int NETWORKS = Integer.getInteger("fldc.plans", 60);
  private static final Map<Placement, BruteForce> REFERENCES = new HashMap<>();

  private static Plan checked(Placement placement, Engine engine, int seed) {
    Plan plan = Planner.place(placement, Exactly.on(engine));
    REFERENCES.computeIfAbsent(placement, BruteForce::of).check(plan, "seed " + seed);
    return plan;
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceOnAwkwardNetworks(Engine engine) {
    int gaining = 0;
    for (int seed = 0; seed < NETWORKS; seed++) {
      Placement placement =
          Placement.anywhere(List.of(SmallNetworks.awkward(seed)), 1 + seed % 2, 0.6);
      gaining += checked(placement, engine, seed).best().lines().isEmpty() ? 0 : 1;
    }
    assertThat(gaining).isGreaterThan(NETWORKS / 10);
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceWithEquipment(Engine engine) {
    int gaining = 0;
    for (int seed = 0; seed <= NETWORKS / 4; seed++) {
      Network network = SmallNetworks.equipped(seed);
      List<Network> scenarios =
          seed % 5 == 0
              ? List.of(network, RandomNetworks.equipped(SmallNetworks.awkward(seed), seed + 7))
              : List.of(network);
      Placement placement = Placement.anywhere(scenarios, seed % 3 == 1 ? 2 : 1, 0.6);
      gaining += checked(placement, engine, seed).best().lines().isEmpty() ? 0 : 1;
    }
    assertThat(gaining).isGreaterThan(NETWORKS / 40);
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceOnMeshes(Engine engine) {
    for (int seed = 0; seed < NETWORKS / 15; seed++) {
      List<Network> network = List.of(RandomNetworks.mesh(seed, 7, seed % 2));
      checked(Placement.anywhere(network, 3 - seed % 2, 0.3), engine, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceOnAverageOverScenariosAndListedCandidates(Engine engine) {
    for (int seed = 0; seed < NETWORKS / 5; seed++) {
      Network network =
          seed % 2 == 0 ? RandomNetworks.mesh(seed, 7, 1) : SmallNetworks.awkward(seed);
      List<Line> damaged = new ArrayList<>(network.lines());
      damaged.set(seed % damaged.size(), damaged.get(seed % damaged.size()).opened());
      List<Network> scenarios = List.of(network.withLines(damaged), network.congested(1.5, 2));
      List<Integer> lines = new ArrayList<>(Placement.anywhere(scenarios, 1, 0.5).candidates());
      Collections.shuffle(lines, new Random(seed));
      checked(
          new Placement(scenarios, lines.subList(0, Math.min(5, lines.size())), 2, 0.5),
          engine,
          seed);
    }
  }

  @Test
  void theFastMethodBoundsTheOptimumAtEveryStep() {
    for (int seed = 0; seed < 4; seed++) {
      Placement placement = Placement.anywhere(List.of(RandomNetworks.mesh(seed, 12, 2)), 3, 0.4);
      Plan exact = Planner.place(placement, Exactly.on(Engine.HIGHS));
      Plan fast = Planner.place(placement, Exactly.on(Engine.HIGHS).withMethod(Method.FAST));
      for (Step step : fast.steps()) {
        Step optimum = exact.steps().get(Math.min(step.count(), exact.steps().size() - 1));
        double best = optimum.supply().orElseThrow();
        assertAtMost(step.supply().orElseThrow(), best, "supply of seed " + seed);
        assertAtMost(best, step.bound().orElseThrow(), "bound of seed " + seed);
      }
    }
  }

  @Test
  void aLargeNetworkGainsWithEachDeviceAndReportsProgress() {
    Network network = RandomNetworks.mesh(1, 450, 0);
    List<Progress> heard = new CopyOnWriteArrayList<>();
    Plan plan =
        Planner.place(
            Placement.anywhere(List.of(network), 3, 0.3),
            SolveOptions.defaults().withProgress(heard::add));
    List<Double> supplies = plan.steps().stream().map(step -> step.supply().orElseThrow()).toList();
    assertThat(supplies).hasSize(4).isSorted().doesNotHaveDuplicates();
    Exactly.assertSame(
        supplies.get(0), Solver.solve(network, Problem.MPF).supply().orElseThrow(), "no device");
    assertThat(plan.best().bound().orElseThrow())
        .isBetween(supplies.get(3), Solver.solve(network, Problem.MF).supply().orElseThrow());
    assertThat(heard.get(heard.size() - 1).supply()).isEqualTo(plan.best().supply());
    assertThat(plan.solutions().get(0).bottlenecks()).isNotEmpty();
  }

  @Test
  void cancellationKeepsTheBestAnswerSoFar() {
    List<Progress> heard = new CopyOnWriteArrayList<>();
    Plan plan =
        Planner.place(
            Placement.anywhere(List.of(RandomNetworks.mesh(2, 60, 0)), 8, 0.3),
            SolveOptions.defaults()
                .withProgress(heard::add)
                .withCancellation(() -> heard.stream().anyMatch(at -> at.supply().isPresent())));
    assertThat(plan.best().status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.best().lines()).isEmpty();
    assertThat(plan.solutions().get(0).lines()).isNotEmpty();
  }

  @Test
  void withoutTimeThereIsNoAnswer() {
    Plan plan =
        Planner.place(
            Placement.anywhere(List.of(RandomNetworks.mesh(2, 8, 0)), 2, 0.3),
            SolveOptions.defaults().withTimeLimit(Duration.ZERO));
    assertThat(plan.best().status()).isEqualTo(Status.UNKNOWN);
    assertThat(plan.solutions().get(0).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void aBudgetBeyondTheLinesPlacesOnlyWhatGains() {
    Network network = RandomNetworks.mesh(3, 6, 0);
    checked(Placement.anywhere(List.of(network), 2, 0.9), Engine.HIGHS, 3);
    Plan plan =
        Planner.place(
            Placement.anywhere(List.of(network), Integer.MAX_VALUE, 0.9), Exactly.on(Engine.HIGHS));
    assertThat(plan.best().count()).isEqualTo(Integer.MAX_VALUE);
    assertThat(plan.best().status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.best().lines()).hasSizeLessThan(network.lines().size() / 2);
  }

  @Test
  void badQuestionsAreRefusedWithTheReason() {
    Network network =
        Network.builder()
            .bus("a", 1, 0)
            .bus("b", 0, 1)
            .line("a", "b", 1, Susceptance.range(1, 2))
            .line("a", "b", 1, Susceptance.fixed(1), Line::opened)
            .line("a", "b", 1, Susceptance.fixed(Double.POSITIVE_INFINITY))
            .build();
    List<Network> one = List.of(network);
    refused(() -> Placement.anywhere(one, 0, 0.3), "1 or more");
    refused(() -> Placement.anywhere(one, 1, 1), "below 100%");
    refused(() -> Placement.anywhere(one, 1, 0), "above 0%");
    refused(() -> Placement.anywhere(List.of(), 1, 0.3), "at least one scenario");
    refused(() -> new Placement(one, List.of(0), 1, 0.3), "Line a-b has a device already");
    refused(() -> new Placement(one, List.of(1), 1, 0.3), "Line a-b#2 is open");
    refused(() -> new Placement(one, List.of(2), 1, 0.3), "susceptance inf");
    refused(() -> new Placement(one, List.of(3), 1, 0.3), "no line");
    refused(
        () -> Placement.anywhere(List.of(network, network.withLines(List.of())), 1, 0.3),
        "same lines");
  }

  private static void refused(Supplier<Placement> question, String reason) {
    assertThatIllegalArgumentException().isThrownBy(question::get).withMessageContaining(reason);
  }
}
