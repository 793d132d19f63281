package org.facts.tests.referee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.powsybl.commons.datasource.DirectoryDataSource;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.LoadingLimits;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.matpower.converter.MatpowerImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Queue;
import java.util.stream.Stream;
import org.facts.testing.Prerequisites;
import org.facts.tests.cli.Fldc;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * OpenLoadFlow solves what {@code solve --ac --export} writes to the same flows, within the
 * ratings. The property {@code fldc.referee.cases} chooses other cases, as a regular expression.
 */
class AcExportRefereeTest {
  /** In MW, Mvar and MVA. */
  private static final double TOLERANCE = 0.01;

  @TempDir Path folder;

  static Stream<Arguments> rows() throws IOException {
    String cases = System.getProperty("fldc.referee.cases", "(?!case2736sp).*");
    return Files.readAllLines(Prerequisites.shared("ac/reference.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .filter(cells -> cells[0].matches(cases))
        .map(cells -> Arguments.of(cells[0], cells[1], cells[2]));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void solvesTheExportToTheSameFlows(String name, String generation, String load) throws Exception {
    Files.copy(Prerequisites.shared("matpower/" + name + ".m"), folder.resolve("case.m"));
    String model =
        """
        import "case.m"
        scenario stress {
          congestion generation %s load %s
          facts 30%% range 30%% seed 1
        }
        """;
    Path file = Files.writeString(folder.resolve("grid.fldc"), model.formatted(generation, load));
    Fldc call =
        Fldc.run(
            "solve",
            file,
            "--problem=mff",
            "--scenario=stress",
            "--ac",
            "--time-limit=" + System.getProperty("fldc.referee.seconds", "20"),
            "--json",
            "--export",
            folder.resolve("answer.mat"));
    assertThat(folder.resolve("answer.mat")).as(call.err()).exists();

    Network export =
        new MatpowerImporter()
            .importData(
                new DirectoryDataSource(folder, "answer"),
                NetworkFactory.findDefault(),
                new Properties());
    assertThat(OpenLoadFlow.solveMatpowerCase(export)).isTrue();
    Map<String, Queue<Branch<?>>> byBuses = new HashMap<>();
    for (Branch<?> branch : export.getBranches()) {
      String buses = branch.getId().replaceAll("^[A-Z]+-|#.*", "");
      byBuses.computeIfAbsent(buses, key -> new ArrayDeque<>()).add(branch);
    }
    JsonNode results = new ObjectMapper().readTree(call.out()).required("results");
    JsonNode lines = results.get(results.size() - 1).required("lines");
    assertThat(lines).hasSize(export.getBranchCount());
    for (JsonNode line : lines) {
      Branch<?> branch =
          byBuses.get(line.get("from").asText() + "-" + line.get("to").asText()).remove();
      double rating =
          branch
              .getApparentPowerLimits1()
              .map(LoadingLimits::getPermanentLimit)
              .orElse(Double.POSITIVE_INFINITY);
      compare(branch.getTerminal1(), number(line, "flow"), number(line, "reactive_flow"), rating);
      compare(
          branch.getTerminal2(),
          -number(line, "flow_at_to"),
          -number(line, "reactive_flow_at_to"),
          rating);
    }
  }

  private static double number(JsonNode line, String field) {
    return line.required(field).asDouble();
  }

  private static void compare(Terminal end, double real, double reactive, double rating) {
    String name = end.getConnectable().getId();
    double theirReal = Double.isNaN(end.getP()) ? 0 : end.getP();
    double theirReactive = Double.isNaN(end.getQ()) ? 0 : end.getQ();
    assertThat(theirReal).as(name).isCloseTo(real, within(TOLERANCE));
    assertThat(theirReactive).as(name).isCloseTo(reactive, within(TOLERANCE));
    assertThat(Math.hypot(theirReal, theirReactive)).as(name).isLessThan(rating + TOLERANCE);
  }
}
