package org.facts.solver.internal.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Function;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.Enumeration;
import org.facts.solver.Exactly;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Problem;
import org.facts.solver.RandomNetworks;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.TightModel;
import org.facts.solver.internal.lp.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BoundsTest {
  /**
   * Branching on the hull LP is exact only if no limit on a flow or a drop cuts off the optimum.
   */
  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void branchingWithinTheLimitsAloneAgreesWithEnumeration(Engine engine) {
    for (int seed = 1000; seed < 1200; seed++) {
      Network network = awkward(seed);
      Search search = search(network, Exactly.on(engine));
      Grid grid = search.grid();
      try (LocalSearch local = new LocalSearch(search)) {
        new DirectionBranching(search, TightModel.of(grid, new Limits(grid, grid.devices())), local)
            .run();
      }
      Exactly.assertSame(
          Enumeration.value(search.incumbent().result(engine, Ending.COMPLETED)),
          Enumeration.mff(network),
          "seed " + seed);
    }
  }

  @Test
  void roundsOfCutsNeverProveLessThanEnumeration() {
    for (int seed = 2000; seed < 2150; seed++) {
      Network network = seed % 10 == 0 ? mesh(seed) : awkward(seed);
      Search search = search(network, Exactly.on(Engine.HIGHS));
      new CutRounds(search, new Limits(search.grid(), search.grid().devices()), new Jobs()).run();
      double bound =
          search
              .incumbent()
              .result(Engine.HIGHS, Ending.COMPLETED)
              .bound()
              .orElse(NEGATIVE_INFINITY);
      Exactly.assertAtMost(Enumeration.mff(network), bound, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "INTERIOR"})
  void cutsSoughtNearAnAnswerAndPerturbationsKeepTheOptimumBetweenSupplyAndBound(Engine engine) {
    int lowered = 0;
    for (int seed = 4000; seed < 4100; seed++) {
      Network network = seed % 4 == 0 ? mesh(seed) : awkward(seed);
      Search search = search(network, Exactly.on(engine));
      try (LocalSearch local = new LocalSearch(search)) {
        local.solveAtRest();
        search.incumbent().best().ifPresent(mpf -> local.climbFromRest(mpf, search.deadline()));
        new IteratedSearch(search, local).run(search.deadline());
      }
      CutRounds rounds =
          new CutRounds(search, new Limits(search.grid(), search.grid().devices()), new Jobs());
      double hull = rounds.relax().bound();
      rounds.run();
      double bound = rounds.relax().bound();
      double optimum = Enumeration.mff(network);
      double unit = search.grid().units().value();
      Exactly.assertAtMost(search.incumbent().value() * unit, optimum, "seed " + seed);
      Exactly.assertAtMost(optimum, bound * unit, "seed " + seed);
      lowered += bound < hull - 1e-6 ? 1 : 0;
    }
    assertThat(lowered).isGreaterThan(5);
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void theTightMipWithCutsAgreesWithEnumeration(Engine engine) {
    int solved = 0;
    for (int seed = 3000; seed < 3150; seed++) {
      Network network = seed % 15 == 0 ? mesh(seed) : awkward(seed);
      Search search = search(network, Exactly.on(engine));
      CutRounds rounds =
          new CutRounds(search, new Limits(search.grid(), search.grid().devices()), new Jobs());
      rounds.run();
      if (search.grid().devices().length > 0 && rounds.tightened().suitsBinaries()) {
        search.branch(rounds.tightened().mip(), Optional.empty());
        Exactly.assertSame(
            search.incumbent().result(engine, Ending.COMPLETED).bound().orElse(NEGATIVE_INFINITY),
            Enumeration.mff(network),
            "seed " + seed);
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(50);
  }

  @ParameterizedTest
  @CsvSource({"0,3", "1,Infinity"})
  void theLemmasGiveTheMaximumFlowWithoutBranching(double min, double max) {
    for (int seed = 0; seed < 15; seed++) {
      Network mesh = RandomNetworks.mesh(seed, 25, 0);
      Network network =
          mesh.withLines(
              mesh.lines().stream()
                  .map(line -> line.withSusceptance(Susceptance.range(min, max)))
                  .toList());
      SolveOptions options = Exactly.on(Engine.HIGHS).withMethod(Method.FAST);
      Solution solution = Solver.solve(network, Problem.MFF, options);
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      Exactly.assertSame(
          Enumeration.value(solution),
          Enumeration.value(Solver.solve(network, Problem.MF, options)),
          "seed " + seed);
    }
  }

  @Test
  void theLemmasDoNotMixOrTakeShifts() {
    Function<Susceptance, NetworkBuilder> pair =
        second ->
            Network.builder()
                .bus("g", 9, 0)
                .bus("l", 0, 9)
                .line("g", "l", 1, Susceptance.range(0, 1))
                .line("g", "l", 1, second);
    assertThat(Lemmas.apply(Grid.of(pair.apply(Susceptance.range(0, 2)).build()))).isTrue();
    assertThat(Lemmas.apply(Grid.of(pair.apply(Susceptance.range(1, POSITIVE_INFINITY)).build())))
        .isFalse();
    assertThat(Lemmas.apply(Grid.of(pair.apply(Susceptance.range(-2, 0)).build()))).isFalse();
    Network shifted =
        pair.apply(Susceptance.range(0, 2))
            .line("g", "l", 1, Susceptance.range(0, 1), line -> line.withShift(3))
            .build();
    assertThat(Lemmas.apply(Grid.of(shifted))).isFalse();
  }

  /** One in three has equipment. */
  private static Network awkward(int seed) {
    return seed % 3 == 1 ? RandomNetworks.equipped(seed) : RandomNetworks.awkward(seed);
  }

  private static Network mesh(int seed) {
    Network mesh = RandomNetworks.mesh(seed, 12, 6);
    return seed / 30 % 2 == 1 ? RandomNetworks.equipped(mesh, seed / 3) : mesh;
  }

  private static Search search(Network network, SolveOptions options) {
    Grid grid = Grid.of(network).withBridgesFixed();
    return new Search(
        grid,
        options.engine(),
        options,
        Start.of(options, network),
        new Incumbent(grid, Problem.MFF, options, System.nanoTime()),
        Deadline.in(60),
        true);
  }
}
