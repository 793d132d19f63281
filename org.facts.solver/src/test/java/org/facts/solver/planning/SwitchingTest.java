package org.facts.solver.planning;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facts.solver.Exactly.assertSame;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.facts.solver.AngleLimit;
import org.facts.solver.Engine;
import org.facts.solver.Enumeration;
import org.facts.solver.Exactly;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.RandomNetworks;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Brute force tries every set of openings, also those that split the network. */
class SwitchingTest {
  private static final int NETWORKS = Integer.getInteger("fldc.plans", 60);
  private static final Susceptance ONE = Susceptance.fixed(1);
  private static final Map<Switching, BruteForce> BOTH = new HashMap<>();
  private static final Map<Switching, BruteForce> ALONE = new HashMap<>();

  private static Plan checked(Switching switching, Engine engine, String what) {
    SwitchingComparison comparison = Planner.compare(switching, Exactly.on(engine));
    BruteForce both = BOTH.computeIfAbsent(switching, key -> BruteForce.of(key, Enumeration::mff));
    BruteForce alone =
        ALONE.computeIfAbsent(switching, key -> BruteForce.of(key, Enumeration::mpf));
    both.check(comparison.both(), what);
    alone.check(comparison.switchingAlone(), what + ", switching alone");
    assertSame(Enumeration.value(comparison.devicesAlone()), both.best(0), what);
    assertSame(Enumeration.value(comparison.neither()), alone.best(0), what);
    return comparison.both();
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceOnAwkwardNetworks(Engine engine) {
    int gaining = 0;
    for (int seed = 0; seed < NETWORKS; seed++) {
      Switching switching = Switching.anywhere(SmallNetworks.awkward(seed), 1 + seed % 2);
      gaining += checked(switching, engine, "seed " + seed).best().lines().isEmpty() ? 0 : 1;
    }
    assertThat(gaining).isGreaterThan(NETWORKS / 10);
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceWithEquipment(Engine engine) {
    int gaining = 0;
    for (int seed = 0; seed <= NETWORKS / 4; seed++) {
      Switching switching = Switching.anywhere(SmallNetworks.equipped(seed), seed % 3 == 1 ? 2 : 1);
      gaining += checked(switching, engine, "seed " + seed).best().lines().isEmpty() ? 0 : 1;
    }
    assertThat(gaining).isGreaterThan(NETWORKS / 40);
  }

  /** Its relaxation has free rows and is unbounded, which lp_solve must not take for infeasible. */
  @Test
  void anUnboundedRelaxationWithAngleLimitsProvesNothingFalse() {
    checked(Switching.anywhere(SmallNetworks.equipped(64), 2), Engine.LP_SOLVE, "seed 64");
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void theAngleLimitOfAnOpenedLineDoesNotApply(Engine engine) {
    Network network =
        Network.builder()
            .base(100)
            .bus("g", 50, 0)
            .bus("l", 0, 50)
            .line("g", "l", 50, ONE)
            .line("g", "l", 50, Susceptance.fixed(0))
            .angleLimit(AngleLimit.within(1))
            .build();
    Plan plan = checked(Switching.anywhere(network, 1), engine, "angle limit");
    assertThat(plan.best().lines()).containsExactly(1);
    assertSame(plan.best().supply().orElseThrow(), 50, "supply");
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceOnMeshesWithSomeLinesSwitchable(Engine engine) {
    for (int seed = 0; seed < NETWORKS / 10; seed++) {
      Network network = RandomNetworks.mesh(seed, 7, 2);
      int fixed = seed % 3;
      List<Integer> switchable =
          IntStream.range(0, 11).filter(line -> line % 3 != fixed).boxed().toList();
      checked(new Switching(network, switchable, 4), engine, "seed " + seed);
    }
  }

  /**
   * Three weak paths hold the angle across g-l to 1, 1 and 2. With all three cut, that angle is
   * 100: far beyond the length of any path but the strong line itself.
   */
  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void opensLinesWhoseShortestDetoursAreOpenedToo(Engine engine) {
    Network network =
        Network.builder()
            .bus("g", POSITIVE_INFINITY, 0)
            .bus("l", 0, POSITIVE_INFINITY)
            .bus("m", 0, 0)
            .line("g", "l", 100, ONE)
            .line("g", "l", 1, ONE)
            .line("g", "l", 1, ONE)
            .line("g", "m", 1, ONE)
            .line("m", "l", 1, ONE)
            .build();
    Plan plan = checked(Switching.anywhere(network, 5), engine, "parallel paths");
    assertSame(plan.best().supply().orElseThrow(), 100, "supply");
    assertThat(plan.best().lines()).hasSize(3).contains(1, 2);
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void openingCuresALoopThatAShiftOverloads(Engine engine) {
    Network network =
        Network.builder()
            .base(100)
            .bus("g", 50, 0)
            .bus("l", 0, 50)
            .line("g", "l", 10, ONE, line -> line.withShift(60))
            .line("g", "l", 8, ONE)
            .build();
    Plan plan = checked(Switching.anywhere(network, 2), engine, "shift");
    assertThat(plan.steps().get(0).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(plan.best().lines()).containsExactly(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void openingCanLeaveTheSupplyWithoutALimit(Engine engine) {
    Network network =
        Network.builder()
            .bus("g", POSITIVE_INFINITY, 0)
            .bus("l", 0, POSITIVE_INFINITY)
            .line("g", "l", POSITIVE_INFINITY, ONE)
            .line("g", "l", 1, ONE)
            .build();
    Plan plan = Planner.open(Switching.anywhere(network, 1), Problem.MFF, Exactly.on(engine));
    assertThat(plan.best().status()).isEqualTo(Status.UNBOUNDED);
    assertThat(plan.best().lines()).containsExactly(1);
  }

  @Test
  void badQuestionsAreRefused() {
    Network network = RandomNetworks.mesh(0, 5, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Switching.anywhere(network, 0))
        .withMessageContaining("1 or more");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Switching(network, List.of(99), 1))
        .withMessageContaining("no line");
  }
}
