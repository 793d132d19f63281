package org.facts.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.Power;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.io.ReadOptions;
import org.facts.testing.Prerequisites;
import org.facts.tests.referee.AcFlows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** RAW files that other programs wrote. */
class RawFilesTest {
  private static NetworkFile open(String name) throws InvalidInputException {
    Path file = Prerequisites.shared(name);
    return NetworkReaders.detect(file)
        .orElseThrow()
        .open(file, ReadOptions.defaults(), notice -> {});
  }

  private static Network read(String name) throws InvalidInputException {
    return open(name).network();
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

  /**
   * These files hold PSS/E's own solution, which balances only under the right impedances, ratios,
   * corrections and shunts. What is left comes from the few digits that they have. Bus 152 has a
   * load that depends on its voltage.
   */
  @ParameterizedTest
  @CsvSource({"ACTIVSg2000_34, 1608, none", "ieee14_35_ic1, 11, none", "t_psse_case3, 22, 152"})
  void theStoredVoltagesBalanceTheAcData(String name, int balanced, String except)
      throws Exception {
    NetworkFile file = open("formats/" + name + ".raw");
    Network network = file.network();
    AcData data = file.ac().orElseThrow();
    Map<Integer, Power> mismatches = new HashMap<>();
    for (int i = 0; i < network.buses().size(); i++) {
      Bus bus = network.buses().get(i);
      AcBus ac = data.of(bus);
      if (ac.generator().equals(AcBus.Generator.NONE) && !bus.name().equals(except)) {
        mismatches.put(
            i,
            ac.load()
                .plus(AcFlows.drawn(ac.shunt(), ac.stored().magnitude()).times(network.base())));
      }
    }
    for (Link link : network.links()) {
      mismatches.keySet().removeAll(List.of(link.from(), link.to()));
    }
    network.lines().stream()
        .filter(line -> !line.open())
        .forEach(line -> addFlows(line, network, data, mismatches));
    assertThat(mismatches.values()).hasSize(balanced).allMatch(power -> power.apparent() < 2);
  }

  /** The voltages do not show the flow through a FACTS device or a line of next to no impedance. */
  private static void addFlows(
      Line line, Network network, AcData data, Map<Integer, Power> mismatches) {
    AcLine ac = data.of(line);
    if (Math.abs(line.susceptance().nominal()) >= 1e4 || line.name().startsWith("FACTS")) {
      mismatches.keySet().removeAll(List.of(line.from(), line.to()));
      return;
    }
    AcFlows flows =
        AcFlows.of(
            line,
            ac,
            data.of(network.buses().get(line.from())).stored(),
            data.of(network.buses().get(line.to())).stored());
    mismatches.computeIfPresent(
        line.from(), (bus, sum) -> sum.plus(flows.from().times(network.base())));
    mismatches.computeIfPresent(
        line.to(), (bus, sum) -> sum.plus(flows.to().times(network.base())));
  }
}
