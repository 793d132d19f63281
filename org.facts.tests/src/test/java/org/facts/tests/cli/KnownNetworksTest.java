package org.facts.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each small network with known answers, from its file to the command's output. */
class KnownNetworksTest {
  private static final Path KNOWN =
      Prerequisites.root().resolve("org.facts.tests/src/test/resources/known");

  @TempDir Path temp;

  static Stream<Arguments> engines() throws IOException {
    return eachNetworkWith("auto", "highs", "lp_solve");
  }

  static Stream<Arguments> formats() throws IOException {
    return eachNetworkWith("lp", "mps");
  }

  @ParameterizedTest(name = "{0} on {1}")
  @MethodSource("engines")
  void givesItsThreeValues(String name, String engine, Map<String, String> expected)
      throws IOException {
    if (engine.equals("lp_solve")) {
      Prerequisites.program("lp_solve");
    }
    Fldc call = Fldc.run("solve", file(name), "--solver", engine, "--gap", 0, "--json");
    assertThat(call.results()).hasSize(3);
    for (JsonNode result : call.results()) {
      String value = expected.get(result.get("problem").asText());
      assertThat(result.get("status").asText()).isEqualTo(isNumber(value) ? "optimal" : value);
      assertThat(result.get("solver").asText())
          .isIn(engine.equals("auto") ? List.of("highs", "lp_solve") : List.of(engine));
      if (isNumber(value)) {
        assertClose(result.get("supply").asDouble(), value);
      }
    }
    int status = isNumber(expected.get("mff")) ? 0 : 3;
    assertThat(call.status()).isEqualTo(status);
    assertThat(Fldc.run("solve", file(name), "--solver", engine).status()).isEqualTo(status);
  }

  @ParameterizedTest(name = "{0} as {1}")
  @MethodSource("formats")
  void compilesToModelsThatLpSolveSolves(String name, String format, Map<String, String> expected)
      throws Exception {
    Path program = Prerequisites.program("lp_solve");
    for (String problem : expected.keySet()) {
      Path model = temp.resolve(problem + "." + format);
      Fldc call =
          Fldc.run("compile", file(name), "--problem", problem, "--format", format, "-o", model);
      assertThat(call.status()).as(call.err()).isZero();
      List<String> command = new ArrayList<>(List.of(program.toString(), "-S3"));
      command.addAll(format.equals("mps") ? List.of("-fmps") : List.of());
      command.add(model.toString());
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      process.waitFor();
      Matcher objective = Pattern.compile("objective function: *(\\S+)").matcher(output);
      String value = expected.get(problem);
      if (isNumber(value)) {
        assertThat(objective.find()).as(output).isTrue();
        assertClose(Double.parseDouble(objective.group(1)), value);
      } else {
        // lp_solve reports an unlimited variable that no row holds back as its own infinity.
        assertThat(output.replace("1e+30", "unbounded")).contains(value);
      }
    }
  }

  private static Stream<Arguments> eachNetworkWith(String... variants) throws IOException {
    return Files.readAllLines(KNOWN.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .flatMap(
            row ->
                Stream.of(variants)
                    .map(
                        variant ->
                            Arguments.of(
                                row[0],
                                variant,
                                Map.of("mf", row[1], "mpf", row[2], "mff", row[3]))));
  }

  private static Path file(String name) {
    return KNOWN.resolve(name + ".fldc");
  }

  private static boolean isNumber(String value) {
    return Character.isDigit(value.charAt(0));
  }

  private static void assertClose(double actual, String expected) {
    double value = Double.parseDouble(expected);
    assertThat(actual).isCloseTo(value, within(1e-6 * Math.max(1, value)));
  }
}
