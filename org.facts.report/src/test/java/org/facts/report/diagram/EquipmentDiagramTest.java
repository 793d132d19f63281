package org.facts.report.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.facts.report.Examples;
import org.facts.report.Result;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Solver;
import org.junit.jupiter.api.Test;

/** The diagrams of further equipment, and of AC, security and repairs. */
class EquipmentDiagramTest {
  private static final Network NETWORK = Examples.equipped();
  private static final Layout LAYOUT = Layout.whole(NETWORK);

  @Test
  void aLinkJoinsItsBusesInTheLayoutAndIsFoundByItsEnds() {
    assertThat(LAYOUT.component(3)).isEqualTo(LAYOUT.component(0));
    assertThat(LAYOUT.fits(NETWORK.withLinks(List.of()))).isFalse();
    GridMap map = GridMap.of(LAYOUT, NETWORK, Map.of());
    assertThat(map.find("l-w")).containsExactly(Mark.link(0));
    assertThat(map.surroundings(Mark.bus(3))).contains(Mark.link(0), Mark.line(2));
  }

  @Test
  void eachKindOfEquipmentHasItsTooltipRankAndKey() {
    Diagram diagram = diagram(Result.of(Solver.solve(NETWORK, Problem.MFF)));
    assertThat(tooltip(diagram, Mark.link(0)))
        .startsWith("Link cable", "w → l", "10 of 10 MW (100%)")
        .contains("bottleneck L1");
    assertThat(diagram.links().get(0).figures())
        .anyMatch(figure -> figure instanceof Figure.Stroke it && it.paint() == Paint.LINK);
    assertThat(tooltip(diagram, Mark.line(1)))
        .contains("set to -0.5°, at rest 0°", "bottleneck S1");
    assertThat(tooltip(diagram, Mark.line(2))).contains("angle 0.3°, limit -0.3° to 0.3°");
    assertThat(tooltip(diagram, Mark.bus(2))).contains("priority 5");
    assertThat(labels(diagram)).contains("#1 weak", "S1 strong", "A1 spur", "L1 cable");
    assertThat(keys(diagram))
        .contains("DC link", "shifter moved", "at its angle limit", "priority above 1")
        .doesNotContain("device", "device moved");
  }

  @Test
  void theLinesOfAnInfeasibleLoopStandOut() {
    Diagram diagram = diagram(Result.of(Solver.solve(Examples.infeasible(), Problem.MPF)));
    assertThat(diagram.lines())
        .hasSize(2)
        .allMatch(
            line -> line.figures().get(0) instanceof Figure.Stroke it && it.paint() == Paint.HALO);
    assertThat(keys(diagram)).contains("place in the loop that cannot hold");
  }

  @Test
  void inAcBusesShowTheirVoltageAndLinesTheirMva() {
    Diagram diagram = diagram(Examples.inAc(0));
    assertThat(tooltip(diagram, Mark.bus(2)))
        .contains("0.95 p.u.", "band 0.95 to 1.05 p.u.")
        .anyMatch(line -> line.matches("limit #\\d: lowest voltage"));
    assertThat(tooltip(diagram, Mark.bus(3))).contains("de-energised");
    assertThat(tooltip(diagram, Mark.line(1)).get(2)).contains(" of 300 MVA");
    assertThat(keys(diagram)).contains("lowest voltage", "highest voltage", "de-energised");
  }

  @Test
  void bindingOutagesAndRepairsAreNumbered() {
    assertThat(tooltip(diagram(Examples.secure(NETWORK)), Mark.line(1)))
        .contains("its outage binds, with weak and spur at a limit");
    assertThat(labels(diagram(Examples.repairs().get(0)))).contains("R1 strong", "R2 cable");
  }

  @Test
  void aLargeGridOpensOnItsFirstNotes() {
    Solution solution = Solver.solve(Examples.lattice(19), Problem.MF);
    Layout layout = Layout.of(solution, Notes.of(Map.of(Mark.bus(200), "#1")));
    assertThat(layout.isWhole()).isFalse();
    assertThat(layout.buses()).contains(199, 200, 201);
  }

  private static Diagram diagram(Result result) {
    Solution solution = result.solution();
    return Diagram.of(Layout.of(solution), solution, result.notes());
  }

  private static List<String> tooltip(Diagram diagram, Mark mark) {
    return Objects.requireNonNull(diagram.items().get(mark)).description();
  }

  private static List<String> labels(Diagram diagram) {
    return diagram.items().values().stream()
        .flatMap(item -> item.label().stream())
        .map(Figure.Text::text)
        .toList();
  }

  private static List<String> keys(Diagram diagram) {
    return diagram.legend().stream().map(Diagram.Key::meaning).toList();
  }
}
