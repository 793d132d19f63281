package org.facts.solver.planning;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facts.solver.Exactly.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.solver.Bus;
import org.facts.solver.Engine;
import org.facts.solver.Exactly;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactCoverTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 0.25})
  void theChoiceNetworkPeaksOnlyWithNothingOrAllAtItsPort(double x) {
    assertSame(generationWithPortAt(0, x), 6.1 * x, "nothing");
    assertSame(generationWithPortAt(x, x), 6.1 * x, "all");
    for (int twentieths = 1; twentieths < 20; twentieths++) {
      assertThat(generationWithPortAt(x * twentieths / 20, x)).isLessThan(6.09 * x);
    }
  }

  /**
   * A load may be shed, so the amount is forced: a shifted tie that carries nothing fixes the angle
   * across the line that draws it.
   */
  private static double generationWithPortAt(double given, double x) {
    Network choice = ExactCover.choiceNetwork(x);
    List<Bus> buses = new ArrayList<>(choice.buses());
    int port = buses.indexOf(new Bus("v", 0, 0));
    int outside = buses.size();
    buses.add(new Bus("outside", 0, POSITIVE_INFINITY));
    List<Line> lines = new ArrayList<>(choice.lines());
    lines.add(new Line("draw", port, outside, given, Susceptance.fixed(1), 0, false));
    lines.add(
        new Line(
            "tie",
            port,
            outside,
            0,
            Susceptance.fixed(POSITIVE_INFINITY),
            Math.toDegrees(given),
            false));
    Solution solution =
        Solver.solve(new Network("", 1, buses, lines), Problem.MFF, Exactly.on(Engine.HIGHS));
    assertSame(solution.buses().get(outside).load(), given, "the port's flow");
    return solution.supply().orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void theSupplyReachesTheTargetExactlyWhenACoverExists(Engine engine) {
    int covered = 0;
    int families = 30;
    for (int seed = 0; seed < families; seed++) {
      ExactCover family =
          seed % 5 == 0
              ? ExactCover.planted(9, 5, seed)
              : ExactCover.random(seed % 5 == 1 ? 7 : 6, 3 + seed % 4, seed);
      double target = 3 + 18.3 * family.sets().size() + family.elements().size();
      assertSame(family.target(), target, "target");
      Solution solution = Solver.solve(family.network(), Problem.MFF, Exactly.on(engine));
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      if (hasCover(family)) {
        assertSame(solution.supply().orElseThrow(), target, family.toString());
        covered++;
      } else {
        assertThat(solution.bound().orElseThrow()).as(family.toString()).isLessThan(target - 0.01);
      }
    }
    assertThat(covered).isBetween(families / 4, 3 * families / 4);
  }

  private static boolean hasCover(ExactCover family) {
    List<String> all = family.elements().stream().sorted().toList();
    return IntStream.range(0, 1 << family.sets().size())
        .anyMatch(
            mask ->
                IntStream.range(0, family.sets().size())
                    .filter(set -> (mask >> set & 1) == 1)
                    .boxed()
                    .flatMap(set -> family.sets().get(set).stream())
                    .sorted()
                    .toList()
                    .equals(all));
  }

  @Test
  void aSeedGivesOneFamilyAndAPlantedOneHasACover() {
    assertThat(ExactCover.random(9, 8, 4))
        .isEqualTo(ExactCover.random(9, 8, 4))
        .isNotEqualTo(ExactCover.random(9, 8, 5));
    for (int seed = 0; seed < 20; seed++) {
      ExactCover family = ExactCover.planted(12, 7, seed);
      assertThat(family.sets()).hasSize(7).doesNotHaveDuplicates();
      assertThat(hasCover(family)).isTrue();
    }
  }

  @Test
  void badFamiliesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ExactCover.of(List.of(List.of("a", "b", "a"))))
        .withMessageContaining("{a, b, a} must have three different elements");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ExactCover.random(4, 5, 0))
        .withMessageContaining("than 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ExactCover.planted(7, 5, 0))
        .withMessageContaining("multiple of 3");
  }
}
