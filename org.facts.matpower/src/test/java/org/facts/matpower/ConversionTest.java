package org.facts.matpower;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.matpower.Cases.TRIANGLE;

import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;
import org.facts.solver.io.NetworkReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConversionTest {
  private final Cases cases;

  ConversionTest(@TempDir Path folder) {
    cases = new Cases(folder);
  }

  private Network with(String statements) throws Exception {
    return cases.network(TRIANGLE + "define_constants;\n" + statements);
  }

  @Test
  void convertsBusesAndBranches() throws Exception {
    assertThat(with(""))
        .isEqualTo(
            Network.builder()
                .name("triangle")
                .base(100)
                .bus("1", 200, 0)
                .bus("2", 0, 90)
                .bus("3", 30, 50)
                .line("1", "2", 40, Susceptance.fixed(10))
                .line("1", "3", 60, Susceptance.fixed(4))
                .line("2", "3", POSITIVE_INFINITY, Susceptance.fixed(4))
                .build());
    assertThat(cases.notices).isEmpty();
  }

  @Test
  void leavesOutAnIsolatedBusButKeepsTheRowsOfTheRest() throws Exception {
    MatpowerCase read = cases.read(TRIANGLE + "mpc.bus(1, 2) = 4; mpc.bus_name = {'A'; 'B '; ''};");
    assertThat(read.network().buses()).containsExactly(new Bus("2", 0, 90), new Bus("3", 30, 50));
    assertThat(read.network().lines()).extracting(Line::name).containsExactly("2-3");
    assertThat(read.branchRow(0)).isEqualTo(3);
    assertThat(read.busName(0)).contains("B");
    assertThat(read.busName(1)).isEmpty();
  }

  @Test
  void negativeDemandGenerates() throws Exception {
    assertThat(with("mpc.bus(3, PD) = -5;").buses().get(2)).isEqualTo(new Bus("3", 35, 0));
  }

  @Test
  void aDispatchableLoadIsDemand() throws Exception {
    assertThat(with("mpc.gen(2, [PMAX PMIN]) = [0 -7];").buses().get(2))
        .isEqualTo(new Bus("3", 0, 57));
  }

  @Test
  void aGeneratorOutOfServiceCountsForNothing() throws Exception {
    assertThat(with("mpc.gen(:, GEN_STATUS) = [0 -1];").generation()).isZero();
  }

  @Test
  void addsUnitsWithoutRoundOff() throws Exception {
    assertThat(with("mpc.gen(:, [GEN_BUS PMAX]) = [1 0.1; 1 0.2];").generation()).isEqualTo(0.3);
  }

  @Test
  void keepsAnOpenShiftedParallelTie() throws Exception {
    assertThat(with("mpc.branch(end + 1, [F_BUS T_BUS SHIFT]) = [1 2 -3];").lines().get(3))
        .isEqualTo(
            new Line(
                "1-2#2", 0, 1, POSITIVE_INFINITY, Susceptance.fixed(POSITIVE_INFINITY), -3, true));
  }

  @Test
  void givesOneNoticeForEachKindOutsideTheModel() throws Exception {
    with(
        "mpc.gen(:, PMIN) = 5; mpc.bus(:, BS) = 1; mpc.branch(:, ANGMAX) = 30; mpc.dcline = [1 2 1];");
    assertThat(cases.noticeCodes())
        .containsExactly("shunts", "minimum-generation", "angle-limits", "dc-lines");
  }

  @Test
  void takesEmptyTables() throws Exception {
    Network network = with("mpc.bus = mpc.bus(2, :); mpc.gen = []; mpc.branch = zeros(0, 13);");
    assertThat(network.buses()).containsExactly(new Bus("2", 0, 90));
    assertThat(network.lines()).isEmpty();
  }

  @Test
  void takesExtraAndMissingOptionalColumns() throws Exception {
    Network clean = with("");
    assertThat(with("mpc.branch(:, 12:13) = []; mpc.bus(1, 17) = 9; mpc.gen(1, 25) = 9;"))
        .isEqualTo(clean);
    assertThat(cases.notices).isEmpty();
    assertThat(with("mpc.branch(:, 11:13) = [];")).isEqualTo(clean);
    assertThat(cases.noticeCodes()).containsExactly("missing-columns");
  }

  @Test
  void readsVersion1WhoseLaterColumnsAreResults() throws Exception {
    String text =
        TRIANGLE
            .replace("function mpc", "function [baseMVA, bus, gen, branch, areas, gencost]")
            .replace("mpc.version = '2';", "")
            .replace("mpc.", "")
            .replace("-360 360", "12.5 3 -12.4 -2");
    assertThat(with("")).isEqualTo(cases.network(text));
    assertThat(cases.notices).isEmpty();
  }

  @Test
  void readsAScriptUnderTheNameOfItsFile() throws Exception {
    Network network =
        cases.network(
            TRIANGLE.replace("function mpc = triangle", "clear all").replace("mpc", "grid9"));
    assertThat(network.name()).isEqualTo("case");
    assertThat(network.lines()).isEqualTo(with("").lines());
  }

  @Test
  void isFoundAsAService() {
    NetworkReader reader = ServiceLoader.load(NetworkReader.class).findFirst().orElseThrow();
    assertThat(Stream.of("a.m", "A.MAT", "a.fldc").map(Path::of).map(reader::accepts))
        .containsExactly(true, true, false);
  }
}
