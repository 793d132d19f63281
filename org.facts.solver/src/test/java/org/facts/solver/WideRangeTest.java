package org.facts.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Networks whose numbers span many orders of magnitude. An engine may fail there, but never
 * mislead.
 */
class WideRangeTest {
  private static final int NETWORKS = Integer.getInteger("fldc.wide", 10);
  private static final int EQUIPPED = Integer.getInteger("fldc.wide.equipped", 3);

  /** Ten times the verifier's tolerance, which several buses can each use up. */
  private static final double NEAR = 1e-5;

  @ParameterizedTest
  @CsvSource({"4,0", "8,0.03", "14,0.2"})
  void everyMethodIsRightOrSaysThatItsEngineFailed(int orders, double failingShare) {
    SoftAssertions softly = new SoftAssertions();
    List<Solution> all = new ArrayList<>();
    for (int seed = 0; seed < NETWORKS + EQUIPPED; seed++) {
      Network plain = RandomNetworks.wide(seed, orders);
      Network network = seed < NETWORKS ? plain : withEquipment(plain, seed);
      double mpf = Enumeration.mff(Enumeration.atRest(network), PreciseSimplex::optimum);
      double mff = Enumeration.mff(network, PreciseSimplex::optimum);
      for (Engine engine : List.of(Engine.HIGHS, Engine.LP_SOLVE)) {
        SolveOptions options = Exactly.on(engine).withTimeLimit(Duration.ofSeconds(5));
        String where = " of seed " + seed + " on " + engine;
        Solution atRest = Solver.solve(network, Problem.MPF, options);
        check(softly, atRest, mpf, "MPF" + where);
        Map<String, Solution> answers = new HashMap<>();
        answers.put("IM", Solver.solve(network, Problem.IM, options));
        for (Method method : Method.values()) {
          answers.put(method.id(), Solver.solve(network, Problem.MFF, options.withMethod(method)));
        }
        answers.forEach(
            (name, answer) -> {
              check(softly, answer, mff, name + where);
              softly
                  .assertThat(answer.value().orElse(0))
                  .as(name + " against MPF" + where)
                  .isGreaterThanOrEqualTo(atRest.value().orElse(0) * (1 - NEAR));
            });
        all.addAll(answers.values());
      }
    }
    softly
        .assertThat(
            (double) all.stream().filter(each -> each.failure().isPresent()).count() / all.size())
        .as("the share of failures")
        .isLessThanOrEqualTo(failingShare);
    softly.assertAll();
  }

  /** The first draw of all four kinds in which carrying nothing is still a solution. */
  private static Network withEquipment(Network plain, int seed) {
    return IntStream.iterate(16 * seed, next -> next + 16)
        .mapToObj(next -> RandomNetworks.equipped(plain, next))
        .filter(
            network ->
                network.equipment().angleLimits().values().stream()
                    .allMatch(limit -> limit.max() >= 0))
        .findFirst()
        .orElseThrow();
  }

  private static void check(SoftAssertions softly, Solution solution, double optimum, String what) {
    softly.assertThat(solution.status()).as(what).isNotIn(Status.UNBOUNDED, Status.INFEASIBLE);
    softly
        .assertThat(solution.value().orElse(0))
        .as("value, " + what)
        .isLessThanOrEqualTo(optimum * (1 + NEAR));
    softly
        .assertThat(solution.bound().orElse(0))
        .as("bound, " + what)
        .isGreaterThanOrEqualTo(optimum * (1 - NEAR));
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE", "INTERIOR"})
  void hugeLimitsAreFinite(Engine engine) {
    for (double huge : new double[] {1e21, 1e35}) {
      NetworkBuilder builder =
          Network.builder()
              .bus("g", huge, 0)
              .bus("l", 0, huge)
              .line("g", "l", huge, Susceptance.range(1, 2));
      for (int i = 0; i < 3; i++) {
        builder.bus("b" + i, 0, 5).line("g", "b" + i, 3, Susceptance.fixed(1));
      }
      assertEveryMethodFinds(huge, builder.build(), engine);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE", "INTERIOR"})
  void hugeLimitsDoNotHideASmallLoad(Engine engine) {
    Network network =
        Network.builder()
            .bus("g", 1e21, 0)
            .bus("l", 0, 50)
            .line("g", "l", 1e21, Susceptance.range(1, 2))
            .line("g", "l", 1e21, Susceptance.fixed(1))
            .build();
    assertEveryMethodFinds(50, network, engine);
  }

  @Test
  void aWeakLineBesideAStiffOneLimitsIt() {
    Network network =
        Network.builder()
            .bus("g", POSITIVE_INFINITY, 0)
            .bus("l", 0, POSITIVE_INFINITY)
            .line("g", "l", POSITIVE_INFINITY, Susceptance.fixed(1e13))
            .line("g", "l", 1, Susceptance.fixed(1))
            .build();
    assertEveryMethodFinds(1e13 + 1, network, Engine.HIGHS);
    assertEveryMethodFinds(1e13 + 1, network, Engine.AUTO);
    Solution beyondIt = Solver.solve(network, Problem.MPF, Exactly.on(Engine.LP_SOLVE));
    assertThat(beyondIt.status()).isEqualTo(Status.UNKNOWN);
    assertThat(beyondIt.failure().orElseThrow()).contains("lp_solve failed", "HiGHS");
  }

  private static void assertEveryMethodFinds(double supply, Network network, Engine engine) {
    for (Problem problem : List.of(Problem.MPF, Problem.IM, Problem.MFF)) {
      for (Method method : Method.values()) {
        Solution solution = Solver.solve(network, problem, Exactly.on(engine).withMethod(method));
        Exactly.assertSame(Enumeration.value(solution), supply, problem + " by " + method);
        assertThat(solution.verdict()).isEqualTo("optimal");
      }
    }
  }
}
