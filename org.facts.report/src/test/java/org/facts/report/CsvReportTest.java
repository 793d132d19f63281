package org.facts.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Susceptance;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.AcSolver;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;

class CsvReportTest {
  private final List<Result> results =
      List.of(
          new Result("storm", Solver.solve(Examples.triangle(), Problem.MFF)),
          Result.of(Solver.solve(Examples.infeasible(), Problem.MPF)));

  @Test
  void eachTableHasItsRows() {
    assertThat(CsvReport.summary(results).lines())
        .hasSize(3)
        .last()
        .asString()
        .startsWith("mpf,,infeasible,,,,inf,");
    assertThat(CsvReport.buses(results).lines()).hasSize(4);
    assertThat(CsvReport.lines(results).lines())
        .hasSize(4)
        .element(1)
        .asString()
        .startsWith("mff,storm,g-l,g,l,");
    assertThat(CsvReport.bottlenecks(results))
        .contains("\nmff,storm,g-l,capacity,1.66", "\nmff,storm,g-b,max_susceptance,0.33");
  }

  @Test
  void inAcADeviceHasTheReactanceBehindItsTap() {
    Network network =
        Network.builder()
            .base(100)
            .bus("g", 50, 0)
            .bus("l", 0, 20)
            .line("g", "l", 100, new Susceptance(4, 8, 5))
            .build();
    AcData data = new AcData(Map.of(), Map.of("g-l", AcLine.PLAIN.withTap(1.02)), Map.of());
    Solution ac = AcSolver.solve(network, data, Problem.MPF, SolveOptions.defaults()).ac();
    String[] row = CsvReport.devices(List.of(Result.of(ac))).lines().toList().get(1).split(",", -1);
    assertThat(Double.parseDouble(row[row.length - 2])).isCloseTo(1 / (5 * 1.02), within(1e-6));
  }

  @Test
  void everyRowFillsTheDocumentedColumns() throws IOException {
    String docs = Files.readString(Prerequisites.root().resolve("docs/json.md"));
    for (String csv :
        List.of(
            CsvReport.summary(results),
            CsvReport.buses(results),
            CsvReport.lines(results),
            CsvReport.bottlenecks(results))) {
      assertThat(csv).startsWith("\uFEFFproblem,scenario,");
      String[] header = csv.substring(1, csv.indexOf('\n')).split(",");
      assertThat(header).allSatisfy(column -> assertThat(docs).contains("`" + column + "`"));
      assertThat(csv.lines())
          .allSatisfy(row -> assertThat(row.split(",", -1)).hasSameSizeAs(header));
    }
  }

  @Test
  void aNameCannotBecomeAFormula() {
    assertThat(CsvReport.buses(Examples.solve(Examples.hostile(), Problem.MPF)))
        .contains("\nmpf,,'=1+1,");
  }
}
