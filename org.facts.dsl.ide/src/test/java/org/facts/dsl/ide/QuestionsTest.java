package org.facts.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.facts.runner.Answer;
import org.facts.runner.Repair;
import org.facts.solver.Ending;
import org.facts.solver.Status;
import org.facts.solver.planning.Recovery;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;

/** What stands on the lines under the full model, and after each of the operator's questions. */
class QuestionsTest {
  /** Two parallel lines, of which the weak one fills up first unless the shifter eases it. */
  private static final String PAIR =
      """
      base 100
      generator g
      load l max 100
      line g-l_20^10 as weak
      line g-l_60^10 shift [-1,1] as strong
      """;

  private static ShownAnswer shown(String text) {
    return Solving.shown(Sample.of(text).analysis());
  }

  /** The hint of the last statement or change that starts with these words. */
  private static Hint after(ShownAnswer shown, String start) {
    return shown.hints().stream()
        .filter(hint -> hint.span().of(shown.analysis().text()).startsWith(start))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private static String hover(ShownAnswer shown, String start) {
    return shown.hover(after(shown, start).span().start()).orElseThrow().text();
  }

  @Test
  void showsLinksShiftersAndTheirWorth() {
    ShownAnswer shown = shown(PAIR + "link l-g_[-10,5]\nsolve mff");
    assertThat(after(shown, "line g-l_60").text()).isEqualTo("→ 37.45 MW · 62.42% · shift -1°");
    assertThat(after(shown, "line g-l_60").mark()).isEqualTo(Hint.Mark.MOVED);
    assertThat(after(shown, "link").text()).isEqualTo("← 10 MW · 100%");
    assertThat(after(shown, "link").mark()).isEqualTo(Hint.Mark.CONGESTED);
    assertThat(hover(shown, "link")).contains("is a bottleneck, worth 1 MW per MW.");
    assertThat(hover(shown, "solve"))
        .contains("strong: its lowest shift is worth 17.45 MW per degree");
  }

  @Test
  void showsAnAngleAtItsLimit() {
    ShownAnswer shown = shown("base 100 generator g load l line l-g_99^10 angle 2 solve mpf");
    assertThat(after(shown, "line").text()).endsWith("angle at its limit of -2°");
    assertThat(after(shown, "solve").text()).endsWith("top bottleneck l-g");
  }

  @Test
  void saysWhatCameOfPlantsLinksAndPriorities() {
    ShownAnswer shown =
        shown(
            PAIR
                + """
                generator wind max 30 load far max 5 link wind-l_9 open link l-far_7
                scenario s {
                  congestion generation 2
                  remove generation wind
                  close wind-l
                  remove l-far
                  priority l weight 2
                }
                solve mpf in s
                """);
    assertThat(after(shown, "remove generation").text()).isEqualTo("60 MW of generation out");
    assertThat(after(shown, "close").text()).isEqualTo("0 MW · 0%");
    assertThat(after(shown, "remove l-far").text()).isEqualTo("cuts off 1 bus · sheds 5 MW there");
    assertThat(after(shown, "priority").text()).isEqualTo("serves 40 MW of 100");
  }

  @Test
  void marksTheLoopThatCannotHold() {
    ShownAnswer shown =
        shown(
            """
            base 100 generator g load l bus b
            line gl_9^10 shift 20
            line gb_9^10
            line bl_9^10
            load far line l-far
            solve mpf
            """);
    assertThat(shown.hints())
        .filteredOn(hint -> hint.mark() == Hint.Mark.CRITICAL)
        .map(Hint::text)
        .containsExactlyInAnyOrder(
            "cannot hold: line 1 of 3", "cannot hold: line 2 of 3", "cannot hold: line 3 of 3");
    assertThat(after(shown, "solve").text()).startsWith("infeasible").contains("g-l", "g-b", "b-l");
  }

  @Test
  void ranksTheMoves() {
    ShownAnswer shown = shown(PAIR.replace("_20^10", "_20^10±10%") + "solve mff moves 2");
    assertThat(after(shown, "line g-l_60").text()).endsWith("move 1 of 2");
    assertThat(after(shown, "line g-l_20").text()).endsWith("b = 9 (-10%) · move 2 of 2");
    assertThat(hover(shown, "solve")).contains("1 move (+strong): +17.45 MW");
  }

  @Test
  void showsTheBindingOutageAndTheSettingsAfterIt() {
    ShownAnswer shown =
        shown(PAIR + "line g-l_99^30 as third\nload far max 1 line l-far\nsolve mff secure");
    assertThat(after(shown, "line g-l_99").text()).endsWith("outage binds · then strong shift -1°");
    assertThat(after(shown, "line l-far").text()).endsWith("bridge, not checked");
    assertThat(hover(shown, "line g-l_99"))
        .contains("At the emergency limit after its outage: weak.");
    assertThat(hover(shown, "solve")).contains("Checked against 3 outages.");
  }

  @Test
  void theExampleServesTheHospitalOnlyWithItsPriority() throws IOException {
    String text = Files.readString(Prerequisites.root().resolve("examples/hospital.fldc"));
    String grid = text.substring(0, text.indexOf("\nsolve"));
    assertThat(after(shown(grid + "solve mff in storm"), "load hospital").text())
        .endsWith("serves 0 MW · sheds 15 MW");
    ShownAnswer repairs = shown(text);
    assertThat(after(repairs, "load hospital").text()).endsWith("serves 15 MW");
    assertThat(after(repairs, "line plant-town_120").text())
        .startsWith("out of service · repair 1 of 3");
    assertThat(after(repairs, "load town").text()).contains("served again after repair");
    assertThat(after(repairs, "repair").text()).contains("repair river, ");
  }

  @Test
  void aRepairThatWasCutShortSaysSoAsItsReportDoes() {
    Analysis analysis =
        Sample.of(PAIR + "scenario s { remove weak, strong }\nrepair in s").analysis();
    Repair.Repaired done = (Repair.Repaired) Solving.answer(analysis);
    Recovery all = done.recovery();
    Recovery late =
        new Recovery(
            all.order(), all.solutions(), all.atRest(), Status.FEASIBLE, Ending.TIME_LIMIT, 200, 1);
    Answer answer = new Repair.Repaired(done.request(), late, 1);
    ShownAnswer shown = new ShownAnswer(analysis, Target.solves(analysis).get(0), answer);
    assertThat(after(shown, "repair").text()).startsWith("out of time · ");
  }

  @Test
  void showsVoltagesAndReactivePowerInTheViewOfACase() {
    Path file = Prerequisites.root().resolve("examples/ac.fldc");
    Analysis analysis = Analysis.of(file, "import \"valley.m\" model full\nsolve mpf ac");
    CaseView view = analysis.caseView().orElseThrow();
    ShownAnswer shown =
        Solving.shown(analysis).on(Analysis.of(view.path(), view.text())).orElseThrow();
    assertThat(after(shown, "load").text()).containsPattern("\\d p\\.u\\.");
    assertThat(shown.hints()).anyMatch(hint -> hint.text().matches(".* MVAr · [\\d.]+ MVA"));
  }
}
