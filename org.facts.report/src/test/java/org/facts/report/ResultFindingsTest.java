package org.facts.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Mark;
import org.facts.solver.Problem;
import org.junit.jupiter.api.Test;

class ResultFindingsTest {
  @Test
  void aPlainSolveHasItsBottlenecksFirstAndNoChart() {
    List<Result> results = Examples.solve(Examples.triangle(), Problem.MFF);
    ResultFindings findings = ResultFindings.of(results.get(0), results);
    assertThat(findings.headline()).startsWith("The grid delivers 5 MW");
    assertThat(findings.tables())
        .extracting(Listing::title)
        .containsExactly("Bottlenecks", "Ranges", "Devices", "Lines", "Buses");
    assertThat(findings.charts()).isEmpty();
  }

  @Test
  void tablesAreExportedAsTheirCsvReport() {
    Result plain = Examples.solve(Examples.triangle(), Problem.MFF).get(0);
    assertExport(plain, "Bottlenecks", CsvReport::bottlenecks);
    assertExport(plain, "Ranges", CsvReport::bottlenecks);
    assertExport(plain, "Devices", CsvReport::devices);
    assertExport(plain, "Lines", CsvReport::lines);
    assertExport(plain, "Buses", CsvReport::buses);
    Result secure = Examples.secure(Examples.equipped());
    assertExport(secure, "Links", CsvReport::links);
    assertExport(secure, "Outages", CsvReport::outages);
    Result inAc = Examples.inAc(0);
    assertExport(inAc, "Voltages", CsvReport::buses);
    assertExport(inAc, "Limits", CsvReport::acLimits);
    assertExport(Examples.opening(), "Steps", CsvReport::steps);
  }

  private static void assertExport(
      Result result, String title, Function<List<Result>, String> csv) {
    assertThat(ResultFindings.of(result, List.of(result)).tables())
        .filteredOn(table -> table.title().equals(title))
        .extracting(Listing::csv)
        .containsExactly(csv.apply(List.of(result)));
  }

  @Test
  void everyStepOfARepairHasTheOrderAndTheCurve() {
    List<Result> steps = Examples.repairs();
    for (Result step : steps) {
      ResultFindings findings = ResultFindings.of(step, steps);
      assertThat(findings.charts()).extracting(Plot::heading).containsExactly("Recovery");
      Listing order = findings.tables().get(0);
      assertThat(order.size()).isEqualTo(3);
      assertThat(order.mark(0)).isEmpty();
      assertThat(order.mark(2)).contains(Mark.link(0));
      assertThat(order.columns().get(1).text().apply(1)).isEqualTo("strong");
      assertThat(order.columns().get(1).number()).isEmpty();
      assertThat(order.columns().get(2).number().orElseThrow().applyAsDouble(0)).isEqualTo(20);
      assertThat(order.csv()).contains("Step,Repair,Supply (MW),", "\n0,none yet,20,");
    }
  }

  @Test
  void titlesAreUniqueAndChartsStayInTheirArea() {
    Box area = new Box(0, 0, 420, 260);
    for (Result result : List.of(Examples.inAc(0), Examples.repairs().get(0), Examples.opening())) {
      ResultFindings findings = ResultFindings.of(result, List.of(result));
      assertThat(findings.tables()).extracting(Listing::title).doesNotHaveDuplicates();
      assertThat(findings.charts().get(0).figures(area.width(), area.height()))
          .hasSizeGreaterThan(10)
          .allMatch(
              figure ->
                  figure.bounds().x() >= 0
                      && figure.bounds().x() + figure.bounds().width() <= area.width());
    }
  }
}
