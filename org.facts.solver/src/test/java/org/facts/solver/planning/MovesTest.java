package org.facts.solver.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facts.solver.Exactly.assertAtMost;
import static org.facts.solver.Exactly.assertSame;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.Enumeration;
import org.facts.solver.Exactly;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.RandomNetworks;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Brute force tries every set of moved lines. */
class MovesTest {
  private static final int NETWORKS = Integer.getInteger("fldc.plans", 32);
  private static final Map<List<Object>, BruteForce> REFERENCES = new HashMap<>();

  private static Moves checked(Network network, int most, Engine engine, String what) {
    Moves moves = Planner.moves(network, most, Exactly.on(engine));
    REFERENCES
        .computeIfAbsent(List.of(network, most), key -> BruteForce.ofMoves(network, most))
        .check(moves.plan(), what);
    if (moves.solution().status().hasAnswer()) {
      assertThat(moved(moves.solution())).as(what).isEqualTo(moves.plan().best().lines());
    }
    return moves;
  }

  private static List<Integer> moved(Solution solution) {
    return IntStream.range(0, solution.lines().size()).filter(solution::isMoved).boxed().toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceOnAwkwardNetworksWithEquipment(Engine engine) {
    int gaining = 0;
    for (int seed = 0; seed < NETWORKS; seed++) {
      Network network =
          seed % 3 == 0 ? RandomNetworks.awkward(seed) : RandomNetworks.equipped(seed);
      Moves moves = checked(network, 1 + seed / 16 % 2, engine, "seed " + seed);
      gaining += moved(moves.solution()).isEmpty() ? 0 : 1;
    }
    assertThat(gaining).isGreaterThan(NETWORKS / 10);
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void equalsBruteForceOnMeshes(Engine engine) {
    for (int seed = 0; seed < NETWORKS / 12; seed++) {
      Network network = RandomNetworks.equipped(RandomNetworks.mesh(seed, 7, 4), 4 * seed + 2);
      checked(network, 2, engine, "seed " + seed);
    }
  }

  /** At rest the weak device forces an angle that is far beyond what any line must have. */
  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
  void aBlockedLineTakesTheAngleOfADeviceAtRest(Engine engine) {
    Network network =
        Network.builder()
            .bus("g", 10, 0)
            .bus("l", 0, 10)
            .line("g", "l", 10, new Susceptance(0, 100, 0.01))
            .line("g", "l", 0.001, new Susceptance(0, 200, 200))
            .line("g", "l", 0.001, new Susceptance(0, 200, 200))
            .build();
    Moves moves = checked(network, 2, engine, "blocked");
    assertSame(moves.solution().supply().orElseThrow(), 10, "supply");
  }

  @Test
  void noMoveIsMpfAndAnyNumberIsMff() {
    Network network = RandomNetworks.mesh(1, 7, 4);
    Moves none = checked(network, 0, Engine.HIGHS, "none");
    assertSame(none.solution().supply().orElseThrow(), Enumeration.mpf(network), "MPF");
    assertSame(none.allDevices().supply().orElseThrow(), Enumeration.mff(network), "all");
    assertThat(none.share(none.plan().best())).hasValue(0);

    Moves any = checked(network, Integer.MAX_VALUE, Engine.HIGHS, "any");
    assertSame(any.solution().supply().orElseThrow(), Enumeration.mff(network), "MFF");
    assertSame(any.share(any.plan().best()).orElseThrow(), 1, "share");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Planner.moves(network, -1, SolveOptions.defaults()))
        .withMessageContaining("0 or more");
  }

  @Test
  void aNetworkWithoutDevicesHasNoGainToShare() {
    Moves moves = checked(RandomNetworks.mesh(1, 7, 0), 3, Engine.HIGHS, "no device");
    assertThat(moves.share(moves.plan().best())).isEmpty();
  }

  @Test
  void aStoppedSearchKeepsItsAnswerAndABoundThatHolds() {
    Network network = RandomNetworks.mesh(2, 30, 12);
    AtomicBoolean stop = new AtomicBoolean();
    List<Progress> told = new ArrayList<>();
    SolveOptions options =
        Exactly.on(Engine.HIGHS)
            .withCancellation(stop::get)
            .withProgress(
                progress -> {
                  told.add(progress);
                  stop.set(progress.value().isPresent());
                });
    Solution stopped = Planner.moves(network, 2, options).solution();
    assertThat(stopped.status()).isEqualTo(Status.FEASIBLE);
    assertThat(stopped.ending()).isEqualTo(Ending.CANCELLED);
    double best =
        Planner.moves(network, 2, Exactly.on(Engine.HIGHS)).solution().value().orElseThrow();
    told.forEach(progress -> assertAtMost(best, progress.bound(), "a bound on the way"));
    assertAtMost(best, stopped.bound().orElseThrow(), "the bound");

    Moves late = Planner.moves(network, 2, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
    assertThat(late.solution().ending()).isEqualTo(Ending.TIME_LIMIT);
  }

  @Test
  void keyMovesAreSomeOfTheMovesAndReachTheirShare() {
    SolveOptions options = Exactly.on(Engine.HIGHS);
    int found = 0;
    for (int seed = 0; seed < 5; seed++) {
      Network network = RandomNetworks.equipped(RandomNetworks.mesh(seed, 20, 10), seed);
      Solution atRest = Solver.solve(network, Problem.MPF, options);
      Solution all = Solver.solve(network, Problem.MFF, options);
      Optional<KeyMoves> key = Planner.keyMoves(all, atRest, options);
      if (key.isPresent()) {
        found++;
        List<Integer> lines = key.get().lines();
        assertThat(moved(all)).containsAll(lines).hasSize(key.get().moves());
        assertThat(lines).hasSizeLessThan(key.get().moves());
        double base = atRest.value().orElseThrow();
        assertAtMost(
            base + key.get().share() * (all.value().orElseThrow() - base),
            Enumeration.mff(network.withDevicesAtRest(line -> !lines.contains(line))),
            "seed " + seed);
      }
      assertThat(Planner.keyMoves(atRest, atRest, options)).isEmpty();
      assertThat(Planner.keyMoves(all, atRest, options.withTimeLimit(Duration.ZERO))).isEmpty();
    }
    assertThat(found).isGreaterThan(1);
  }
}
