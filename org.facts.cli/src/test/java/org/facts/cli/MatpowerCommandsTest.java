package org.facts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.facts.dsl.FldcFile;
import org.facts.matpower.MatpowerCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatpowerCommandsTest {
  private static final String CASE =
      """
      function mpc = ring
      mpc.baseMVA = 100;
      mpc.bus = [1 3 0 0; 2 1 90 30; 3 1 50 10; 4 4 0 0];
      mpc.bus(:, 13) = 0;
      mpc.gen = [1 110 0 80 -80 1 100 1 200 0];
      mpc.branch = [1 4 0 1 0 0; 1 2 0 0.1 0 40; 1 3 0 0.25 0 60; 2 3 0 0.25 0 0; 2 3 0 0.5 0 9];
      mpc.branch(:, 11) = 1;
      mpc.gencost = [2 0 0 2 17.5 0];
      mpc.bus_name = {'Plant'; 'Süd'; 'Mill'; 'Old'};
      """;

  private final Path folder;
  private final Path ring;

  MatpowerCommandsTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    ring = Files.writeString(folder.resolve("my ring.m"), CASE);
  }

  private Path study(String scenario) throws IOException {
    return Files.writeString(
        folder.resolve("study.fldc"), "import \"my ring.m\"\nscenario s { " + scenario + " }\n");
  }

  @Test
  void convertTracesBusesAndLinesToTheSource() {
    Call call = Call.of("convert", ring);
    assertThat(call.status()).isZero();
    assertThat(call.out())
        .contains("case my ring.m", "load 2 max 90 // Süd\n", "line 1-2_40^10 // branch 2\n")
        .doesNotContain(folder.toString());
  }

  @Test
  void theModelHoldsForACaseAndForAnImportThatNamesNone() throws Exception {
    Files.writeString(ring, CASE + "mpc.dcline = [1 2 1 0 0 0 0 1 1 0 25];");
    assertThat(Call.of("convert", ring).out()).doesNotContain("\nlink").contains("--model full");
    assertThat(Call.of("convert", ring, "--model", "full").out())
        .containsPattern("\nlink 1-2_\\[0,25].* // dcline 1\n");
    assertThat(Call.of("check", study("")).out()).contains("[dc-lines]");
    assertThat(Call.of("check", study(""), "--model", "full").out()).isEmpty();
    assertThat(Call.of("solve", ring, "--model", "all").err()).contains("basic", "full");
  }

  @Test
  void theModelIsRefusedWhereNoGridFileIsRead() throws Exception {
    Call call =
        Call.of("solve", Files.writeString(folder.resolve("a.fldc"), "bus a"), "--model", "full");
    assertThat(call.status()).isEqualTo(ExitStatus.BAD_USAGE);
    assertThat(call.err()).contains("imports none");
  }

  @Test
  void aCaseIsReadUnderAnyName() throws Exception {
    for (String name : new String[] {"grid", "grid.raw", "grid.fldc"}) {
      Path file = Files.writeString(folder.resolve(name), CASE);
      assertThat(Call.of("convert", file).out()).contains("line 1-2_40^10");
      assertThat(Call.of("export", file).out()).contains("'Süd'");
    }
  }

  @Test
  void aFileOfAnUnknownFormatGetsTheListOfFormats() throws Exception {
    Path file =
        Files.writeString(folder.resolve("grid.epc"), "1 \"North\" 230.0 : 0 1.02 /\n".repeat(40));
    for (String command : new String[] {"solve", "convert"}) {
      Call call = Call.of(command, file);
      assertThat(call.status()).isEqualTo(ExitStatus.BAD_INPUT);
      assertThat(call.err())
          .contains("a MATPOWER case (.m or .mat)", "[unknown-format]")
          .hasLineCount(2);
    }
  }

  @Test
  void convertPlacesDevicesAsAScenarioDoes() throws Exception {
    Call call =
        Call.of(
            "convert",
            ring,
            "--facts",
            "50%",
            "--range",
            "20%",
            "--seed",
            7,
            "--facts-on",
            "2-3#2",
            "--load",
            2);
    FldcFile study =
        FldcFile.read(study("congestion load 2 facts 50% range 20% seed 7 facts 2-3#2 range 20%"))
            .requireValid();
    assertThat(FldcFile.parse(folder.resolve("out.fldc"), call.out()).requireValid().network())
        .usingRecursiveComparison()
        .withEqualsForType(
            (a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-12 * Math.abs(b), Double.class)
        .isEqualTo(study.scenarios().get(0).apply(study.network()));
  }

  @Test
  void convertWritesTheReactanceAndTheRangeAsTheyWereGiven() throws Exception {
    Files.writeString(ring, CASE.replace("0.1 0 40", "0.000826 0 438"));
    assertThat(Call.of("convert", ring, "--facts-on", "1-2").out())
        .contains("line 1-2_438^1/0.000826±30% // branch 2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert", "export"})
  void keepsNamesInAGuessedOrANamedEncoding(String command) throws Exception {
    Files.write(ring, CASE.replace("Süd", "南港").getBytes("GBK"));
    Call guessed = Call.of(command, ring);
    assertThat(guessed.out()).contains("南港");
    assertThat(guessed.err()).contains("--encoding GBK");
    assertThat(Call.of(command, ring, "--encoding", "GBK").err()).doesNotContain("encoding");
    Files.write(ring, CASE.replace("Süd", "Łódź").getBytes("windows-1250"));
    assertThat(Call.of(command, ring, "--encoding", "windows-1250").out()).contains("Łódź");
  }

  @Test
  void neverReplacesACaseThatTheInputLoads() throws Exception {
    Path derived = Files.writeString(folder.resolve("derived.m"), "mpc = loadcase('my ring');");
    Path study = Files.writeString(folder.resolve("study.fldc"), "import \"derived.m\"");
    assertThat(Call.of("export", derived, "-o", ring, "--force").status()).isEqualTo(1);
    assertThat(Call.of("solve", study, "--export", ring, "--force").status()).isEqualTo(1);
    assertThat(ring).content(UTF_8).isEqualTo(CASE);
    assertThat(Call.of("export", study).out()).contains("17.5", "'Old'").doesNotContain("loadcase");
    assertThat(Call.of("convert", derived).out()).contains("It loads my ring.m.");
  }

  @Test
  void convertExplainsWrongOptions() {
    assertThat(Call.of("convert", ring, "--range", "10%").status()).isEqualTo(2);
    assertThat(Call.of("convert", ring, "--facts", "0.3").err()).contains("could be a fraction");
    assertThat(Call.of("convert", ring, "--seed", 2).status()).isEqualTo(2);
    assertThat(Call.of("convert", ring, "-o", folder.resolve("out.m")).err())
        .contains("fldc export");
    assertThat(Call.of("convert", ring, "--facts-on", "1-9").err()).contains("no line named 1-9");
  }

  @ParameterizedTest
  @CsvSource({"convert, -o, out.fldc", "export, -o, out.m", "solve, --export, out.mat"})
  void replacesAFileOnlyWithForce(String command, String option, String name) throws Exception {
    Path out = Files.writeString(folder.resolve(name), "mine");
    assertThat(Call.of(command, ring, option, out).status()).isEqualTo(1);
    assertThat(out).hasContent("mine");
    assertThat(Call.of(command, ring, option, out, "--force").status()).isZero();
    assertThat(Call.of("check", out).status()).isZero();
  }

  @Test
  void exportKeepsTheImportedCaseAndNeverReplacesIt() throws Exception {
    Path study = study("remove 1-3");
    assertThat(Call.of("export", study, "--scenario", "s").out())
        .contains("17.5", "'Old'", "\t1\t3\t0\t0.25\t0\t60\t0\t0\t0\t0\t0\t");
    assertThat(Call.of("export", study, "-o", ring, "--force").status()).isEqualTo(1);
    assertThat(ring).content(UTF_8).isEqualTo(CASE);
  }

  @Test
  void solveExportsTheAnswerWithDevicesSet() throws Exception {
    Path out = folder.resolve("solved.m");
    Call call = Call.of("solve", study("facts 1-2 range 50%"), "--scenario", "s", "--export", out);
    assertThat(call.err()).contains("MFF of ring in s");
    assertThat(MatpowerCase.read(out, notice -> {}).network().demand())
        .isCloseTo(79.2, within(1e-6));
    assertThat(
            Call.of("solve", ring, "--problem", "mf", "--export", folder.resolve("no.m")).status())
        .isEqualTo(2);
  }
}
