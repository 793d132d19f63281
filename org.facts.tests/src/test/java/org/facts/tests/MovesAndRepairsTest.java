package org.facts.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.facts.dsl.FldcFile;
import org.facts.solver.Engine;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.planning.Damage;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Recovery;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Networks with every kind of equipment, against the values of an independent MILP. */
class MovesAndRepairsTest {
  private static final Path FULL =
      Prerequisites.root().resolve("org.facts.tests/src/test/resources/full");

  static Stream<Arguments> networks() throws IOException {
    List<List<String>> rows =
        Files.readAllLines(FULL.resolve("expected.tsv")).stream()
            .map(row -> List.of(row.split("\t", -1)))
            .toList();
    List<String> header = rows.get(0);
    return rows.stream()
        .skip(1)
        .flatMap(
            row ->
                Stream.of(Engine.HIGHS, Engine.LP_SOLVE)
                    .map(
                        engine ->
                            Arguments.of(
                                row.get(0),
                                engine,
                                row.get(header.indexOf("mff_moves_1")),
                                row.get(header.indexOf("mff_moves_2")),
                                row.get(header.indexOf("repair_sum")))));
  }

  @ParameterizedTest(name = "{0} on {1}")
  @MethodSource("networks")
  void reachTheKnownValues(
      String name, Engine engine, double oneMove, double twoMoves, double repairSum)
      throws InvalidInputException {
    if (engine == Engine.LP_SOLVE) {
      Prerequisites.program("lp_solve");
    }
    SolveOptions options = SolveOptions.defaults().withEngine(engine).withGap(0);
    FldcFile file = FldcFile.read(FULL.resolve(name + ".fldc"));
    file.requireValid();
    Network network = file.network();

    assertOptimal(Planner.moves(network, 1, options).solution(), oneMove);
    assertOptimal(Planner.moves(network, 2, options).solution(), twoMoves);
    Network damaged = file.scenario("storm").orElseThrow().apply(network);
    Recovery recovery = Planner.repair(Damage.between(network, damaged), options);
    assertThat(recovery.status()).isEqualTo(Status.OPTIMAL);
    assertThat(recovery.sum()).hasValueCloseTo(repairSum, within(1e-3));
  }

  private static void assertOptimal(Solution solution, double value) {
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).hasValueCloseTo(value, within(1e-3));
  }
}
