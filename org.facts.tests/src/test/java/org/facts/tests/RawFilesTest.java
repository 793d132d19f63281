package org.facts.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReaders;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** RAW files that other programs wrote. */
class RawFilesTest {
  private static Network read(String name) throws InvalidInputException {
    Path file = Prerequisites.shared(name);
    return NetworkReaders.detect(file).orElseThrow().read(file, notice -> {});
  }

  private static double supply(Network network) {
    return Solver.solve(network, Problem.MPF, SolveOptions.defaults()).supply().orElseThrow();
  }

  /** The counts include star points, windings and the hubs of multi-terminal lines. */
  @ParameterizedTest
  @CsvSource({
    "ACTIVSg2000_34, 2000, 3206, 0",
    "RTS-GMLC, 73, 120, 0",
    "case24, 24, 38, 0",
    "frankenstein_70, 11, 9, 5",
    "ieee14_35_ic1, 20, 26, 4",
    "t_psse_case3, 47, 57, 8",
    "three_winding, 8, 15, 0"
  })
  void eachIsSolved(String name, int buses, int lines, int links) throws Exception {
    Network network = read("formats/" + name + ".raw");
    assertThat(network.buses()).hasSize(buses);
    assertThat(network.lines()).hasSize(lines);
    assertThat(network.links()).hasSize(links);
    assertThat(supply(network)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2.375, 2.75"})
  void rtsGmlcIsTheSameGridAsInMatpower(double generation, double load) throws Exception {
    assertThat(supply(read("formats/RTS-GMLC.raw").congested(generation, load)))
        .isCloseTo(
            supply(read("matpower/case_RTS_GMLC.m").congested(generation, load)), within(1e-4));
  }
}
