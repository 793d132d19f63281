package org.facts.matpower;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.facts.matpower.Cases.TRIANGLE;
import static org.facts.matpower.Cases.column;
import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.BR_X;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.ISOLATED;
import static org.facts.matpower.internal.read.Columns.PD;
import static org.facts.matpower.internal.read.Columns.PG;
import static org.facts.matpower.internal.read.Columns.PMIN;
import static org.facts.matpower.internal.read.Columns.PQ;
import static org.facts.matpower.internal.read.Columns.PV;
import static org.facts.matpower.internal.read.Columns.QD;
import static org.facts.matpower.internal.read.Columns.QG;
import static org.facts.matpower.internal.read.Columns.RATE_A;
import static org.facts.matpower.internal.read.Columns.REF;
import static org.facts.matpower.internal.read.Columns.TAP;
import static org.facts.matpower.internal.read.Columns.VA;

import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  private final Path folder;
  private final Cases cases;
  private final List<String> notices = new ArrayList<>();

  ExportTest(@TempDir Path folder) {
    this.folder = folder;
    cases = new Cases(folder);
  }

  private MatpowerCase triangle(String statements) throws Exception {
    return cases.read(TRIANGLE + "define_constants;\n" + statements);
  }

  private MatpowerCase again(MatpowerExport export) throws Exception {
    return cases.read(export.text("again", notices::add));
  }

  private static Solution solve(Network network, Problem problem) {
    return Solver.solve(network, problem, SolveOptions.defaults());
  }

  @Test
  void keepsAllThatIsNotModelledAsOctaveSeesIt() throws Exception {
    String text =
        TRIANGLE
            + """
            mpc.gen(2, 21) = 0.5; mpc.bus(4, :) = [9 4 7 1 0 0 1 1 0 230 1 1.1 0.9];
            mpc.gencost = [2 0 0 3 0.1 1/3 NaN; 1 0 0 2 0 -Inf 1e-30];
            mpc.bus_name = {'Łódź'; 'it''s 50%'; ['a' char(10) ''';exit(1);%']; ''};
            mpc.user.mask = [true false]; mpc.user.none = zeros(0, 2); mpc.user.codes = ['ab'; 'cd'];
            mpc.user.mixed = {1, {'x', struct('a', {{2, 3}})}; [1 2; 3 4], struct()};
            """;
    MatpowerCase source = cases.read("triangle.m", text.getBytes(UTF_8));
    MatpowerExport export = MatpowerExport.of(source.network()).keeping(source);
    export.write(folder.resolve("again.m"), notices::add);
    export.write(folder.resolve("again.mat"), notices::add);
    assertThat(notices)
        .containsOnly("Tables that FLDC does not model are copied as they are: 'user'.");
    assertThat(
            Cases.octave(
                folder,
                "load again.mat; disp([isequaln(again(), triangle()) isequaln(mpc, triangle())])"))
        .isEqualToIgnoringWhitespace("1 1");
    for (String name : List.of("again.m", "again.mat")) {
      assertThat(MatpowerCase.read(folder.resolve(name), cases.notices::add).busName(0))
          .contains("Łódź");
    }
    assertThat(cases.noticeCodes()).containsOnly("unmodelled-table");
  }

  @Test
  void keepsTheCreditsOfTheSource() throws Exception {
    MatpowerCase source =
        cases.read(TRIANGLE.replace("triangle\n", "triangle\n% Surveyed in 1962.\n%{\n%}\n"));
    String text = MatpowerExport.of(source.network()).keeping(source).text("again", notices::add);
    assertThat(text).contains("% Surveyed in 1962.\n").doesNotContain("%{");
  }

  @Test
  void tellsWhatItCouldNotKeep() throws Exception {
    MatpowerCase source = triangle("mpc.gencost = costs(); mpc.bus(:, VM) = volts();");
    again(MatpowerExport.of(source.network()).keeping(source));
    assertThat(String.join("\n", notices)).contains("'gencost'", "bus(:, 8)");
  }

  @Test
  void writesTheChosenReactanceBesideTheTap() throws Exception {
    MatpowerCase source = triangle("");
    List<Line> lines = new ArrayList<>(source.network().lines());
    lines.set(2, lines.get(2).withSusceptance(new Susceptance(2, 5, 4)));
    Solution solution = solve(source.network().withLines(lines), Problem.MFF);
    MatpowerCase read = again(MatpowerExport.of(solution).keeping(source));
    assertThat(column(read, "branch", BR_X)).containsExactly(0.1, 0.25, 0.25);
    assertThat(column(read, "branch", TAP)).containsExactly(0, 0, 2);
    assertThat(solve(read.network(), Problem.MPF).supply().orElseThrow())
        .isCloseTo(solution.supply().orElseThrow(), within(1e-7));
  }

  @Test
  void shedLoadKeepsItsPowerFactorAndIsBalancedByTheDispatch() throws Exception {
    MatpowerCase source =
        triangle(
            "mpc.gen(3, :) = [2 -1 0 0 -10 1 100 1 0 -40]; mpc.bus(1, [PD QD VA]) = [-4 -1 30];");
    Solution solution = solve(source.network(), Problem.MPF);
    MatpowerCase read = again(MatpowerExport.of(solution).keeping(source));
    double[] pd = column(read, "bus", PD);
    double[] pg = column(read, "gen", PG);
    assertThat(pd[1]).isStrictlyBetween(0.0, 90.0);
    assertThat(column(read, "bus", QD))
        .containsExactly(new double[] {-1, pd[1] / 3, pd[2] / 5}, within(1e-9));
    assertThat(column(read, "gen", QG)[2]).isNegative().isCloseTo(pg[2] / 4, within(1e-9));
    assertThat(Arrays.stream(pg).sum()).isCloseTo(Arrays.stream(pd).sum(), within(1e-7));
    assertThat(column(read, "bus", VA)[0]).isEqualTo(30);
    assertThat(column(read, "bus", VA)[1]).isCloseTo(30 - Math.toDegrees(0.04), within(1e-7));
    assertThat(read.network().demand()).isCloseTo(solution.supply().orElseThrow(), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "0, 1", "1, 0"})
  void scalesEveryKindOfInjection(double generation, double load) throws Exception {
    MatpowerCase source =
        triangle(
            "mpc.gen(3:4, :) = [2 0 0 0 0 1 100 1 -1 -30; 1 0 0 0 0 1 100 1 50 -50]; mpc.bus(3, PD) = -10;");
    Network network = source.network().congested(generation, load);
    MatpowerCase read = again(MatpowerExport.of(network).keeping(source));
    double[] pd = column(read, "bus", PD);
    assertThat(pd).containsExactly(new double[] {0, 90 * load, -10 * generation}, within(1e-9));
    assertThat(column(read, "gen", PMIN)[3]).isEqualTo(generation == 0 ? 0 : -50);
    assertThat(read.network().buses()).isEqualTo(generation == 0 ? List.of() : network.buses());
  }

  @Test
  void generatorsAtOneBusKeepTheirMinimumsWhereTheyCan() throws Exception {
    MatpowerCase source =
        triangle(
            "mpc.gen(:, [GEN_BUS PMAX PMIN]) = [1 100 0; 1 100 60]; mpc.bus(:, PD) = [74 0 0];");
    MatpowerCase read =
        again(MatpowerExport.of(solve(source.network(), Problem.MPF)).keeping(source));
    assertThat(column(read, "gen", PG)).containsExactly(new double[] {10, 64}, within(1e-9));
    assertThat(notices).isEmpty();
  }

  @Test
  void givesEachIslandOfADamagedGridAReference() throws Exception {
    MatpowerCase source = triangle("");
    Network apart =
        source.network().withLines(source.network().lines().stream().map(Line::opened).toList());
    MatpowerCase read = again(MatpowerExport.of(solve(apart, Problem.MPF)).keeping(source));
    assertThat(column(read, "bus", BUS_TYPE)).containsExactly(REF, ISOLATED, REF);
    assertThat(column(read, "branch", BR_STATUS)).containsOnly(0);
    assertThat(notices).singleElement().asString().contains("isolated", ": 2.");
  }

  @Test
  void anAddedGeneratorGetsItsCosts() throws Exception {
    MatpowerCase source =
        triangle(
            "mpc.bus(2, PD) = -5; mpc.gencost = [2 0 0 1 1] .* [1 1 1 1 7; 1 1 1 1 8; 1 1 1 1 3; 1 1 1 1 4];");
    MatpowerCase read =
        again(MatpowerExport.of(source.network().withLines(List.of())).keeping(source));
    assertThat(column(read, "bus", BUS_TYPE)).containsOnly(REF);
    assertThat(column(read, "gencost", 4)).containsExactly(7, 8, 0, 3, 4, 0);
    assertThat(read.network().buses()).isEqualTo(source.network().buses());
  }

  @Test
  void makesAWholeCaseOfAPlainNetwork() throws Exception {
    Network network =
        Network.builder()
            .name("two\nlines")
            .bus("wind", 5, 0)
            .bus("1", POSITIVE_INFINITY, 2)
            .bus("town", 0, POSITIVE_INFINITY)
            .line("wind", "town", 0, Susceptance.range(1, 3))
            .line("1", "town", POSITIVE_INFINITY, Susceptance.fixed(POSITIVE_INFINITY))
            .line("1", "wind", 4, Susceptance.fixed(0))
            .build();
    MatpowerCase read = again(MatpowerExport.of(network));
    assertThat(read.network().buses())
        .containsExactly(
            new Bus("2", 5, 0), network.buses().get(1), new Bus("3", 0, POSITIVE_INFINITY));
    assertThat(read.busName(0)).contains("wind");
    assertThat(column(read, "bus", BUS_TYPE)).containsExactly(PV, REF, PQ);
    assertThat(column(read, "gen", PG)).containsExactly(0, 2, 0);
    assertThat(column(read, "branch", BR_X)).containsExactly(0.5, 0, 1);
    assertThat(column(read, "branch", RATE_A)).containsExactly(1e-9, 0, 4);
    assertThat(column(read, "branch", BR_STATUS)).containsExactly(1, 1, 0);
    assertThat(notices).hasSize(4);
  }

  @Test
  void refusesAnAnswerWithoutReactances() throws Exception {
    Solution flow = solve(triangle("").network(), Problem.MF);
    assertThatThrownBy(() -> MatpowerExport.of(flow)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void replacesAFileOnlyWhenAskedAndWarnsOfItsName() throws Exception {
    MatpowerExport export = MatpowerExport.of(triangle("").network());
    Path file = Files.writeString(folder.resolve("my-case.m"), "mine");
    assertThatThrownBy(() -> export.write(file, notices::add))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(file).hasContent("mine");
    export.write(file, notices::add, StandardCopyOption.REPLACE_EXISTING);
    assertThat(file).content().startsWith("function mpc = exported_case\n");
    assertThat(notices).singleElement().asString().contains("cannot call");
  }
}
