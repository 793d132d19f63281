package org.facts.psse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.facts.psse.Raw.Read;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Susceptance;
import org.facts.solver.ac.Power;
import org.facts.solver.ac.ReactiveRange;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.NetworkFile.Position;
import org.facts.solver.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of each kind of equipment but transformers. */
class EquipmentTest {
  private final Raw raw;

  EquipmentTest(@TempDir Path folder) {
    raw = new Raw(folder);
  }

  @Test
  void loadsOfThreeKindsAndDistributedGeneration() throws Exception {
    Read read =
        raw.read(
            34,
            Section.LOAD,
            """
        1,'1',1,1,1, 0.1,1, 0.2,2, 0.3,-4, 1,1,0, 5,2,1
        2,'1',1,1,1, 10,0, 0,0, 0,0, 1,1,0, 5,2,0
        3,'1',0,1,1, 10,0, 0,0, 0,0, 1,1,0, 5,2,1""");
    assertThat(read.network().buses())
        .containsExactly(new Bus("1", 5, 0.6), new Bus("2", 0, 10), new Bus("3", 0, 0));
    assertThat(read.ac().of(read.bus("1")).load()).isEqualTo(new Power(0.6, 7));
    assertThat(read.codes()).containsExactly("voltage-dependent-load");
  }

  @Test
  void onlyAnMbaseOfItsOwnStandsInForAMachinesLimit() throws Exception {
    Read read =
        raw.read(
            33,
            Section.GENERATOR,
            "1,'1',40,0,Inf,-Inf,1,0,100\n2,'1',40,0,9,-9,1,0,60\n3,'1',40,,,,,,,,,,,,0");
    assertThat(read.network().buses()).extracting(Bus::generation).containsExactly(40.0, 60.0, 0.0);
  }

  @Test
  void switchingDevicesHaveRatingsOrNameThem() throws Exception {
    Read own =
        raw.read(
            35,
            Section.SWITCHING_DEVICE,
            "1,2,'@1',0,50,60,,,,,,,,,,,2\n1,2,'@2',,50,,,,,,,,,,,,0");
    Read named =
        raw.read(
            Raw.text(
                36,
                Map.of(
                    Section.RATING_SET,
                    "'S','',50,60",
                    Section.SWITCHING_DEVICE,
                    "1,2,'@1',0,'S',2\n1,2,'@2',,'S',0")));
    assertThat(own.network().lines())
        .isEqualTo(named.network().lines())
        .containsExactly(
            new Line("1-2#@1", 0, 1, 50, Susceptance.fixed(Double.POSITIVE_INFINITY), 0, false),
            new Line("1-2#@2", 0, 1, 50, Susceptance.fixed(10_000), 0, true));
    assertThat(named.network().emergencyCapacity(0)).isEqualTo(60);
  }

  @Test
  void aBypassedBranchHasNoImpedance() throws Exception {
    String rest = ",0,-0.1" + ",".repeat(19);
    Read read =
        raw.read(36, Section.BRANCH, "1,2,'1'" + rest + "1,1,1,0.0\n1,2,'2'" + rest + "1,1,0.0");
    assertThat(read.network().lines())
        .extracting(line -> line.susceptance().nominal())
        .containsExactly(Double.POSITIVE_INFINITY, -10.0);
  }

  @Test
  void aRepeatedCircuitTakesNoOthersName() throws Exception {
    Read read = raw.read(33, Section.BRANCH, "1,2,'1',0,0.1\n1,2,' 1',0,0.1\n1,2,'2',0,0.1");
    assertThat(read.network().lines())
        .extracting(Line::name)
        .containsExactly("1-2", "1-2#3", "1-2#2");
    assertThat(read.codes()).contains("repeated-circuit");
  }

  @Test
  void twoTerminalLinesCarryUpToTheirSchedule() throws Exception {
    Read read =
        raw.read(
            33,
            Section.TWO_TERMINAL_DC,
            "'P',1,0,-80,400\n1\n2\n'I',2,0,500,400\n2\n3\n'OFF',0,0,10\n1\n3");
    assertThat(read.network().links())
        .containsExactly(
            new Link("P", 0, 1, 0, 80, false),
            new Link("I", 1, 2, 0, 200, false),
            new Link("OFF", 0, 2, 0, 10, true));
    assertThat(read.ac().ofLink("P").to()).isEqualTo(new ReactiveRange(-48, 0));
  }

