package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningCommandsTest {
  private static final Path TRIANGLE = Call.example("triangle");
  private static final Path SWITCHING = Call.example("switching");

  @TempDir Path temp;

  /** With g-l at half its susceptance, the angle across it doubles, and so does the other flow. */
  @Test
  void placeShowsTheGainOfEachDevice() {
    Call call = Call.of("place", TRIANGLE, "--devices", 5, "--range", "50%");
    assertThat(call.status()).isZero();
    assertThat(call.out())
        .contains("Up to 5 devices of +/-50% on 2 candidates: 2 devices placed")
        .containsPattern("0 +5 MW")
        .containsPattern("1 +7 MW +\\+2 +0.00% +#+ +\\+g-l")
        .containsPattern("2 +8.1429 MW +\\+1.143 +0.00% +#{12} +\\+b-l")
        .containsPattern("g-l +1 +\\[0.5,1.5] +0.5");
  }

  @Test
  void jsonIsThatOfSolveWithThePlacedLines() {
    String json =
        Call.of(
                "place",
                TRIANGLE,
                "--devices",
                1,
                "--range",
                "50%",
                "--candidates",
                "b-l",
                "--json")
            .out();
    assertThat(json)
        .startsWith("{\"results\":[{\"problem\":\"mff\",\"status\":\"optimal\",\"supply\":5.57")
        .contains("\"placed\":[\"b-l\"]", "\"steps\":[{\"count\":0,\"lines\":[]", "\"buses\":[{");
  }

  @Test
  void severalScenariosShareOnePlacement() {
    Path file = Call.example("placement");
    String stated = Call.of("solve", file).out();
    assertThat(stated)
        .contains("harbour in growth, storm", "Mean supply")
        .containsPattern("\n  storm +\\d");
    String table = stated.substring(stated.indexOf("Devices"));
    assertThat(Call.of("place", file).out()).endsWith(table);
    assertThat(
            Call.of("place", file, "--devices=5", "--range=10%", "--scenario=growth,storm").out())
        .endsWith(table);
    assertThat(
            Call.of(
                    "place",
                    file,
                    "--devices=5",
                    "--range=10%",
                    "--scenario=growth",
                    "--scenario=storm")
                .out())
        .endsWith(table);
    assertThat(Call.of("solve", file, "--problem=mff").out()).doesNotContain("placed");
  }

  @Test
  void theReportHasTheCurveAndTheSteps() throws IOException {
    Path page = temp.resolve("plan.html");
    assertThat(Call.of("place", TRIANGLE, "--devices=2", "--report", page).status()).isZero();
    assertThat(Files.readString(page))
        .contains("Gain of each further device", "class=\"curves\"", "Lines to equip", "+g-l");
  }

  @Test
  void switchingIsComparedWithDevicesAlone() {
    assertThat(Call.of("solve", SWITCHING).out())
        .contains("Up to 2 of 3 lines opened: 1 line opened")
        .containsPattern("Neither .*\nSwitching alone .*\nDevices alone .*\nBoth +20 MW")
        .containsPattern("Lines to open.*\n  tie");
    String json = Call.of("solve", SWITCHING, "--switch=1", "--json").out();
    assertThat(json.split("\"problem\":")).hasSize(5);
    assertThat(json.split("\"problem\":")[1])
        .startsWith("\"mff\"")
        .contains("\"opened\":[\"tie\"]");
  }

  @Test
  void onlyMarkedOrListedLinesAreOpened() throws IOException {
    String grid = Files.readString(SWITCHING).replace("solve mff switch 2", "");
    Path file = Files.writeString(temp.resolve("a.fldc"), grid.replace("tie switchable", "tie"));
    assertThat(Call.of("solve", file).out()).contains("of 2 lines opened").doesNotContain("tie");
    assertThat(Call.of("solve", file, "--switch=1", "--switchable=tie", "--problem=mpf").out())
        .contains("+tie")
        .doesNotContain("Both");
    Files.writeString(file, grid.replace(" switchable", ""));
    assertThat(Call.of("solve", file, "--switch=1").out()).contains("1 of 5 lines", "+tie");
  }

  @ParameterizedTest
  @CsvSource({"abc bcd def, 63.9", "'1,2,3 {2,3,4} 3,5,6', 62.9"})
  void solvingAGeneratedNetworkDecidesTheCover(String sets, String supply) {
    Path file = temp.resolve("cover.fldc");
    List<Object> arguments = new ArrayList<>(List.of("generate", "exact-cover", "-o", file));
    arguments.addAll(List.of(sets.split(" ")));
    assertThat(Call.of(arguments.toArray()).status()).isZero();
    assertThat(Call.of("solve", file).out())
        .contains("a cover exists if the supply is 63.9")
        .containsPattern("MFF +" + supply + " MW.*optimal");
    assertThat(Call.of(arguments.toArray()).err()).contains("--force");
  }

  @Test
  void theExampleIsWhatTheGeneratorWrites() throws IOException {
    assertThat(Call.of("generate", "exact-cover", "abc", "bcd", "def").out())
        .isEqualToNormalizingNewlines(Files.readString(Call.example("exact-cover")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          place FILE                                    | as in --devices 3
          place FILE --devices 0                        | whole number from 1
          place FILE --devices 1 --range 100%           | below 100%
          place FILE --devices 1 --range 150%           | below 100%
          place FILE --devices 1 --range 0.3            | such as 30%
          place FILE --devices 1 --candidates g-l,x     | no line named 'x'
          place FILE --devices 1 --candidates l-g       | Did you mean g-l?
          place FILE --devices 1 --candidates g-b       | g-b has a device already
          place FILE --devices 1 --scenario storm       | no scenario named storm
          place FILE --devices 1 --method model1        | tight or fast
          solve FILE --switch 0                         | whole number from 1
          solve FILE --switch 1 --problem mf            | mff or mpf
          solve FILE --switchable g-l                   | needs --switch
          generate                                      | fldc generate exact-cover
          generate exact-cover                          | list the sets
          generate exact-cover abc --seed 2             | list the sets
          generate exact-cover abc ab                   | {a, b} must have three
          generate exact-cover a,,c                     | needs a name
          generate exact-cover --elements 4 --sets 9    | than 4
          """)
  void badArgumentsGetAClearError(String command, String words) {
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.replaceAll(word -> word.equals("FILE") ? TRIANGLE : word);
    Call call = Call.of(arguments.toArray());
    assertThat(call.status()).isEqualTo(ExitStatus.BAD_USAGE);
    assertThat(call.err()).contains(words);
    assertThat(call.out()).isEmpty();
  }
}
