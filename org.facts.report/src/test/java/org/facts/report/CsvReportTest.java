package org.facts.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.facts.solver.Problem;
import org.facts.solver.Solver;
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
