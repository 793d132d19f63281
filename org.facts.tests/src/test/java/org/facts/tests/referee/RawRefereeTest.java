package org.facts.tests.referee;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.facts.tests.referee.OpenLoadFlow.innerVoltage;
import static org.facts.tests.referee.OpenLoadFlow.voltage;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.loadflow.LoadFlowParameters;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.facts.internal.equipment.CircuitNames;
import org.facts.psse.RawReader;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.ac.AcBus.Voltage;
import org.facts.solver.ac.AcData;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.ReadOptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * PowSyBl reads the RAW grids of its own tests, and OpenLoadFlow solves them. At its voltages, each
 * of our lines must carry what its branch does.
 */
class RawRefereeTest {
  /** The grids on which OpenLoadFlow finds no AC solution. */
  private static final List<String> DIVERGING =
      List.of(
          "IEEE_14_bus_completed.raw",
          "five_bus_nodeBreaker_rev35.raw",
          "illinois/literature-based/IEEE RTS 96 bus (1).RAW");

  /** One of the referee's branches after a load flow, under our name for it. */
  private record Solved(String name, Terminal first, Voltage from, Voltage to) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ExampleVersion32.raw",
        "IEEE_14_bus.raw",
        "IEEE_14_bus_completed.raw",
        "IEEE_14_bus_nodeBreaker_rev35.raw",
        "IEEE_14_bus_rev35.raw",
        "IEEE_14_isolated_buses.raw",
        "IEEE_24_bus.raw",
        "five_bus_nodeBreaker_rev35.raw",
        "illinois/literature-based/IEEE 14 bus.raw",
        "illinois/literature-based/IEEE 24 bus.RAW",
        "illinois/literature-based/IEEE 30 bus.RAW",
        "illinois/literature-based/IEEE 39 bus.RAW",
        "illinois/literature-based/IEEE 57 bus.RAW",
        "illinois/literature-based/IEEE 118 Bus.RAW",
        "illinois/literature-based/IEEE300Bus.raw",
        "illinois/literature-based/IEEE RTS 96 bus (1).RAW",
        "illinois/literature-based/WSCC 9 bus.raw",
        "illinois/literature-based/two_area_case.RAW",
        "illinois/synthetic/Illinois200.RAW",
        "illinois/synthetic/SouthCarolina500.RAW",
        "illinois/synthetic/Texas2000_June2016.RAW",
        "illinois/synthetic/uiuc-150bus.RAW"
      })
  void flowsAreOpenLoadFlows(String name, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("grid.raw");
    try (InputStream in = RawRefereeTest.class.getResourceAsStream("/" + name)) {
      // The referee moves a ratio within 1e-5 of a tap step onto it, so both get that step.
      String text = new String(in.readAllBytes(), ISO_8859_1);
      Files.writeString(file, text.replace("\n0.85714,", "\n" + 6.0 / 7 + ","), ISO_8859_1);
    }
    NetworkFile ours = new RawReader().open(file, ReadOptions.defaults(), notice -> {});
    Network network = ours.network();
    Map<String, Line> closed = new HashMap<>();
    network.lines().stream()
        .filter(line -> !line.open())
        .forEach(line -> closed.put(line.name(), line));
    var referee = com.powsybl.iidm.network.Network.read(file);

    List<Solved> direct = solve(referee, parameters().setDc(true));
    assertThat(direct)
        .extracting(Solved::name)
        .containsExactlyInAnyOrderElementsOf(closed.keySet());
    for (Solved branch : direct) {
      Line line = closed.get(branch.name());
      double angle = Math.toRadians(branch.from().angle() - branch.to().angle() - line.shift());
      assertThat(network.base() * line.susceptance().nominal() * angle)
          .as(line.name())
          .isCloseTo(branch.first().getP(), within(1e-6));
    }

    if (DIVERGING.contains(name)) {
      return;
    }
    AcData data = ours.ac().orElseThrow();
    for (Solved branch : solve(referee, parameters())) {
      Line line = closed.get(branch.name());
      var sent =
          AcFlows.of(line, data.of(line), branch.from(), branch.to()).from().times(network.base());
      assertThat(sent.real()).as(line.name()).isCloseTo(branch.first().getP(), within(1e-5));
      assertThat(sent.reactive()).as(line.name()).isCloseTo(branch.first().getQ(), within(1e-5));
    }
  }

  private static LoadFlowParameters parameters() {
    return new LoadFlowParameters()
        .setDistributedSlack(false)
        .setUseReactiveLimits(false)
        .setVoltageInitMode(LoadFlowParameters.VoltageInitMode.DC_VALUES)
        .setConnectedComponentMode(LoadFlowParameters.ConnectedComponentMode.ALL);
  }

  private static List<Solved> solve(
      com.powsybl.iidm.network.Network grid, LoadFlowParameters parameters) {
    assertThat(OpenLoadFlow.run(grid, parameters).isFailed())
        .as(parameters.isDc() ? "DC failed" : "AC failed")
        .isFalse();
    List<Solved> solved = new ArrayList<>();
    for (Branch<?> branch : grid.getBranches()) {
      var from = branch.getTerminal1().getBusView().getBus();
      var to = branch.getTerminal2().getBusView().getBus();
      if (from != null && to != null && !from.equals(to)) {
        solved.add(
            new Solved(
                name(branch),
                branch.getTerminal1(),
                voltage(branch.getTerminal1()),
                voltage(branch.getTerminal2())));
      }
    }
    for (ThreeWindingsTransformer transformer : grid.getThreeWindingsTransformers()) {
      Voltage star = innerVoltage(transformer, transformer.getRatedU0());
      for (ThreeWindingsTransformer.Leg leg : transformer.getLegs()) {
        if (leg.getTerminal().isConnected()) {
          solved.add(
              new Solved(
                  CircuitNames.winding(name(transformer), leg.getSide().getNum()),
                  leg.getTerminal(),
                  voltage(leg.getTerminal()),
                  star));
        }
      }
    }
    return solved;
  }

  /** The referee writes {@code L-4-12-1 }, and for a repeated circuit {@code L-4-12-10}. */
  private static String name(Identifiable<?> branch) {
    List<String> parts =
        List.of(branch.getId().replace(" ", "").replaceFirst("-10$", "-2").split("-"));
    int last = parts.size() - 1;
    return CircuitNames.of(
        parts.get(last), parts.subList(1, last).stream().mapToInt(Integer::parseInt).toArray());
  }
}
