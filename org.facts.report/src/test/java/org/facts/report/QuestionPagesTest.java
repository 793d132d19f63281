package org.facts.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.report.HtmlReportTest.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Susceptance;
import org.facts.solver.planning.Damage;
import org.facts.solver.planning.KeyMoves;
import org.facts.solver.planning.Moves;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Recovery;
import org.facts.solver.security.Security;
import org.facts.solver.security.SecurityComparison;
import org.facts.solver.study.Study;
import org.junit.jupiter.api.Test;

/** The pages of networks with further equipment, and of AC, security, moves and repairs. */
class QuestionPagesTest {
  private static final Network NETWORK = Examples.equipped();

  @Test
  void equipmentHasItsTablesAndWorthsInWeightedMegawatts() {
    assertThat(page(Examples.solve(NETWORK, Problem.MFF, Problem.MPF, Problem.MF)))
        .contains("1 phase shifter · 1 DC link")
        .contains("delivers 58.73 MW of the 110 MW demanded, a value of 79.67 weighted MW.")
        .contains("gains 8.727 weighted MW", "bound 79.67 weighted MW", "Moved 1 device of 1")
        .contains("5 h 10.00 5.24 52.36 26.18")
        .contains("strong -0.50 0.50 0.00 -0.50 17.45 28.73 moved")
        .contains("cable w l 10.00 0.00 10.00 1.00 congested")
        .contains("spur 0.30 -0.30 0.30 69.81 5.24 angle limit");
  }

  @Test
  void aPlainNetworkHasNoneOfThat() {
    assertThat(page(Examples.solve(Examples.triangle(), Problem.MFF, Problem.MPF)))
        .doesNotContain("weighted", "Value", "shifter", "link", "Angle limits", "Emergency", "AC:");
  }

  @Test
  void anInfeasibleLoopIsListed() {
    assertThat(page(Examples.solve(Examples.infeasible(), Problem.MPF)))
        .containsSubsequence("Lines that cannot hold together", "g-l#2 g l 0.01 1 30°");
  }

  @Test
  void acStandsBesideDcAndClaimsNoGap() {
    assertThat(page(List.of(Examples.inAc(0))))
        .contains("In AC the grid delivers", "The DC model gives 200 MW.", "Supply, MW 200.00")
        .contains("Voltage profile", "Without the 1 de-energised bus.", "Apparent MVA")
        .contains("bus g highest voltage", "bus l lowest voltage", "l 0.9500 0.9500 1.0500")
        .contains("AC: the full AC equations")
        .doesNotContain("Gap", "Engine", "Worth MW per p.u.");
  }

  @Test
  void withoutAFeasiblePointTheWorstViolationsAreShown() {
    assertThat(page(List.of(Examples.inAc(90))))
        .containsSubsequence("No way was found", "Furthest out", "voltage", "p.u.")
        .doesNotContain("Voltage profile");
  }

  @Test
  void aSecureAnswerSaysWhatSecurityCostsAndWhatBinds() {
    assertThat(page(List.of(Examples.secure(NETWORK))))
        .contains("securely delivers 30 MW", "Security costs 28.73 weighted MW (36.06%).")
        .contains("each of 2 outages", "Binding 1 outage of 2 checked")
        .containsSubsequence(
            "Secure, devices at rest", "Secure, devices set", "MFF, not secure 58.73")
        .containsPattern("1 strong \\S+ weak and spur 0 binds")
        .containsSubsequence("Bridges passed over", "spur 5.24");
  }

  @Test
  void theCostOfSecurityIsARangeWhereAnAnswerIsNotProven() {
    Result secure = Examples.secure(Examples.triangle());
    SecurityComparison all = secure.context(Context.Secured.class).orElseThrow().comparison();
    // The heuristic finds 5 and does not prove it. The secure supply is 3.
    Solution unproven = Solver.solve(Examples.triangle(), Problem.IM);
    Context context =
        new Context.Secured(new SecurityComparison(all.secure(), all.atRest(), unproven));
    assertThat(page(List.of(secure.with(context))))
        .contains(
            "Security costs between 2 and "
                + Display.megawatts(unproven.bound().orElseThrow() - 3));
  }

  @Test
  void movesAreNotCalledOpenings() {
    Moves moves = Planner.moves(NETWORK, 1, SolveOptions.defaults());
    Result result = new Result("", moves.solution(), Optional.of(moves.plan()));
    assertThat(page(List.of(result.with(new Context.FewMoves(moves)))))
        .contains("Moving the device on line strong gains 8.727 weighted MW (+12.3%).")
        .contains("100% of the whole gain", "Gain of each further move", "all devices")
        .contains("1 +strong 58.73 79.67 8.73 8.73 100.00")
        .doesNotContain("pened", "pening");
  }

