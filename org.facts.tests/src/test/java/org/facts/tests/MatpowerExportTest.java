package org.facts.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.facts.dsl.FldcFile;
import org.facts.matpower.MatpowerCase;
import org.facts.matpower.MatpowerExport;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written back loads in Octave, balances there, and gives the same supply again. */
class MatpowerExportTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withoutBottlenecks();

  /** Prints the largest mismatch of power at a bus and the largest overload, by the DC model. */
  private static final String MISMATCH =
      """
      function mismatch(mpc)
        bus = mpc.bus(mpc.bus(:, 2) ~= 4, :); n = rows(bus);
        [~, f] = ismember(mpc.branch(:, 1), bus(:, 1)); [~, t] = ismember(mpc.branch(:, 2), bus(:, 1));
        on = mpc.branch(:, 11) & f & t; line = mpc.branch(on, :); f = f(on); t = t(on);
        [~, g] = ismember(mpc.gen(:, 1), bus(:, 1)); on = mpc.gen(:, 8) > 0 & g;
        flow = mpc.baseMVA * deg2rad(bus(f, 9) - bus(t, 9) - line(:, 10)) ./ line(:, 4) ./ (line(:, 9) + ~line(:, 9));
        net = accumarray([g(on); t; f], [mpc.gen(on, 2); flow; -flow], [n 1]) - bus(:, 3);
        printf('%.3f %.3f\\n', max(abs(net)), max([0; (abs(flow) - line(:, 6)) .* (line(:, 6) > 0)]));
      end
      """;

  @TempDir Path folder;

  static Stream<Path> known() throws IOException {
    try (Stream<Path> files =
        Files.list(Prerequisites.root().resolve("org.facts.tests/src/test/resources/known"))) {
      return files.filter(file -> file.toString().endsWith(".fldc")).sorted().toList().stream();
    }
  }

  private void assertSupplyReadsBack(MatpowerExport export, String name, Solution expected)
      throws Exception {
    Path file = folder.resolve(name);
    export.write(file, notice -> {});
    Solution again =
        Solver.solve(MatpowerCase.read(file, notice -> {}).network(), Problem.MPF, OPTIONS);
    assertThat(again.status().hasAnswer()).isEqualTo(expected.status().hasAnswer());
    double supply = expected.supply().orElse(-1);
    assertThat(again.supply().orElse(-1))
        .isCloseTo(supply, within(Math.min(1, 1e-6 * (2 + supply))));
  }

  private String octave(String script) throws Exception {
    Files.writeString(folder.resolve("mismatch.m"), MISMATCH);
    Process process =
        new ProcessBuilder(
                Prerequisites.program("octave-cli").toString(),
                "--norc",
                "--no-history",
                "--quiet",
                "--eval",
                script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @ParameterizedTest
  @MethodSource("known")
  void aPlainNetworkReadsBack(Path file) throws Exception {
    Network network = FldcFile.read(file).requireValid().network();
    assertSupplyReadsBack(
        MatpowerExport.of(network), "plain.m", Solver.solve(network, Problem.MPF, OPTIONS));
    Solution best = Solver.solve(network, Problem.MFF, OPTIONS);
    if (best.status().hasAnswer()) {
      assertSupplyReadsBack(MatpowerExport.of(best), "solved.mat", best);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"case30", "case89pegase", "case_RTS_GMLC", "case300"})
  void aStressedAndDamagedCaseReadsBackAndBalancesInOctave(String name) throws Exception {
    MatpowerCase source =
        MatpowerCase.read(Prerequisites.shared("matpower/" + name + ".m"), notice -> {});
    Network network =
        Scenario.of(
                new Change.Congestion(2.375, 2.75),
                new Change.RemoveRandom(new Amount.Percent(15), 1),
                new Change.RandomDevices(new Amount.Percent(30), 30, 1))
            .apply(source.network());
    assertSupplyReadsBack(
        MatpowerExport.of(network).keeping(source),
        "damaged.m",
        Solver.solve(network, Problem.MPF, OPTIONS));
    Solution solution = Solver.solve(network, Problem.IM, OPTIONS);
    assertSupplyReadsBack(MatpowerExport.of(solution).keeping(source), "solved.m", solution);
    assertThat(octave("damaged(); mismatch(solved())")).isEqualToIgnoringWhitespace("0.000 0.000");
  }

  @Test
  void anUnchangedCaseIsToOctaveWhatItsSourceIs() throws Exception {
    List<String> names =
        List.of("case_RTS_GMLC", "case_ACTIVSg200", "case30pwl", "case30Q", "case59", "case118");
    StringBuilder script = new StringBuilder();
    for (String name : names) {
      Path file =
          Files.copy(Prerequisites.shared("matpower/" + name + ".m"), folder.resolve(name + ".m"));
      MatpowerCase source = MatpowerCase.read(file, notice -> {});
      MatpowerExport.of(source.network())
          .keeping(source)
          .write(folder.resolve(name + "_again.m"), notice -> {});
      script
          .append("printf('%d', isequal(")
          .append(name)
          .append("(), ")
          .append(name)
          .append("_again()));");
    }
    assertThat(octave(script.toString())).isEqualTo("1".repeat(names.size()));
  }
}
