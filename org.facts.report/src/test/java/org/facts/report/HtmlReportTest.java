package org.facts.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.facts.solver.scenario.Amount;
import org.facts.solver.study.Row;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyPlan;
import org.facts.solver.study.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HtmlReportTest {
  private static final Study CONGESTION = new Study.Congestion(List.of(1.0), List.of(0.1, 1.0));
  private static final Study DAMAGE =
      new Study.Damage(List.of(new Amount.Count(0), new Amount.Count(1)), 8, 1);
  private static final Study DEVICES = new Study.Devices(List.of(100.0), List.of(10.0, 50.0), 1);

  static Stream<Study> studies() {
    return Stream.of(CONGESTION, DAMAGE, DEVICES, Study.Outage.DEFAULT);
  }

  static StudyResult run(Network network, Study study) {
    return StudyPlan.of(network, study).run(progress -> {});
  }

  @Test
  void aSolveStartsWithItsFinding() {
    assertThat(
            text(
                HtmlReport.of(
                    "t.fldc", Examples.solve(Examples.triangle(), Problem.MPF, Problem.MFF))))
        .contains(
            "The grid delivers 5 MW of the 30 MW demanded. Setting its FACTS devices gains 0.5 MW.")
        .contains("t.fldc", "+11.11%", "1 g-l 3.00 1.67", "1 g-b highest susceptance 0.33");
  }

  @Test
  void warningsComeBeforeTheFindingOfASolveOrAStudy() {
    Network network = Examples.triangle();
    String warning = "Warning: 2 &lt;switches&gt; are left out.";
    assertThat(text(HtmlReport.of(ProvenanceTest.WARNED, Examples.solve(network, Problem.MPF))))
        .containsSubsequence(warning, "the grid delivers", "grid.m · MPF · optimal");
    assertThat(text(HtmlReport.of(ProvenanceTest.WARNED, run(network, CONGESTION))))
        .containsSubsequence(warning, "the grid delivers", "grid.m · congestion study · complete");
  }

  @Test
  void aPlanLeadsWithItsLinesAndTheirGain() {
    List<Result> results = new ArrayList<>(Examples.solve(Examples.triangle(), Problem.MFF));
    results.add(Examples.opening());
    String html = HtmlReport.of("", results);
    assertThat(html)
        .contains("class=\"panel\"><p class=\"lead\">Opening line g-l gains 5.5 MW (+122.22%).");
    assertThat(text(html)).containsSubsequence("Opening line", "Lines to open", "Unserved");
  }

  @Test
  void theDevicesTableHasTheChangeTheReactanceAndTheWorth() {
    assertThat(page(Examples.triangle()))
        .contains("Nominal p.u. Setting p.u. Change % Reactance p.u. Worth MW per p.u.")
        .contains("g-b 0.50 2.00 1.00 2.00 100.00 0.5 0.33");
  }

  @Test
  void noTableOrTooltipHasAllTheDigits() {
    Network network =
        Network.builder()
            .bus("g", 1e8 / 3, 0)
            .bus("l", 0, 100.0 / 7)
            .line("g", "l", 10.0 / 3, Susceptance.range(1 / 0.00118, 1 / 0.000635))
            .line("g", "l", 1e-3 / 7, Susceptance.fixed(1 / 7e4), line -> line.withShift(1 / 3e3))
            .build();
    assertThat(page(network)).contains("847.46").doesNotContainPattern("\\d{9}");
  }

  @Test
  void aResultWithoutAnAnswerSaysWhatToDo() {
    assertThat(page(Examples.infeasible())).contains("cannot run", "Reduce a shift");
    assertThat(page(Examples.unbounded())).contains("Nothing limits", "Give one of them a limit");
    Solution stopped =
        Solver.solve(
            Examples.lattice(6), Problem.MPF, SolveOptions.defaults().withCancellation(() -> true));
    assertThat(text(HtmlReport.of("", List.of(Result.of(stopped)))))
        .contains(Summary.of(stopped, List.of()).explanation());
  }

  @Test
  void nothingToShowIsSaidSo() {
    assertThat(text(HtmlReport.of("", List.of()))).contains("Nothing was solved");
    assertThat(page(Network.builder().build())).contains("no buses");
    assertThat(page(Examples.triangle().congested(1, 0))).contains("no load to supply");
  }

  @Test
  void congestionIsAHeatMap() {
    assertThat(page(Examples.triangle(), CONGESTION))
        .contains("gains up to 11.11%", "×0.1 3.00 MPF 3 ×1 5.00 MPF 4.5", "×1 +11.11% 0.5 MW");
  }

  @Test
  void damageShowsTheSpreadOfItsSamples() {
    assertThat(page(Examples.triangle(), DAMAGE))
        .contains("MFF at 0: mean 5, from 5 to 5 in 8 samples", "from 3 to 10 in 8 samples");
  }

  @Test
  void devicesComparesTheApproaches() {
    // The path carries 3 × (1.5 / 2) / 0.5 = 4.5 beside the 3 of the direct line.
    assertThat(page(Examples.triangle(), DEVICES))
        .contains("gain up to 66.67%", "range of ±50%", "MIP alone 2 of 2", "3-IM + MIP 2 of 2");
  }

  @Test
  void outagesAreRankedByLoss() {
    assertThat(page(Examples.triangle(), Study.Outage.DEFAULT))
        .contains(
            "costs the most supply: 2 MW", "Harmful 2 outages", "Helpful 1 outage", "3 g-l -5.00");
  }

  @ParameterizedTest
  @MethodSource("studies")
  void aStudyWithoutAnswersShowsItsStatus(Study study) {
    assertThat(page(Examples.infeasible(), study)).contains("infeasible");
    // Model 1 cannot be posed without a limit on the flows.
    assertThat(page(Examples.unbounded(), study))
        .contains(study == DEVICES ? "2 runs failed" : "unbounded");
  }

  @ParameterizedTest
  @MethodSource("studies")
  void failedAndMissingRunsAreOwnedUpTo(Study study) {
    Network network = Examples.triangle();
    OptionalDouble none = OptionalDouble.empty();
    Row failed =
        new Row(
            StudyPlan.of(network, study).runs().get(0),
            none,
            none,
            none,
            Status.UNKNOWN,
            0,
            List.of(),
            Optional.of("out of memory"));
    assertThat(
            text(
                HtmlReport.of(
                    "", new StudyResult(study, network, Optional.empty(), List.of(failed), 3))))
        .contains("1 of its 3 runs", "1 run failed", "out of memory");
    assertThat(
            text(
                HtmlReport.of("", new StudyResult(study, network, Optional.empty(), List.of(), 3))))
        .contains("no results");
  }

  @Test
  void aStudyRefusesTheFlowsOfAnotherNetwork() {
    StudyResult result = run(Examples.triangle(), CONGESTION);
    Solution other = Solver.solve(Examples.lattice(2), Problem.MPF);
    assertThatIllegalArgumentException().isThrownBy(() -> HtmlReport.of("", result, other));
  }

  private static String page(Network network) {
    return text(HtmlReport.of("", Examples.solve(network, Problem.MFF, Problem.MPF, Problem.MF)));
  }

  private static String page(Network network, Study study) {
    return text(HtmlReport.of("", run(network, study)));
  }

  /** The words of a page, which may hold no broken number anywhere. */
  static String text(String html) {
    String body = html.substring(html.indexOf("<body>"), html.lastIndexOf("<script>"));
    body = body.replaceAll("<script type=[^>]*>[^<]*", "");
    assertThat(body).doesNotContain("NaN", "Infinity", "Optional", "null", "922337203");
    return body.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
  }
}