  @Test
  void anOrdinarySolveSaysHowFewMovesCarryItsGain() {
    Result result = Examples.solve(NETWORK, Problem.MFF).get(0);
    Context few = new Context.MostOfTheGain(new KeyMoves(List.of(1), 7, 0.8));
    assertThat(page(List.of(result.with(few))))
        .contains("1 of the 7 moves carries 80% of the gain.");
  }

  @Test
  void allStepsOfARepairShareOneTabAndOneDiagram() {
    String html = HtmlReport.of("", Examples.repairs());
    assertThat(html).containsOnlyOnce("class=\"panel\"").containsOnlyOnce("class=\"viewer\"");
    assertThat(text(html))
        .contains("Repair strong and cable, in this order. The value goes from 40.94 to 79.67")
        .contains("2 repairs in storm · optimal", "devices at rest at 2: 70.94")
        .contains("2 cable 58.73 79.67", "h 5 10.00 4.76 4.76 – still shed")
        .containsSubsequence(
            "Settings of each step", "strong 0.00 -0.50", "Before the first repair");
  }

  @Test
  void aStepWithoutTheDamagedNetworkHasATabOfItsOwn() {
    assertThat(page(Examples.repairs().subList(2, 3)))
        .containsSubsequence("Step 2 repairs", "Order of repairs", "After 2 repairs");
  }

  @Test
  void aQuestionWithoutAnAnswerSaysWhy() {
    SolveOptions stopped = SolveOptions.defaults().withCancellation(() -> true);
    assertThat(questions(NETWORK, stopped)).allMatch(page -> page.contains("stopped"));
    assertThat(questions(Examples.infeasible(), SolveOptions.defaults()))
        .allMatch(page -> page.contains("cannot run within its limits"));
    assertThat(questions(Examples.unbounded(), SolveOptions.defaults()))
        .allMatch(page -> page.contains("The supply has no limit"));
  }

  /** The pages of a secure solve, of one move, and of the repair of the first line. */
  private static List<String> questions(Network network, SolveOptions options) {
    SecurityComparison secure = Security.solve(network, Problem.MFF, options);
    Moves moves = Planner.moves(network, 1, options);
    List<Line> lines = new ArrayList<>(network.lines());
    lines.set(0, lines.get(0).opened());
    Recovery recovery = Planner.repair(Damage.between(network, network.withLines(lines)), options);
    return Stream.of(
            Result.of(secure.secure()).with(new Context.Secured(secure)),
            new Result("", moves.solution(), Optional.of(moves.plan()))
                .with(new Context.FewMoves(moves)),
            Result.of(recovery.solutions().get(0)).with(new Context.AfterRepairs(recovery, 0)))
        .map(result -> page(List.of(result)))
        .toList();
  }

  @Test
  void aTripStudyRanksPlantsAndLinksByValue() {
    Study trip = new Study.Trip(List.of(), List.of());
    assertThat(text(HtmlReport.of("", HtmlReportTest.run(NETWORK, trip))))
        .contains("Losing plant g costs the most value: 48.73 weighted MW.", "#1 bus g")
        .containsPattern("#[23] cable");
  }

  @Test
  void aCongestionStudyShowsTheValueBesideTheSupply() {
    Study study = new Study.Congestion(List.of(1.0), List.of(1.0));
    assertThat(text(HtmlReport.of("", HtmlReportTest.run(NETWORK, study))))
        .containsSubsequence(
            "58.73 MPF 50", "weighted by its priority", "79.67", "8.727 weighted MW");
  }

  @Test
  void hostileNamesStayText() {
    String name = Examples.HOSTILE.get(1);
    Network network =
        Network.builder()
            .bus("g", 10, 0)
            .bus(name, 0, 10)
            .priority(name, 2)
            .line("g", name, 1, Susceptance.range(1, 2))
            .line("g", name, 2, Susceptance.fixed(1))
            .link("g", name, 0, 1, link -> link.withName(name))
            .build();
    Network damaged =
        network
            .withLines(network.lines().stream().map(Line::opened).toList())
            .withLinks(network.links().stream().map(Link::opened).toList());
    for (List<Result> results :
        List.of(
            List.of(Examples.secure(network)),
            Examples.repairs(Damage.between(network, damaged)))) {
      assertThat(HtmlReport.of("", results)).contains("&lt;img src").doesNotContain("<img");
      assertThat(SvgReport.of(Provenance.of(""), results.get(0))).doesNotContain("<img");
    }
  }

  private static String page(List<Result> results) {
    return text(HtmlReport.of("", results));
  }
}
