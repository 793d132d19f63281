package org.facts.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An infeasible network's solution names the lines that cannot hold together. */
class ConflictTest {
  private static final Susceptance TEN = Susceptance.fixed(10);

  /** A ring a-b-c-d, written out of order, and a spur. a-b shifts by 20°. */
  private static NetworkBuilder ring(double capacity, AngleLimit limit) {
    return Network.builder()
        .base(100)
        .bus("a", 50, 0)
        .bus("b", 0, 0)
        .bus("c", 0, 0)
        .bus("d", 0, 0)
        .bus("spur", 0, 50)
        .line("d", "spur", 100, TEN)
        .line("a", "b", capacity, TEN, line -> line.withShift(20))
        .line("c", "d", capacity, TEN)
        .angleLimit(limit)
        .line("b", "c", POSITIVE_INFINITY, TEN)
        .angleLimit(limit)
        .line("a", "d", POSITIVE_INFINITY, TEN)
        .angleLimit(limit);
  }

  private static List<String> conflict(Network network, Problem problem) {
    Solution solution = Solver.solve(network, problem);
    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    return solution.conflict().stream().map(line -> network.lines().get(line).name()).toList();
  }

  @Test
  void aLoopWhoseAnglesCannotAddUpComesInItsOrder() {
    assertThat(conflict(ring(50, AngleLimit.within(2)).build(), Problem.MPF))
        .containsExactly("a-b", "b-c", "c-d", "a-d");
  }

  @Test
  void soDoesOneWhoseBusesCannotSupplyTheFlows() {
    assertThat(conflict(ring(50, AngleLimit.within(30)).build(), Problem.MFF))
        .containsExactly("a-b", "b-c", "c-d", "a-d");
  }

  @Test
  void aLimitOutOfItsLinesReachIsAConflictAlone() {
    Network network =
        ring(500, AngleLimit.within(30))
            .line("a", "c", 1, TEN)
            .angleLimit(new AngleLimit(5, 6))
            .build();
    assertThat(conflict(network, Problem.MPF)).containsExactly("a-c");
  }

  @Test
  void aFlowThatCannotReturnIsNamedWithItsLoop() {
    Network network =
        Network.builder()
            .bus("a", 9, 0)
            .bus("b", 0, 0)
            .bus("c", 0, 9)
            .line("a", "b", 100, TEN, line -> line.withShift(30))
            .angleLimit(AngleLimit.within(5))
            .line("b", "c", 100, TEN)
            .line("c", "a", 0.01, TEN)
            .build();
    assertThat(conflict(network, Problem.MPF)).containsExactly("a-b", "b-c", "c-a");
  }

  @Test
  void aShifterCanResolveIt() {
    Network fixed = ring(50, AngleLimit.within(2)).build();
    Network network =
        fixed.withEquipment(fixed.equipment().toBuilder().shifter(1, new Shifter(0, 20)).build());
    assertThat(conflict(network, Problem.MPF)).hasSize(4);
    Solution set = Solver.solve(network, Problem.MFF);
    assertThat(set.status()).isEqualTo(Status.OPTIMAL);
    assertThat(set.conflict()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"MPF", "MFF"})
  void theNamedLinesAreInfeasibleWhateverTheOthersCarry(Problem problem) {
    int infeasible = 0;
    for (int seed = 0; seed < Integer.getInteger("fldc.networks", 96); seed++) {
      Network network = RandomNetworks.equipped(seed);
      Solution solution = Solver.solve(network, problem);
      if (solution.status() == Status.INFEASIBLE) {
        Network relaxed =
            Enumeration.withLinksFor(network, line -> !solution.conflict().contains(line));
        assertThat(problem == Problem.MFF ? Enumeration.mff(relaxed) : Enumeration.mpf(relaxed))
            .as("seed " + seed)
            .isEqualTo(NEGATIVE_INFINITY);
        infeasible++;
      }
    }
    assertThat(infeasible).isGreaterThan(3);
  }
}
