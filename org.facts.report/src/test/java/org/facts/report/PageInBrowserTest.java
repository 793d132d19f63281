package org.facts.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solver;
import org.facts.solver.study.Study;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PageInBrowserTest {
  private static final String LINES = "[aria-label=Lines] ";
  private static final String BUSES = "[aria-label=Buses] ";
  private static final String FIRST_BUS = ".network [data-item=bus0]";
  private static final Network GRID = Examples.lattice(31);

  @TempDir static Path profile;
  private static Browser browser;
  private static String small;
  private static String large;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser(Prerequisites.program("chromium"), profile);
    small = HtmlReport.of("", Examples.solve(Examples.triangle(), Problem.MPF, Problem.MFF));
    large = HtmlReport.of("lattice", Examples.solve(GRID, Problem.MPF));
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void theConsoleIsSilentAndNothingIsFetched() {
    List<String> complaints = List.copyOf(browser.complaints);
    browser.complaints.clear();
    assertThat(complaints).isEmpty();
  }

  @Test
  void opensOnMffAndSwitchesResults() throws Exception {
    browser.open(small);
    assertThat(browser.texts(".value")).startsWith("5 MW");
    browser.click(".tabs button");
    assertThat(browser.texts(".value")).startsWith("4.5 MW");
    double width = view()[2];
    browser.click("[data-action=in]");
    assertThat(view()[2]).isLessThan(width);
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
  void theMousePansAndZoomsRoundThePointer() throws Exception {
    browser.open(small);
    double[] stage = browser.scrollTo(".stage");
    double[] before = browser.middle(FIRST_BUS);
    browser.mouse("mousePressed", stage[0], stage[1]);
    browser.mouse("mouseMoved", stage[0] + 40, stage[1] - 20);
    browser.mouse("mouseReleased", stage[0] + 40, stage[1] - 20);
    double[] at = browser.middle(FIRST_BUS);
    assertThat(at).containsExactly(new double[] {before[0] + 40, before[1] - 20}, within(1.0));
    double width = view()[2];
    browser.input(
        "dispatchMouseEvent",
        Map.of("type", "mouseWheel", "x", at[0], "y", at[1], "deltaX", 0, "deltaY", -120));
    browser.await(Browser.visible(".network") + "[0].viewBox.baseVal.width < " + 0.9 * width);
    assertThat(browser.middle(FIRST_BUS)).containsExactly(at, within(2.0));
  }

  @Test
  void twoFingersZoom() throws Exception {
    browser.open(small);
    double[] at = browser.scrollTo(".stage");
    double width = view()[2];
    for (int spread : new int[] {50, 75, 100}) {
      List<Map<String, Double>> fingers =
          List.of(Map.of("x", at[0] - spread, "y", at[1]), Map.of("x", at[0] + spread, "y", at[1]));
      browser.input(
          "dispatchTouchEvent",
          Map.of("type", spread == 50 ? "touchStart" : "touchMove", "touchPoints", fingers));
    }
    browser.input("dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    assertThat(view()[2]).isCloseTo(width / 2, within(2.0));
  }

  @Test
  void theKeyboardPansZoomsAndFits() throws Exception {
    browser.open(small);
    browser.click(".stage");
    double[] fitted = view();
    browser.press("ArrowRight");
    assertThat(view()[0]).isGreaterThan(fitted[0]);
    browser.press("+");
    assertThat(view()[2]).isLessThan(fitted[2]);
    browser.press("0");
    assertThat(view()).containsExactly(fitted);
  }

  @Test
  void tablesAndTheDiagramLeadToEachOther() throws Exception {
    browser.open(small);
    browser.click(LINES + "[data-item=line1] .link");
    assertThat(browser.texts(".details b")).containsExactly("Line g-b");
    browser.click("[data-action=fit]");
    browser.click(FIRST_BUS);
    browser.click(".details .link");
    assertThat(browser.texts("tr.selected .link:focus")).containsExactly("g");
  }

  @Test
  void aLargeGridOpensOnItsBottlenecksAndReachesTheRest() throws Exception {
    browser.open(large);
    assertThat(browser.texts(".bus-layer > g")).hasSizeLessThan(60);
    assertThat(browser.texts(".labels text")).contains("#1");
    browser.click("[data-view='1']");
    browser.await("document.querySelector('.far')");
    assertThat(browser.texts(".bus-layer > g")).hasSameSizeAs(GRID.buses());
    double width = view()[2];
    browser.click("[data-action=in]");
    browser.await(Browser.visible(".network") + "[0].viewBox.baseVal.width < " + 0.9 * width);
    browser.click("[data-view='0']");
    browser.type(".viewer input", "480");
    browser.press("Enter");
    browser.await("document.querySelector('.details b')?.textContent === 'Bus 480'");
    assertThat(browser.texts(".spotlight text"))
        .contains("478", "480", "482")
        .doesNotContain("483");
    assertThat(browser.middle(".network [data-item=bus480]"))
        .containsExactly(browser.middle(".stage"), within(2.0));
  }

  @Test
  void savesTheDiagramAsSvg(@TempDir Path downloads) throws Exception {
    browser.open(small);
    browser.send(
        "Page.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    browser.click("[data-action=save]");
    Path file = downloads.resolve("network.svg");
    for (int i = 0; i < 1200 && file.toFile().length() == 0; i++) {
      Thread.sleep(50);
    }
    assertThat(file).content(UTF_8).contains("http://www.w3.org/2000/svg", "load 5 of 30 MW");
  }

  @Test
  void hostileNamesStayText() throws Exception {
    Network network = Examples.hostile();
    List<String> names = Examples.HOSTILE.stream().map(Display::name).toList();
    Result result = new Result(Examples.HOSTILE.get(1), Solver.solve(network, Problem.MFF));
    browser.open(HtmlReport.of(Examples.HOSTILE.get(2), List.of(result, result)));
    assertThat(browser.texts("h1")).containsExactly(names.get(0));
    assertThat(browser.texts(BUSES + ".link")).containsAll(names);
    browser.click(BUSES + "[data-item=bus2] .link");
    assertThat(browser.texts(".details b")).containsExactly("Bus " + names.get(1));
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
    assertThat(browser.texts(".bus-layer > g")).hasSize(3);
    browser.click(".table th.n");
    assertThat(browser.texts("[aria-sort=descending]")).hasSize(1);
  }

  @Test
  void pagesWithoutAnswersLoad() throws Exception {
    for (Network network :
        List.of(Examples.infeasible(), Examples.unbounded(), Network.builder().build())) {
      browser.open(HtmlReport.of("", Examples.solve(network, Problem.MPF)));
      assertThat(browser.texts(".bus-layer > g")).hasSameSizeAs(network.buses());
    }
  }

  @Test
  void theDarkThemeRecoloursTheDiagramButNotOnPaper() throws Exception {
    String ink = "getComputedStyle(document.querySelector('.network circle')).stroke";
    browser.open(small);
    String light = browser.evaluate(ink).getAsString();
    browser.click("#theme");
    assertThat(browser.evaluate(ink).getAsString()).isNotEqualTo(light);
    browser.send("Emulation.setEmulatedMedia", Map.of("media", "print"));
    String printed = browser.evaluate(ink).getAsString();
    browser.send("Emulation.setEmulatedMedia", Map.of("media", ""));
    assertThat(printed).isEqualTo(light);
  }

  private static double[] view() throws Exception {
    return browser.numbers(
        Browser.visible(".network") + "[0].getAttribute('viewBox').split(' ').map(Number)");
  }

  private static List<Double> capacities() throws Exception {
    return browser.texts(LINES + "td:nth-child(5)").stream().map(Double::valueOf).toList();
  }
}
