package org.facts.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.facts.dsl.FldcFile;
import org.facts.solver.Engine;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.security.Security;
import org.facts.solver.security.SecurityComparison;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Meshes with every kind of equipment, whose secure values are known to four decimals. */
class SecureMeshesTest {
  private static final Path FULL =
      Prerequisites.root().resolve("org.facts.tests/src/test/resources/full");

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "LP_SOLVE"})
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
      SecurityComparison found = Security.solve(file.network(), Problem.MFF, options);
      Map.of("mff_secure", found.secure(), "mpf_secure", found.atRest(), "mff", found.unsecured())
          .forEach(
              (column, solution) -> {
                assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
                assertThat(solution.value().orElseThrow())
                    .as(column + " of " + cells[0])
                    .isCloseTo(Double.parseDouble(cells[header.indexOf(column)]), within(1e-4));
              });
    }
  }
}