  @Test
  void aVscLineHasItsLeastRatingOrElseItsSchedule() throws Exception {
    Read read =
        raw.read(
            33,
            Section.VSC_DC,
            "'A',1\n1,1,1,400,1,0,0,0,500,1000\n2,2,1,30\n'B',1\n1,1,1,400\n2,2,1,-30");
    assertThat(read.network().links().get(0).max()).isCloseTo(Math.sqrt(3) * 230, within(1e-9));
    assertThat(read.network().links().get(1)).isEqualTo(new Link("B", 0, 1, -30, 30, false));
  }

  @Test
  void aMultiTerminalLineIsAHubOfLinks() throws Exception {
    String line = "'M',3,1,1,1,3\n1,,,,,,,,,,,,100\n2,,,,,,,,,,,,-30\n3,,,,,,,,,,,,500\n1,1\n1,2";
    assertThat(raw.read(33, Section.MULTI_TERMINAL_DC, line).network().links())
        .containsExactly(
            new Link("1-M", 0, 3, 0, 100, false),
            new Link("2-M", 1, 3, -30, 0, false),
            new Link("3-M", 2, 3, -70, 0, false));
    Read stray = raw.read(33, Section.MULTI_TERMINAL_DC, line.replace("\n2,", "\n9,"));
    assertThat(stray.network().links()).isEmpty();
    assertThat(stray.codes()).containsExactly("left-out");
  }

  @Test
  void factsDevicesByTheirModes() throws Exception {
    Read read =
        raw.read(
            33,
            Section.FACTS_DEVICE,
            """
        'STATCOM',3,0,1,0,0,1,50
        'UPFC',1,2,1,80,0,1,0,0,0.9,1.1,1.0,120,0.04
        'BYPASS',1,2,2,0,0,1,0
        'TCSC',1,2,3,0,0,1,0,0,0.9,1.1,1,0,0.05,100,1,0,-0.02
        'OFF',1,2,0""");
    assertThat(read.ac().of(read.bus("3")).generator().reactive())
        .isEqualTo(new ReactiveRange(-50, 50));
    assertThat(read.line("UPFC"))
        .isEqualTo(new Line("UPFC", 0, 1, 120, Susceptance.fixed(25), 0, false));
    assertThat(read.network().shifter(0).orElseThrow().max()).isCloseTo(60, within(1e-9));
    assertThat(read.line("BYPASS").susceptance().nominal()).isInfinite();
    assertThat(read.line("TCSC").susceptance())
        .isEqualTo(new Susceptance(Double.NEGATIVE_INFINITY, -50, -50));
    assertThat(read.line("OFF").open()).isTrue();
  }

  @Test
  void substationsLocateTheirBuses() throws Exception {
    Read read =
        raw.read(
            35,
            Section.SUBSTATION,
            """
        1,'WEST',48.5,-3.25
        1,'N1',1
        2,'N2',2
        0
        1,2,'1','',2,0
        0
        1,1,'L','1'
        0
        2,'NOWHERE',0,0
        1,'N1',3
        0
        0
        0""");
    Position west = new Position(-3.25, 48.5, true);
    assertThat(read.file().positions()).isEqualTo(Map.of("1", west, "2", west));
    assertThat(read.notices())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("splits no bus", "substation 1.");
  }

  @Test
  void whatIsLeftOutIsSaid() throws Exception {
    Read read =
        raw.read(
            Raw.text(
                36,
                Map.of(
                    Section.GNE_DEVICE, "'G','M',1,1,1,0,0\n0,1,1\n2.5",
                    Section.INDUCTION_MACHINE, "1,'1',1,,,,,,,,,,2,4\n9,'1'",
                    Section.INTERFACE, "'EAST',100",
                    Section.AREA, "1,1,50")));
    assertThat(read.codes())
        .containsExactly("interchange", "left-out", "induction-machines", "left-out", "left-out");
    assertThat(read.bus("1").demand()).isEqualTo(4);
  }

  @Test
  void theBasicModelHasBusesAndLinesAlone() throws Exception {
    Read read =
        raw.read(Raw.sample(33).getBytes(UTF_8), ReadOptions.defaults().withModel(GridModel.BASIC));
    assertThat(read.network().equipment().isEmpty()).isTrue();
    assertThat(read.codes()).contains("dc-lines", "fixed-shifters");
  }
}
