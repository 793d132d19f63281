package org.facts.matpower;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.facts.matpower.Cases.TRIANGLE;
import static org.facts.matpower.Cases.mpf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.ReactiveRange;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile.Place;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the full model takes of a case, and what it says of the rest. */
class FullModelTest {
  private static final String DC_GRID =
      """
      mpc.busdc = [7 1 0; 8 1 5; 9 1 0];
      %column_names% status Pacmin Pacmax busac_i busdc_i Qacmin Qacmax
      mpc.convdc = [1 -10 40 1 7 -5 8; 0 -30 30 2 8 0 0];
      mpc.branchdc = [7 8 0 0 0 25 0 0 1; 8 9 0 0 0 0 0 0 1];
      """;

  private final Cases basic;
  private final Cases full;

  FullModelTest(@TempDir Path folder) {
    basic = new Cases(folder);
    full = new Cases(folder, GridModel.FULL);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "ring.m, 158.636,",
    "switch_table.m, 120,",
    "storage_table.m, 110,",
    "dc_grid_tables.m, 140, link-losses",
    "pp_tcsc.mat, 149.348,",
    "dc_line_import.m, 140,",
    "toggled.m, 140,",
    "angle_limit.m, 69.813,",
    "shunt_gs.m, 90, shunt-load",
    "interface_limit.m, 158.636, unmodelled-table",
    "slack_pmax_zero.m, 0, reference-without-limit"
  })
  void givesTheSupplyOfTheWholeGrid(String name, double supply, @Nullable String code)
      throws Exception {
    MatpowerCase read = full.sample(name);
    Solution solution = mpf(read.network());
    List<Diagnostic> warnings = new ArrayList<>(full.warnings());
    warnings.addAll(read.warnings(solution));
    assertThat(solution.supply().orElseThrow()).isCloseTo(supply, within(1e-3));
    assertThat(warnings.stream().map(Diagnostic::code)).isEqualTo(Stream.ofNullable(code).toList());
    assertThat(full.notices).noneMatch(notice -> notice.message().contains("--model"));
  }

  @ParameterizedTest
  @CsvSource({
    "switch_table.m, true",
    "storage_table.m, true",
    "dc_grid_tables.m, true",
    "pp_tcsc.mat, true",
    "dc_line_import.m, true",
    "angle_limit.m, true",
    "shunt_gs.m, false",
    "interface_limit.m, false"
  })
  void theBasicModelNamesTheOptionWhereItHelps(String name, boolean helps) throws Exception {
    MatpowerCase read = basic.sample(name);
    List<Diagnostic> warnings = new ArrayList<>(basic.warnings());
    warnings.addAll(read.warnings(mpf(read.network())));
    assertThat(read.network().equipment().isEmpty()).isTrue();
    assertThat(warnings)
        .isNotEmpty()
        .allMatch(it -> it.message().contains("--model full (in an import, model full)") == helps);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, ,",
    "-360, 360, ,",
    "-Inf, 400, ,",
    "-20, 30, -20, 30",
    "0, 30, 0, 30",
    "0, 360, 0, Infinity",
    "-360, 0, -Infinity, 0",
    "-360, 15, -Infinity, 15"
  })
  void readsAngleLimitsByMatpowersRule(
      String angmin, String angmax, @Nullable Double min, @Nullable Double max) throws Exception {
    Network network =
        full.network(TRIANGLE + "mpc.branch(1, 12:13) = [" + angmin + ", " + angmax + "];");
    assertThat(network.angleLimit(0))
        .isEqualTo(
            min == null || max == null ? Optional.empty() : Optional.of(new AngleLimit(min, max)));
  }

  @Test
  void rateBIsTheEmergencyCapacityWhereItIsLarger() throws Exception {
    Network network = full.network(TRIANGLE + "mpc.branch(:, 7) = [48; 50; 70];");
    assertThat(network.equipment().emergencyCapacities()).isEqualTo(Map.of(0, 48.0));
    assertThat(full.warnings())
        .singleElement()
        .asString()
        .contains("row 2 of branch", "emergency-rating");
  }

  @Test
  void aDcLineIsALinkThatCanBeShutDown() throws Exception {
    String text =
        TRIANGLE
            + """
            mpc.dcline = [
              1 2 1 0 0 0 0 1 1 10 25 -1 2 -3 4 1 0.01;
              3 2 0 0 0 0 0 1 1 -Inf 5 0 0 0 0 0 0;
              3 3 1 0 0 0 0 1 1 -5 5 0 0 0 0 0 0;
            ];
            """;
    MatpowerCase read = full.read(text);
    assertThat(read.network().links())
        .containsExactly(
            new Link("1-2#2", 0, 1, 0, 25, false),
            new Link("3-2", 2, 1, -POSITIVE_INFINITY, 5, true));
    assertThat(full.noticeCodes()).containsExactly("link-range", "link-losses", "self-loop");
    assertThat(read.linkLabel(1)).contains("dcline 2");
    Place place = read.linkPlace(1).orElseThrow();
    assertThat(text.substring(place.start(), place.end())).isEqualTo("3 2");
    assertThat(full.network(text + "mpc = toggle_dcline(mpc, 'off');").links())
        .hasSize(2)
        .allMatch(Link::open);
  }

  @Test
  void aDcGridHasBusesOfItsOwn() throws Exception {
    MatpowerCase read = full.read(TRIANGLE + DC_GRID);
    assertThat(read.network().buses()).endsWith(new Bus("dc8", 0, 5), new Bus("dc9", 0, 0));
    assertThat(read.network().links())
        .containsExactly(
            new Link("1-dc7", 0, 3, -10, 40, false),
            new Link("2-dc8", 1, 4, -30, 30, true),
            new Link("dc7-dc8", 3, 4, -25, 25, false),
            new Link("dc8-dc9", 4, 5, -POSITIVE_INFINITY, POSITIVE_INFINITY, false));
    assertThat(read.linkLabel(2)).contains("branchdc 1");
    assertThat(read.ac().orElseThrow().ofLink("1-dc7").from()).isEqualTo(new ReactiveRange(-8, 5));
    assertThat(full.noticeCodes()).containsExactly("link-losses");
    full.read(TRIANGLE + DC_GRID + "mpc.branchdc(3, :) = [9 7 0 0 0 10 0 0 1];");
    assertThat(full.noticeCodes()).contains("meshed-dc-grid");
  }

  @Test
  void storageGivesWhatItsRatingsAllowWhileItHoldsEnergy() throws Exception {
    Network network =
        full.network(
            TRIANGLE
                + """
                mpc.storage = [
                  2 0 0 20 200 40 40 1 0.9 30 0 0 0 0 0 0 1;
                  2 0 0  0 200 40 40 1 1   40 0 0 0 0 0 0 1;
                  2 0 0 20 200 40 40 1 1   40 0 0 0 0 0 0 0];
                """);
    assertThat(network.buses().get(1).generation()).isEqualTo(30);
    assertThat(full.notices).singleElement().asString().contains("row 1", "0.6 h");
  }

  @Test
  void aControllableCompensatorIsADeviceOnItsSideOfResonance() throws Exception {
    MatpowerCase read = full.read(TRIANGLE + "mpc.tcsc = [0 1 0.002 -0.02 0 2.7 1 1 pi/2 pi];");
    Line line = read.network().lines().get(3);
    assertThat(line.name()).isEqualTo("1-2#2");
    assertThat(line.susceptance().min()).isCloseTo(-50, within(1e-9));
    assertThat(line.susceptance().max()).isZero();
    assertThat(line.susceptance().nominal()).isCloseTo(-32.4, within(0.1));
    assertThat(read.lineLabel(3)).contains("tcsc 1");
    assertThat(full.noticeCodes()).containsExactly("compensator-range");
  }

  @Test
  void oddValuesAreReadAndExportedOrElseLocated() throws Exception {
    String text =
        TRIANGLE
            + DC_GRID
            + """
            mpc.dcline = [1 2 1 0 0 0 0 1 1 -5 25 -1 2 -3 4 0 0];
            mpc.switch = [1 2 0 0 1 300 1];
            mpc.storage = [2 0 0 20 200 40 40 1 0.9 30 0 0 0 0 0 0 1];
            mpc.tcsc = [0 1 0.002 -0.02 0 2.7 1 1 2.6 3];
            """;
    Map<String, Integer> widths =
        new TreeMap<>(
            Map.of(
                "dcline",
                17,
                "switch",
                7,
                "storage",
                17,
                "tcsc",
                10,
                "busdc",
                3,
                "convdc",
                7,
                "branchdc",
                9,
                "branch",
                13));
    int refused = 0;
    for (Map.Entry<String, Integer> table : widths.entrySet()) {
      for (int column = 1; column <= table.getValue(); column++) {
        for (String value : List.of("NaN", "Inf", "-Inf", "0", "-1", "2")) {
          String change = "mpc." + table.getKey() + "(1, " + column + ") = " + value + ";";
          try {
            MatpowerCase read = full.read(text + change);
            String export =
                MatpowerExport.of(read.network()).keeping(read).text("again", note -> {});
            assertThat(export).as(change).contains("mpc.dcline");
            assertThat(read.ac()).as(change).isPresent();
          } catch (InvalidInputException e) {
            assertThat(e.diagnostics()).as(change).allMatch(it -> it.line() > 1);
            refused++;
          }
        }
      }
    }
    assertThat(refused).isBetween(100, 300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mpc.switch = [1 2 1];                                  | with its columns up to status
          mpc.convdc = [1 1 1];                                  | with the columns busdc_i, busac_i
          mpc.busdc = [1 1 0; 2 1 0];                            | all tables of a DC grid
          mpc.vsc = [0 1 2 3];                                   | without it.
          """)
  void aTableOfAnotherLayoutStaysLeftOut(String code, String words) throws Exception {
    assertThat(full.network(TRIANGLE + code)).isEqualTo(basic.network(TRIANGLE + code));
    assertThat(full.warnings()).singleElement().asString().contains(words);
    assertThat(basic.warnings()).singleElement().asString().doesNotContain("--model");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mpc.dcline = [1 9 1 0 0 0 0 1 1 0 5];               | 18 | Row 1 of dcline: there is no bus 9
          mpc.dcline = [1 2 1 0 0 0 0 1 1 6 5];               | 18 | Pmax (column 11) is 5, but must be a number, and no less than Pmin
          mpc.switch = [1 2 0 0 NaN 5 1];                     | 18 | state (column 5) is NaN
          mpc.switch = [1 2 0 0 1 -5 1];                      | 18 | thermal_rating (column 6) is -5
          mpc.tcsc = [0 3 0.002 -0.02 0 2.7 1 0 2 3];         | 18 | there is no bus 4
          mpc.tcsc = [0 1 0 -0.02 0 2.7 1 1 2 3];             | 18 | x_l (column 3) is 0
          mpc.tcsc = [0 1 0.002 -0.02 0 NaN 1 1 2 3];         | 18 | angle (column 6) is NaN
          mpc.busdc = [1 1 0]; mpc.convdc = ones(1, 34) * 2;  | 18 | there is no DC bus 2
          mpc.busdc = [1 1; 1 1]; mpc.convdc = ones(1, 34);   | 18 | DC bus 1 is there twice
          mpc.branch(2, 12:13) = [30 20];                     | 15 | angmax (column 13) is 20
          mpc.branch(:, 7) = my_ratings(mpc);                 | 18 | the column rateB of branch
          """)
  void locatesAFlawThatOnlyTheFullModelDependsOn(String code, int line, String words)
      throws Exception {
    assertThat(basic.network(TRIANGLE + code).lines()).hasSize(3);
    Diagnostic error = full.error(TRIANGLE + code);
    assertThat(error.message()).contains(words);
    assertThat(error.line()).isEqualTo(line);
  }
}
