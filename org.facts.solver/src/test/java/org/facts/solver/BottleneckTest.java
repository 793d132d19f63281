package org.facts.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BottleneckTest {
  private static final double STEP = 1e-3;

  @ParameterizedTest
  @CsvSource({
    "HIGHS,MPF",
    "LP_SOLVE,MPF",
    "HIGHS,MFF",
    "LP_SOLVE,MFF",
    "HIGHS,MF",
    "INTERIOR,MF",
    "INTERIOR,MPF",
    "INTERIOR,MFF"
  })
  void everyWorthIsTheFiniteDifference(Engine engine, Problem problem) {
    Set<Bottleneck.Limit> seen = new HashSet<>();
    for (int seed = 0; seed < 8; seed++) {
      Network network = RandomNetworks.mesh(seed, 14, 5);
      Solution solution = Solver.solve(network, problem, Exactly.on(engine));
      for (Bottleneck bottleneck : solution.bottlenecks()) {
        double gained =
            supply(widened(network, bottleneck.line(), bottleneck.limit()), problem)
                - solution.supply().orElseThrow();
        assertThat(bottleneck.worth())
            .as(bottleneck + " of seed " + seed)
            .isCloseTo(gained / STEP, within(1e-3 + 2e-3 * bottleneck.worth()));
        seen.add(bottleneck.limit());
      }
    }
    assertThat(seen).hasSize(problem == Problem.MFF ? 3 : 1);
  }

  @Test
  void noCongestedLineThatIsWorthSomethingIsLeftOut() {
    for (int seed = 0; seed < 8; seed++) {
      Network network = RandomNetworks.mesh(seed, 14, 0);
      Solution solution = Solver.solve(network, Problem.MPF);
      List<Integer> worthwhile =
          IntStream.range(0, network.lines().size())
              .filter(
                  line ->
                      supply(widened(network, line, Bottleneck.Limit.CAPACITY), Problem.MPF)
                          > solution.supply().orElseThrow() + 1e-8)
              .boxed()
              .toList();
      assertThat(solution.bottlenecks())
          .extracting(Bottleneck::line)
          .containsExactlyInAnyOrderElementsOf(worthwhile);
      assertThat(solution.bottlenecks())
          .extracting(Bottleneck::worth)
          .isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  @Test
  void equalLinesInSeriesAreEachWorthNothing() {
    Network network =
        Network.builder()
            .bus("g", 9, 0)
            .bus("b", 0, 0)
            .bus("l", 0, 9)
            .line("g", "b", 3, Susceptance.fixed(1))
            .line("b", "l", 3, Susceptance.fixed(1))
            .build();
    Solution solution = Solver.solve(network, Problem.MPF);
    assertThat(solution.isCongested(0) && solution.isCongested(1)).isTrue();
    assertThat(solution.bottlenecks()).isEmpty();
  }

  private static double supply(Network network, Problem problem) {
    return Solver.solve(network, problem, Exactly.on(Engine.HIGHS).withoutBottlenecks())
        .supply()
        .orElseThrow();
  }

  static Network widened(Network network, int index, Bottleneck.Limit limit) {
    List<Line> lines = new ArrayList<>(network.lines());
    Line line = lines.get(index);
    Susceptance range = line.susceptance();
    lines.set(
        index,
        switch (limit) {
          case CAPACITY -> line.withCapacity(line.capacity() + STEP);
          case MIN_SUSCEPTANCE ->
              line.withSusceptance(
                  new Susceptance(range.min() - STEP, range.max(), range.nominal()));
          case MAX_SUSCEPTANCE ->
              line.withSusceptance(
                  new Susceptance(range.min(), range.max() + STEP, range.nominal()));
        });
    return network.withLines(lines);
  }
}
