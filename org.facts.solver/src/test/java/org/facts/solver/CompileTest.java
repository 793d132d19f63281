package org.facts.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompileTest {
  private static final Pattern VALUE = Pattern.compile("Value of objective function: (\\S+)");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"LP,-lp", "MPS,-fmps"})
  void theLpSolveProgramGetsTheSameValue(ModelFormat format, String flag) throws Exception {
    for (int seed = 0; seed < 12; seed++) {
      Network mesh = RandomNetworks.mesh(seed, 8, 4);
      Network network = seed % 2 == 0 ? mesh : withEquipment(mesh, seed);
      for (Problem problem : List.of(Problem.MF, Problem.MPF, Problem.MFF)) {
        double expected =
            Enumeration.value(Solver.solve(network, problem, Exactly.on(Engine.HIGHS)));
        Method method = seed % 3 == 0 ? Method.MODEL1 : Method.TIGHT;
        Exactly.assertSame(
            run(Solver.compile(network, problem, method, format), flag),
            expected,
            problem + " of seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"LP,-lp", "MPS,-fmps"})
  void namesStayText(ModelFormat format, String flag) throws Exception {
    String hostile = "/* \nENDATA\nL2 <= 1; " + "x".repeat(5000);
    Network network =
        Network.builder()
            .name(hostile)
            .bus(hostile, 9, 0)
            .bus("*/", 0, 9)
            .line(hostile, "*/", 4, Susceptance.fixed(1))
            .build();
    assertThat(run(Solver.compile(network, Problem.MFF, Method.TIGHT, format), flag)).isEqualTo(4);
  }

  @Test
  void aDeviceWithoutAnyLimitIsRefusedByName() {
    Network network =
        Network.builder()
            .bus("g", 9, 0)
            .bus("l", 0, 9)
            .line("g", "l", POSITIVE_INFINITY, Susceptance.fixed(-1))
            .line(
                "g",
                "l",
                POSITIVE_INFINITY,
                Susceptance.range(0.5, 2),
                line -> line.withName("tie"))
            .build();
    assertThatThrownBy(() -> Solver.compile(network, Problem.MFF, Method.TIGHT, ModelFormat.LP))
        .isInstanceOf(UnsupportedModelException.class)
        .hasMessageContaining("line tie");
    assertThat(Solver.solve(network, Problem.MFF).supply()).hasValue(9);
  }

  /** The first draw that is feasible and has no unlimited link. */
  private static Network withEquipment(Network mesh, int seed) {
    return IntStream.iterate(16 * seed, next -> next + 16)
        .mapToObj(next -> RandomNetworks.equipped(mesh, next))
        .filter(network -> network.links().stream().allMatch(link -> link.max() - link.min() < 1e6))
        .filter(network -> Double.isFinite(Enumeration.mpf(network)))
        .findFirst()
        .orElseThrow();
  }

  private double run(String model, String flag) throws Exception {
    Path file = Files.writeString(folder.resolve("model"), model);
    Process process =
        new ProcessBuilder(
                Prerequisites.program("lp_solve").toString(), "-S3", flag, file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher matcher = VALUE.matcher(output);
    assertThat(matcher.find()).as(output).isTrue();
    return Double.parseDouble(matcher.group(1));
  }
}
