package org.facts.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.facts.matpower.Cases.TRIANGLE;
import static org.facts.matpower.Cases.column;
import static org.facts.matpower.Cases.mpf;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.DC_PT;
import static org.facts.matpower.internal.read.Columns.DC_STATUS;
import static org.facts.matpower.internal.read.Columns.GEN_STATUS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.Equipment;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Shifter;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.io.GridModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links, angle limits, shifters, emergency capacities and priorities in an export. */
class FullExportTest {
  private final Path folder;
  private final Cases full;
  private final List<String> notices = new ArrayList<>();

  FullExportTest(@TempDir Path folder) {
    this.folder = folder;
    full = new Cases(folder, GridModel.FULL);
  }

  private MatpowerCase again(MatpowerExport export) throws Exception {
    return full.read(export.text("again", notices::add));
  }

  private static Network equipped(Network network) {
    return network.withEquipment(
        network.equipment().toBuilder()
            .link(new Link("cable", 0, 1, -5, 20, false))
            .link(new Link("spare", 2, 1, 0, 7, true))
            .angleLimit(0, new AngleLimit(Double.NEGATIVE_INFINITY, 2))
            .angleLimit(1, new AngleLimit(0, 30))
            .emergencyCapacity(1, 75)
            .shifter(1, new Shifter(-10, 10))
            .priority(2, 10)
            .build());
  }

  private void assertSaysAllThatACaseCan(MatpowerExport export, Network network) throws Exception {
    Network back = again(export).network();
    assertThat(back.equipment().angleLimits()).isEqualTo(network.equipment().angleLimits());
    assertThat(back.equipment().emergencyCapacities()).isEqualTo(Map.of(1, 75.0));
    assertThat(back.links())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("name")
        .isEqualTo(network.links());
    assertThat(String.join("\n", notices))
        .contains(
            "no priorities, so they are left out at buses: 3.",
            "fixed at rest: 1-3.",
            "toggle_dcline");
  }

  @Test
  void writesEquipmentFromScratch() throws Exception {
    Network network = equipped(full.network(TRIANGLE));
    assertSaysAllThatACaseCan(MatpowerExport.of(network), network);
  }

  @ParameterizedTest
  @EnumSource(GridModel.class)
  void writesEquipmentOntoItsSource(GridModel model) throws Exception {
    MatpowerCase source = new Cases(folder, model).read(TRIANGLE);
    Network network = equipped(source.network());
    assertSaysAllThatACaseCan(MatpowerExport.of(network).keeping(source), network);
  }

  @Test
  void anAnswerReadsBackWithItsShiftsAndFlows() throws Exception {
    MatpowerCase source = full.read(TRIANGLE);
    Solution answer =
        Solver.solve(equipped(source.network()), Problem.MFF, SolveOptions.defaults());
    MatpowerCase back = again(MatpowerExport.of(answer).keeping(source));
    assertThat(answer.isMoved(1)).isTrue();
    assertThat(back.network().lines().get(1).shift()).isEqualTo(answer.shift(1));
    assertThat(column(back, "dcline", DC_PT)).containsExactly(answer.linkFlows().get(0), 0);
    assertThat(mpf(back.network()).supply().orElseThrow())
        .isCloseTo(answer.supply().orElseThrow(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "switch_table.m",
        "storage_table.m",
        "dc_grid_tables.m",
        "pp_tcsc.mat",
        "toggled.m",
        "angle_limit.m"
      })
  void theTablesOfOtherToolsReadBackToTheSameSupply(String name) throws Exception {
    MatpowerCase source = full.sample(name);
    Network stressed = source.network().congested(0.9, 1.2);
    Solution answer = mpf(stressed);
    for (MatpowerExport export : List.of(MatpowerExport.of(stressed), MatpowerExport.of(answer))) {
      MatpowerCase back = again(export.keeping(source));
      assertThat(full.warnings()).isEmpty();
      assertThat(mpf(back.network()).supply().orElseThrow())
          .isCloseTo(answer.supply().orElseThrow(), within(1e-6));
    }
  }

  @Test
  void anIslandThatOnlyALinkFeedsGetsAReference() throws Exception {
    MatpowerCase source =
        full.read(
            TRIANGLE
                + "mpc.branch([1 3], 11) = 0; mpc.dcline = [1 2 1 0 0 0 0 1 1 0 50]; mpc.dclinecost = [2 0 0 1 7];");
    Network fed = source.network().congested(1, 0.5);
    assertThat(column(again(MatpowerExport.of(fed).keeping(source)), "bus", BUS_TYPE))
        .containsExactly(3, 3, 2);
    Network cut =
        fed.withLinks(List.of(fed.links().get(0).opened(), new Link("new", 0, 2, 0, 1, false)));
    MatpowerCase back = again(MatpowerExport.of(cut).keeping(source));
    assertThat(column(back, "bus", BUS_TYPE)).containsExactly(3, 4, 2);
    assertThat(column(back, "dcline", DC_STATUS)).containsExactly(0, 1);
    assertThat(column(back, "dclinecost", 4)).containsExactly(7, 0);
  }

  @Test
  void takesAwayWhatTheNetworkHasLost() throws Exception {
    MatpowerCase source =
        full.read(
            TRIANGLE
                + "mpc.branch(1, [7 12 13]) = [50 -9 9]; mpc.dcline = [1 2 1 0 0 0 0 1 1 0 50];");
    Network bare = source.network().withEquipment(Equipment.NONE);
    Network back = again(MatpowerExport.of(bare).keeping(source)).network();
    assertThat(back.withLinks(List.of()).equipment().isEmpty()).isTrue();
    assertThat(back.links()).singleElement().matches(Link::open);
  }

  @Test
  void dcLinesThatAreSwitchedOffStayOff() throws Exception {
    MatpowerCase source =
        new Cases(folder)
            .read(
                TRIANGLE
                    + "mpc.dcline = [1 2 1 0 0 0 0 1 1 0 50]; mpc = toggle_dcline(mpc, 'off');");
    assertThat(again(MatpowerExport.of(source.network()).keeping(source)).network().links())
        .singleElement()
        .matches(Link::open);
  }

  @Test
  void aTrippedPlantHoldsNoVoltage() throws Exception {
    MatpowerCase source = full.read(TRIANGLE);
    List<Bus> buses = new ArrayList<>(source.network().buses());
    buses.set(0, new Bus("1", 0, 0));
    MatpowerCase back = again(MatpowerExport.of(source.network().withBuses(buses)).keeping(source));
    assertThat(column(back, "gen", GEN_STATUS)).containsExactly(0, 1);
    assertThat(column(back, "bus", BUS_TYPE)).containsExactly(1, 1, 3);
  }
}
