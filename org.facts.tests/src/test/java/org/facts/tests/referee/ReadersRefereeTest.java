package org.facts.tests.referee;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.DirectoryDataSource;
import com.powsybl.ieeecdf.converter.IeeeCdfImporter;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Importer;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import com.powsybl.iidm.network.test.BatteryNetworkFactory;
import com.powsybl.iidm.network.test.DanglingLineNetworkFactory;
import com.powsybl.iidm.network.test.EurostagTutorialExample1Factory;
import com.powsybl.iidm.network.test.FourSubstationsNodeBreakerFactory;
import com.powsybl.iidm.network.test.PhaseShifterTestCaseFactory;
import com.powsybl.iidm.network.test.ThreeWindingsTransformerNetworkFactory;
import com.powsybl.iidm.serde.NetworkSerDe;
import com.powsybl.psse.converter.PsseImporter;
import com.powsybl.ucte.converter.UcteImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.facts.internal.equipment.CircuitNames;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.io.ReadOptions;
import org.facts.testing.Prerequisites;
import org.facts.testing.Resources;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The readers against OpenLoadFlow, in DC and in AC, on the grids of PowSyBl's test artifacts. */
class ReadersRefereeTest {
  private static final String MICRO_GRID =
      "conformity/cas-1.1.3-data-4.0.3/MicroGrid/Type4_T4/CGMES_v2.4.15_MicroGridTestConfiguration_";
  private static final String SMALL_GRID =
      "conformity/cas-1.1.3-data-4.0.3/SmallGrid/NodeBreaker/CGMES_v2.4.15_SmallGridTestConfiguration_";

  /**
   * OpenLoadFlow's AC power flow does not converge on these. In the last, PowSyBl puts all of a
   * transformer's charging at one end.
   */
  private static final String DC_ALONE = ".*(MiniGrid|batteries|three windings|ieee300cdf).*";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cgmes3-test-models/MicroGrid,",
    "cgmes3-test-models/MiniGrid,",
    "cgmes3-test-models/Svedala,",
    "conformity/cas-2/MicroGrid/Type2_T2/CGMES_v2.4.15_MicroGridTestConfiguration_T2_Assembled_Complete_v2,",
    MICRO_GRID + "T4_BE_BB_Complete_v2," + MICRO_GRID + "BD_v2",
    SMALL_GRID + "HVDC_Complete_v3.0.0," + SMALL_GRID + "Boundary_v3.0.0"
  })
  void cgmes(String name, String boundary) throws Exception {
    Path model = Resources.unpack(name, folder);
    if (boundary != null) {
      try (Stream<Path> files = Files.list(Resources.unpack(boundary, folder))) {
        for (Path file : files.toList()) {
          Files.move(file, model.resolve(file.getFileName()));
        }
      }
    }
    NetworkFile ours = open(model);
    compare(name, new Referee(convert(new CgmesImport(), model, ""), ours, byLabel(ours)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TestCase12Nodes", "Ultranet"})
  void ucte(String name) throws Exception {
    Path file = Prerequisites.shared("formats/" + name + ".uct");
    NetworkFile ours = open(file);
    compare(
        name,
        new Referee(convert(new UcteImporter(), file.getParent(), name), ours, byLabel(ours)));
  }

  static Stream<Arguments> networks() {
    return Stream.of(
        Arguments.of("batteries", BatteryNetworkFactory.create()),
        Arguments.of("three windings", ThreeWindingsTransformerNetworkFactory.create()),
        Arguments.of("tie lines", EurostagTutorialExample1Factory.createWithTieLine()),
        Arguments.of("breakers and HVDC", FourSubstationsNodeBreakerFactory.create()),
        Arguments.of("a dangling line", DanglingLineNetworkFactory.createWithGeneration()),
        Arguments.of("a shifter's first step", shifterAt(0)),
        Arguments.of("a shifter's last step", shifterAt(2)));
  }

  private static Network shifterAt(int step) {
    Network network = PhaseShifterTestCaseFactory.create();
    network.getTwoWindingsTransformer("PS1").getPhaseTapChanger().setTapPosition(step);
    return network;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("networks")
  void xiidm(String name, Network network) throws Exception {
    Path file = folder.resolve("grid.xiidm");
    NetworkSerDe.write(network, file);
    NetworkFile ours = open(file);
    compare(name, new Referee(network, ours, byLabel(ours)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"9", "9zeroimpedance", "14", "30", "57", "118", "300"})
  void cdf(String buses) throws Exception {
    String name = "ieee" + buses + "cdf";
    NetworkFile ours = open(Resources.unpack(name + ".txt", folder));
    compare(name, new Referee(convert(new IeeeCdfImporter(), folder, name), ours, byBuses(ours)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"IEEE_14_bus_rev35.rawx", "psse/ieee_25_bus.rawx"})
  void rawx(String name) throws Exception {
    Path file = Resources.unpack(name, folder);
    NetworkFile ours = open(file);
    String stem = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    compare(
        name,
        new Referee(convert(new PsseImporter(), file.getParent(), stem), ours, byBuses(ours)));
  }

  private static void compare(String name, Referee referee) {
    referee.compareDc();
    if (!name.matches(DC_ALONE)) {
      referee.compareAc();
    }
  }

  private static NetworkFile open(Path file) throws Exception {
    return NetworkReaders.detect(file).orElseThrow().open(file, ReadOptions.defaults(), any -> {});
  }

  private static Network convert(Importer importer, Path folder, String name) {
    return importer.importData(
        new DirectoryDataSource(folder, name), NetworkFactory.findDefault(), new Properties());
  }

  private static BiFunction<Identifiable<?>, Integer, Integer> byLabel(NetworkFile ours) {
    Map<String, Integer> lines = new HashMap<>();
    for (int line = 0; line < ours.network().lines().size(); line++) {
      lines.put(ours.lineLabel(line).orElseThrow(), line);
    }
    return (branch, winding) ->
        lines.getOrDefault(
            branch.getId().replaceAll(" +", " ").strip()
                + (winding == 0 ? "" : ", winding " + winding),
            -1);
  }

  /** PowSyBl renames a circuit id that is there twice, so parallel lines pair up in their order. */
  private static BiFunction<Identifiable<?>, Integer, Integer> byBuses(NetworkFile ours) {
    List<String> unpaired = new ArrayList<>();
    ours.network().lines().forEach(line -> unpaired.add(line.name().replaceAll("#[^/]*", "")));
    return (branch, winding) -> {
      String buses = branch.getId().replaceAll("^[LT]-?|-[^-]*$", "");
      int line = unpaired.indexOf(winding == 0 ? buses : CircuitNames.winding(buses, winding));
      if (line >= 0) {
        unpaired.set(line, "");
      }
      return line;
    };
  }
}
