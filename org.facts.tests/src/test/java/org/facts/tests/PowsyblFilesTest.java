package org.facts.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import org.facts.cli.Main;
import org.facts.testing.Prerequisites;
import org.facts.testing.Resources;
import org.facts.tests.cli.Fldc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on the files that come through PowSyBl. */
class PowsyblFilesTest {
  @TempDir Path folder;

  /** Each serves its whole load, but ieee30, whose ratings bind. GLPK gave its supply. */
  @ParameterizedTest
  @CsvSource({
    "TestCase12Nodes.uct, 24000",
    "Ultranet.uct, 24000",
    "ieee30.rawx, 244.2147",
    "network.xiidm, 750",
    "cgmes_small_hvdc.zip, 4032"
  })
  void solvesARealFile(String name, double supply) throws Exception {
    Fldc call =
        Fldc.run("solve", Prerequisites.shared("formats/" + name), "--problem=mpf", "--json");
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(new ObjectMapper().readTree(call.out()).at("/results/0/supply").asDouble())
        .isCloseTo(supply, within(1e-3));
  }

  @Test
  void aModelWithoutItsBoundarySetIsSolvedOnceThatLiesBesideIt() throws Exception {
    Path model =
        Files.copy(
            Prerequisites.shared("formats/cgmes_micro_BE_no_boundary.zip"),
            folder.resolve("be.zip"));
    assertThat(Fldc.run("solve", model).err()).contains("needs its boundary set");
    String boundary =
        "conformity/cas-1.1.3-data-4.0.3/MicroGrid/BaseCase/CGMES_v2.4.15_MicroGridTestConfiguration_BD_v2";
    Files.move(Resources.unpack(boundary, folder), folder.resolve("boundary"));
    Fldc call = Fldc.run("solve", model);
    assertThat(call.status()).as(call.err()).isZero();
  }

  @Test
  void aFolderIsImportedUnderItsNames() throws Exception {
    Resources.unpack("cgmes3-test-models/MiniGrid", folder);
    String text =
        """
        import "cgmes3-test-models/MiniGrid"
        scenario storm {
          remove L2
          facts L1 range 30%
          priority "Sub2 110" weight 2
        }
        solve mff in storm
        """;
    Fldc call = Fldc.run("solve", Files.writeString(folder.resolve("a.fldc"), text));
    assertThat(call.status()).as(call.err()).isZero();
  }

  @Test
  void solvingAnotherFormatLoadsNothingOfPowsybl() throws Exception {
    Path log = folder.resolve("classes.log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=classes.log:none",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check",
                Prerequisites.root().resolve("examples/valley.m").toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readAllLines(log))
        .anyMatch(line -> line.startsWith("org.facts.powsybl.GridReader"))
        .noneMatch(
            line -> line.matches("(com\\.powsybl|org\\.facts\\.powsybl\\.internal|org\\.slf4j).*"));
  }
}
