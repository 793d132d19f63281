package org.facts.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.dsl.Texts.BUSES;
import static org.facts.dsl.Texts.valid;

import java.time.Duration;
import java.util.List;
import org.facts.solver.Method;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;
import org.facts.solver.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
  private static final String GRID = BUSES + "line gl\nline gl\nline gb as tie open\nline bl\n";

  @Test
  void compilesEveryChange() {
    String scenario =
        """
        scenario s {
          close all
          close tie, "all"
          congestion load 2
          congestion generation 3
            load 4
          facts g-l#2, bl range 10%
          facts 50% range 20% seed -3
          facts 2 random range 30%
          remove 1 random seed 9007199254740993
          remove 2.5%
          remove g-l#1
          remove bus b, l
        }
        line lb as all
        """;
    assertThat(valid(GRID + scenario).scenarios().get(0).changes())
        .containsExactly(
            new Change.CloseAll(),
            new Change.CloseLines(List.of("tie", "all")),
            new Change.Congestion(1, 2),
            new Change.Congestion(3, 4),
            new Change.Devices(List.of("g-l#2", "b-l"), 10),
            new Change.RandomDevices(new Amount.Percent(50), 20, -3),
            new Change.RandomDevices(new Amount.Count(2), 30, 1),
            new Change.RemoveRandom(new Amount.Count(1), 9007199254740993L),
            new Change.RemoveRandom(new Amount.Percent(2.5), 1),
            new Change.RemoveLines(List.of("g-l")),
            new Change.RemoveBuses(List.of("b", "l")));
  }

  @Test
  void inheritedChangesComeFirstInWhateverOrderTheyAreDeclared() {
    String scenarios =
        "scenario c extends b { remove bl }\nscenario a { close all }\nscenario b extends a { remove tie }";
    assertThat(valid(GRID + scenarios).scenario("c").orElseThrow().changes())
        .containsExactly(
            new Change.CloseAll(),
            new Change.RemoveLines(List.of("tie")),
            new Change.RemoveLines(List.of("b-l")));
  }

  @Test
  void aCycleIsReportedOnce() {
    String scenarios =
        "scenario d extends a {}\nscenario a extends b {}\nscenario b extends c {}\nscenario c extends a {}";
    assertThat(Texts.onlyError(GRID + scenarios).message())
        .startsWith("Scenario 'c' extends 'a', which is itself built on 'c'.");
  }

  @Test
  void aSolveOverridesOnlyWhatItSets() {
    List<SolveRequest> solves =
        valid(GRID + "solve mpf\nsolve MFF gap 2% in s method fast\nscenario s {}").solves();
    assertThat(solves).extracting(SolveRequest::problem).containsExactly(Problem.MPF, Problem.MFF);
    assertThat(solves.get(0).conditions().scenario()).isEqualTo(Scenario.NONE);
    assertThat(
            solves
                .get(1)
                .conditions()
                .over(SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(7))))
        .returns(0.02, SolveOptions::gap)
        .returns(Method.FAST, SolveOptions::method)
        .returns(Duration.ofSeconds(7), SolveOptions::timeLimit);
  }

  @ParameterizedTest
  @CsvSource({
    "30, PT30S",
    "30 s, PT30S",
    "30s, PT30S",
    "1.5 min, PT90S",
    "2h, PT2H",
    "250ms, PT0.25S"
  })
  void readsATimeLimit(String written, Duration limit) {
    assertThat(valid(GRID + "solve mff limit " + written).solves().get(0).conditions().timeLimit())
        .contains(limit);
  }

  @Test
  void compilesEveryStudy() {
    String studies =
        """
        study congestion a {
          generation 1.5,2
          load 3, 4
        }
        study damage b { remove 5%, 2 samples 3 seed 4 }
        study devices c { range 10%,20% facts 30% }
        study outage d problem mpf { lines gl, b-l }
        study damage e
        """;
    List<StudyRequest> requests = valid(GRID + studies).studies();
    assertThat(requests)
        .extracting(StudyRequest::study)
        .containsExactly(
            new Study.Congestion(List.of(1.5, 2.0), List.of(3.0, 4.0)),
            new Study.Damage(List.of(new Amount.Percent(5), new Amount.Count(2)), 3, 4),
            new Study.Devices(List.of(30.0), List.of(10.0, 20.0), 1),
            new Study.Outage(List.of("g-l", "b-l")),
            Study.Damage.DEFAULT);
    assertThat(requests.get(3).problem()).contains(Problem.MPF);
  }
}
