package org.facts.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.facts.dsl.FldcFile;
import org.facts.solver.Engine;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.io.InvalidInputException;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Meshes with every kind of equipment, whose values are known to four decimals. */
class FullModelTest {
  private static final Path FULL =
      Prerequisites.root().resolve("org.facts.tests/src/test/resources/full");

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyMeshHasItsKnownValues(Engine engine) throws IOException, InvalidInputException {
    if (engine == Engine.LP_SOLVE) {
      Prerequisites.program("lp_solve");
    }
    SolveOptions options = SolveOptions.defaults().withEngine(engine).withGap(0);
    List<String> rows = Files.readAllLines(FULL.resolve("expected.tsv"));
    List<String> header = List.of(rows.get(0).split("\t", -1));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      FldcFile file = FldcFile.read(FULL.resolve(cells[0] + ".fldc"));
      file.requireValid();
      for (Problem problem : List.of(Problem.MPF, Problem.MFF)) {
        Solution solution = Solver.solve(file.network(), problem, options);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.value().orElseThrow())
            .as(problem + " of " + cells[0])
            .isCloseTo(Double.parseDouble(cells[header.indexOf(problem.id())]), within(1e-4));
      }
    }
  }
}
