package org.facts.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.facts.solver.Problem;
import org.facts.solver.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningTest {
  private static final String GRID =
      """
      generator g
      bus b
      load l
      line gl_3^1 switchable
      line gb_10^[0.5,2]
      line bl_10^1 as tie
      scenario calm {}
      scenario storm { remove tie }
      """;

  @Test
  void placeTakesCandidatesScenariosAndOptions() {
    FldcFile file =
        Texts.valid(
            GRID + "place 2 range 25% in storm, calm on tie, g-l limit 5 s\nplace 1 range 9%");
    PlaceRequest full = file.placements().get(0);
    assertThat(full.devices()).isEqualTo(2);
    assertThat(full.range()).isEqualTo(0.25);
    assertThat(full.candidates()).containsExactly(2, 0);
    assertThat(full.scenarios()).extracting(Scenario::name).containsExactly("storm", "calm");
    assertThat(full.conditions().timeLimit()).contains(Duration.ofSeconds(5));
    PlaceRequest plain = file.placements().get(1);
    assertThat(plain.scenarios()).containsExactly(Scenario.NONE);
    assertThat(plain.placement(List.of(file.network())).candidates()).containsExactly(0, 2);
    assertThat(file.issues()).isEmpty();
  }

  @Test
  void switchOpensListedLinesOrElseMarkedOnesOrElseAny() {
    FldcFile file = Texts.valid(GRID + "solve mpf switch 1 on tie\nsolve mff in storm switch 2");
    assertThat(file.solves()).isEmpty();
    assertThat(file.switchings())
        .extracting(SwitchRequest::problem)
        .containsExactly(Problem.MPF, Problem.MFF);
    assertThat(file.switchings())
        .extracting(SwitchRequest::switchable)
        .containsExactly(List.of(2), List.of(0));
    FldcFile unmarked = Texts.valid(GRID.replace(" switchable", "") + "solve mff switch 1");
    assertThat(unmarked.switchings().get(0).switching(unmarked.network()).switchable())
        .containsExactly(0, 1, 2);
  }

  @Test
  void marksComeWithAnImport(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("grid.fldc"), GRID);
    FldcFile file =
        FldcFile.parse(folder.resolve("top.fldc"), "import \"grid.fldc\"\nline gl_1 switchable");
    assertThat(file.switchable()).containsExactly(0, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          place 0 range 30%                 | bad-value         | 0      | number of devices
          place 1.5 range 30%               | bad-value         | 1.5    | whole number
          place 1 range 100%                | bad-value         | 100%   | below 100%
          place 1 range 0%                  | bad-value         | 0%     | above 0%
          place 1 range 0.3                 | bad-value         | 0.3    | as in 30%
          place 1 range 30% on tei          | unknown-line      | tei    | tie
          place 1 range 30% in calm, strom  | unknown-scenario  | strom  | storm
          place 1 range 30% method model1   | bad-value         | model1 | tight or fast
          place 1 range 30% on g-b          | useless-candidate | g-b    | has a device already
          place 1 range 30% on tie in storm | useless-candidate | tie    | is open
          solve mff switch 0                | bad-value         | 0      | lines to open
          solve mf switch 1                 | bad-value         | mf     | goes with mff
          """)
  void aMistakeIsLocatedAndExplained(String statement, String code, String at, String words) {
    FldcFile file = Texts.parse(GRID + statement);
    assertThat(file.issues()).hasSize(1);
    Issue issue = file.issues().get(0);
    assertThat(issue.code().id()).isEqualTo(code);
    assertThat(issue.span().of(file.text())).isEqualTo(at);
    assertThat(issue.message()).contains(words);
  }

  @Test
  void theFormatterSpacesTheLists() {
    assertThat(
            Syntax.format("PLACE 2 range 30 % on a - b,c-d #2 in x ,y solve mff Switch 1 on p,q"))
        .isEqualTo("place 2 range 30% on a-b, c-d#2 in x, y\nsolve mff switch 1 on p, q\n");
  }
}
