package org.facts.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.solver.Enumeration.value;
import static org.facts.solver.Exactly.assertAtMost;
import static org.facts.solver.Exactly.assertSame;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Links, shifters, angle limits and priorities, alone and mixed, against brute force. */
class EquipmentAgreementTest {
  private static final int NETWORKS = Integer.getInteger("fldc.networks", 96);
  private static final Map<Integer, Double> MFF = new HashMap<>();

  private static double mff(int seed) {
    return MFF.computeIfAbsent(seed, key -> Enumeration.mff(RandomNetworks.equipped(key)));
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE", "INTERIOR"})
  void everyProblemAgreesAndTheyAreInOrder(Engine engine) {
    SolveOptions options = Exactly.on(engine).withoutBottlenecks();
    for (int seed = 0; seed < NETWORKS; seed++) {
      Network network = RandomNetworks.equipped(seed);
      Solution exact = Solver.solve(network, Problem.MFF, options);
      assertSame(value(exact), mff(seed), "MFF of seed " + seed);
      assertThat(exact.status()).as("seed " + seed).isNotIn(Status.FEASIBLE, Status.UNKNOWN);
      double mpf = value(Solver.solve(network, Problem.MPF, options));
      assertSame(mpf, Enumeration.mpf(network), "MPF of seed " + seed);
      Solution iterative = Solver.solve(network, Problem.IM, options);
      double im = iterative.value().orElse(NEGATIVE_INFINITY);
      assertAtMost(mpf, im, "MPF ≤ IM of seed " + seed);
      assertAtMost(im, mff(seed), "IM ≤ MFF of seed " + seed);
      assertAtMost(
          mff(seed), iterative.bound().orElse(NEGATIVE_INFINITY), "IM's bound of seed " + seed);
      Solution maximum = Solver.solve(network, Problem.MF, options);
      assertSame(value(maximum), Enumeration.mf(network), "MF of seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void modelOneAgreesWhereItHasABigM(Engine engine) {
    SolveOptions options = Exactly.on(engine).withoutBottlenecks();
    int solved = 0;
    for (int seed = 0; seed < NETWORKS / 2; seed++) {
      Method method = seed % 3 == 0 ? Method.MODEL1_IM : Method.MODEL1;
      try {
        Network network = RandomNetworks.equipped(seed);
        Solution solution = Solver.solve(network, Problem.MFF, options.withMethod(method));
        assertSame(value(solution), mff(seed), "seed " + seed);
        solved++;
      } catch (UnsupportedModelException e) {
        assertThat(e).hasMessageContaining("capacity");
      }
    }
    assertThat(solved).isGreaterThan(NETWORKS / 3);
  }

  @Test
  void aWarmStartFromTheNetworkWithoutItsEquipmentChangesNoValue() {
    SolveOptions options = Exactly.on(Engine.HIGHS).withoutBottlenecks();
    for (int seed = 0; seed < NETWORKS / 2; seed++) {
      Network network = RandomNetworks.equipped(seed);
      WarmStart start = Solver.warmStart(network.withEquipment(Equipment.NONE), options);
      Solution warm = Solver.solve(network, Problem.MFF, options.withWarmStart(start));
      assertSame(value(warm), mff(seed), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE", "INTERIOR"})
  void devicesRestWhereMovingThemGainsNothing(Engine engine) {
    int resting = 0;
    for (int seed = 0; seed < NETWORKS; seed++) {
      Network network = RandomNetworks.equipped(seed);
      if (!network.equipment().shifters().isEmpty()
          && Math.abs(mff(seed) - Enumeration.mpf(network)) < 1e-11) {
        Solution solution = Solver.solve(network, Problem.MFF, Exactly.on(engine));
        assertThat(IntStream.range(0, network.lines().size()).filter(solution::isMoved))
            .as("seed " + seed)
            .isEmpty();
        resting++;
      }
    }
    assertThat(resting).isGreaterThan(NETWORKS / 20);
  }

  @Test
  void theSampleHasEveryKindOfEnding() {
    assertThat(IntStream.range(0, NETWORKS).mapToObj(EquipmentAgreementTest::mff))
        .contains(POSITIVE_INFINITY, NEGATIVE_INFINITY)
        .anyMatch(value -> value > 0 && value < 1e6);
  }
}
