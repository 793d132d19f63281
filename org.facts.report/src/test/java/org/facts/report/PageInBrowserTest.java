package org.facts.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.facts.solver.Bus;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solver;
import org.facts.solver.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PageInBrowserTest extends InBrowser {
  @Test
  void opensOnMffAndSwitchesResults() throws Exception {
    browser.open(small);
    assertThat(browser.texts(".value")).startsWith("5 MW");
    browser.click(".tabs button");
    assertThat(browser.texts(".value")).startsWith("4.5 MW");
    browser.await("document.querySelector('.panel.live:not([hidden])')");
    browser.click("[data-action=in]");
    assertThat(zoom()).isEqualTo(1.5);
  }

  @Test
  void sortsAllRowsByNumberAndByName() throws Exception {
    browser.open(large);
    browser.click(LINES + "th:nth-child(5)");
    assertThat(capacities()).startsWith(139.0).isSortedAccordingTo(Comparator.reverseOrder());
    browser.click(LINES + "th:nth-child(5)");
    assertThat(capacities()).startsWith(40.0).isSorted();
    browser.click(BUSES + "th");
    assertThat(browser.texts(BUSES + ".link")).startsWith("0", "1", "2");
    browser.click(BUSES + "[aria-label='Next page']");
    assertThat(browser.texts(BUSES + ".link")).startsWith("15", "16");
  }

  @Test
  void filtersByNameAndByState() throws Exception {
    browser.open(large);
    browser.type(BUSES + "input", "96");
    assertThat(browser.texts(BUSES + ".link"))
        .startsWith("96")
        .hasSize(10)
        .allMatch(name -> name.contains("96"));
    browser.evaluate(
        "(s => (s.value = 'generator', s.onchange()))("
            + Browser.visible(BUSES + "select")
            + "[0])");
    assertThat(browser.texts(BUSES + ".count")).containsExactly("No row matches");
  }

  @Test
  void hostileNamesStayText() throws Exception {
    Network network = Examples.hostile();
    List<String> names = Examples.HOSTILE.stream().map(Display::name).toList();
    Result result = new Result(Examples.HOSTILE.get(1), Solver.solve(network, Problem.MFF));
    browser.open(HtmlReport.of(Examples.HOSTILE.get(2), List.of(result, result)));
    assertThat(browser.texts("h1")).containsExactly(names.get(0));
    assertThat(browser.texts(BUSES + ".link")).containsAll(names);
    assertThat(browser.texts(LABELS)).contains(names.get(2));
    browser.click(BUSES + "[data-item=bus2] .link");
    assertThat(browser.texts(".details b")).containsExactly("Bus " + names.get(1));
    browser.type(BUSES + "input", "&amp;<");
    assertThat(browser.texts(BUSES + ".link")).containsExactly(names.get(2));
    browser.open(HtmlReport.of("", HtmlReportTest.run(network, Study.Outage.DEFAULT)));
    assertThat(browser.texts(".link")).contains("g-" + names.get(0), "g-" + names.get(1));
  }

  @ParameterizedTest
  @MethodSource("org.facts.report.HtmlReportTest#studies")
  void aStudyHasAChartTablesAndTheNetwork(Study study) throws Exception {
    Network network = Examples.triangle();
    browser.open(
        HtmlReport.of("", HtmlReportTest.run(network, study), Solver.solve(network, Problem.MPF)));
    assertThat(browser.texts(".heat, .curves, .bars")).isNotEmpty();
    assertThat(browser.texts(LABELS)).contains("g", "b", "l");
    browser.click(".table th.n");
    assertThat(browser.texts("[aria-sort=descending]")).hasSize(1);
  }

  @Test
  void aLinkIsFoundAndShownLikeALine() throws Exception {
    browser.open(HtmlReport.of("", Examples.repairs()));
    assertThat(browser.texts(LABELS)).contains("R1 strong", "R2 cable");
    browser.click("[aria-label='Order of repairs'] [data-item=link0] .link");
    assertThat(browser.texts(".details > *")).contains("Link cable", "repaired at step 2");
    assertThat(browser.evaluate("find(" + VIEWER + ".view.map, 'l-').join()").getAsString())
        .isEqualTo("line0,line1,line2,link0");
  }

  @Test
  void pagesWithoutAnswersLoad() throws Exception {
    for (Network network :
        List.of(Examples.infeasible(), Examples.unbounded(), Network.builder().build())) {
      browser.open(HtmlReport.of("", Examples.solve(network, Problem.MPF)));
      assertThat(browser.texts(LABELS))
          .containsAll(network.buses().stream().map(Bus::name).toList());
    }
  }

  private static List<Double> capacities() throws Exception {
    return browser.texts(LINES + "td:nth-child(5)").stream().map(Double::valueOf).toList();
  }
}
