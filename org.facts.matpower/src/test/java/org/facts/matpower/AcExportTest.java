package org.facts.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.facts.matpower.Cases.TRIANGLE;
import static org.facts.matpower.Cases.column;
import static org.facts.matpower.internal.read.Columns.BS;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.PG;
import static org.facts.matpower.internal.read.Columns.QMAX;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Shifter;
import org.facts.solver.SolveOptions;
import org.facts.solver.Susceptance;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.AcLink;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.ac.AcSolver;
import org.facts.solver.ac.Admittance;
import org.facts.solver.ac.Power;
import org.facts.solver.ac.ReactiveRange;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An answer in AC, and a grid of another format, as a case. */
class AcExportTest {
  /**
   * Prints the largest power, in MVA, that a bus of the case {@code solved} lacks at its stored
   * voltages, and then how far a generator is beyond its reactive limits or off its set point.
   */
  private static final String MISMATCH =
      """
      m = solved(); at = zeros(max(m.bus(:, 1)), 1); at(m.bus(:, 1)) = 1:rows(m.bus);
      V = m.bus(:, 8) .* exp(1i * deg2rad(m.bus(:, 9)));
      S = -(m.bus(:, 3) + 1i * m.bus(:, 4)) - abs(V).^2 .* (m.bus(:, 5) - 1i * m.bus(:, 6));
      on = m.gen(m.gen(:, 8) > 0, :);
      for g = on', S(at(g(1))) += g(2) + 1i * g(3); end
      for b = m.branch(m.branch(:, 11) > 0, :)'
        ends = at(b(1:2)); U = V(ends) ./ [(b(9) + (b(9) == 0)) * exp(1i * deg2rad(b(10))); 1];
        S(ends) -= m.baseMVA * U .* conj((U - flipud(U)) / (b(3) + 1i * b(4)) + U * 1i * b(5) / 2);
      end
      for d = m.dcline(m.dcline(:, 3) > 0, :)'
        S(at(d(1:2))) += [-d(4); d(4) - d(16) - d(17) * d(4)] + 1i * d(6:7);
      end
      printf('%g ', max(abs(S(m.bus(:, 2) != 4))));
      printf('%g', max([on(:, 3) - on(:, 4); on(:, 5) - on(:, 3); abs(on(:, 6) - abs(V(at(on(:, 1)))))]));
      """;

  private final Path folder;
  private final Cases full;
  private final List<String> notices = new ArrayList<>();

  AcExportTest(@TempDir Path folder) {
    this.folder = folder;
    full = new Cases(folder, GridModel.FULL);
  }

  /** A file of another format. */
  private record OtherFormat(Network network, AcData data) implements NetworkFile {
    @Override
    public List<Path> files() {
      return List.of();
    }

    @Override
    public Optional<AcData> ac() {
      return Optional.of(data);
    }

    @Override
    public Optional<String> busLabel(int bus) {
      return Optional.of("St. John's\n" + bus);
    }
  }

  /** A plant feeds a town over a transformer and a link. The town has a static compensator. */
  private static OtherFormat otherFormat() {
    Network network =
        Network.builder()
            .base(100)
            .bus("101", 200, 0)
            .bus("TOWN_110", 0, 120)
            .line("101", "TOWN_110", 80, Susceptance.range(6, 10))
            .link("101", "TOWN_110", 0, 25, link -> link.withName("cable"))
            .build();
    AcBus plant =
        AcBus.PLAIN
            .withBaseKv(380)
            .withGenerator(
                new AcBus.Generator(new ReactiveRange(-60, 90), 1.03, new Power(122, 20)))
            .asReference();
    AcBus town =
        AcBus.PLAIN
            .withBaseKv(110)
            .withBand(0.95, 1.05)
            .withStored(0.99, -3)
            .withLoad(new Power(120, 30))
            .withShunt(new Admittance(0, 0.125))
            .withGenerator(new AcBus.Generator(new ReactiveRange(-10, 10), 0.99));
    AcLine transformer =
        AcLine.PLAIN
            .withResistance(0.01)
            .withTap(1.05)
            .withShunts(new Admittance(0.004, 0.03), new Admittance(0, 0.01));
    return new OtherFormat(
        network,
        new AcData(
            Map.of("101", plant, "TOWN_110", town),
            Map.of("101-TOWN_110", transformer),
            Map.of("cable", new AcLink(ReactiveRange.NONE, new ReactiveRange(-5, 5), 20))));
  }

  private MatpowerCase convergedCase(MatpowerExport export) throws Exception {
    export.write(folder.resolve("solved.m"), notices::add);
    assertThat(Cases.octave(folder, MISMATCH).split(" ", -1))
        .hasSize(2)
        .allSatisfy(fault -> assertThat(Double.parseDouble(fault)).isLessThan(1e-3));
    return full.read(Files.readString(folder.resolve("solved.m")));
  }

  private static AcSolution solve(Network network, AcData data) {
    return AcSolver.solve(network, data, Problem.MFF, SolveOptions.defaults()).ac();
  }

  @Test
  void aPowerFlowOfAnAnswerStartsConverged() throws Exception {
    String changes =
        """
        mpc.branch(:, 5) = 0.04; mpc.branch(3, 9) = 1.02; mpc.bus(2, 5:6) = [1 8]; mpc.bus(3, 2) = 3;
        mpc.gen(3, :) = [3 0 0 15 -5 1 100 1 0 0];               % a condenser
        mpc.gen(4, :) = [2 -20 -8 0 -8 1 100 1 0 -20];           % a dispatchable load
        mpc.bus(4:6, :) = repmat(mpc.bus(2, :), 3, 1); mpc.bus(4:6, 1) = [4; 5; 6];
        mpc.bus(6, 3:4) = [-12 3];                               % bus 5 is cut off
        mpc.switch = [2 4 0 0 1 30 1; 3 6 0 0 1 0 1];
        mpc.dcline = [1 2 1 0 0 0 0 1 1 0 15 -4 4 -4 4 1 0.02];
        """;
    MatpowerCase source = full.read(TRIANGLE + changes);
    List<Line> lines = new ArrayList<>(source.network().lines());
    lines.set(0, lines.get(0).withSusceptance(lines.get(0).susceptance().widened(0.3)));
    Network network = source.network().withLines(lines).congested(1.5, 2);
    network =
        network.withEquipment(
            network.equipment().toBuilder().shifter(1, new Shifter(-5, 5)).build());
    AcSolution answer = solve(network, source.ac().orElseThrow().congested(1.5, 2));
    MatpowerCase back = convergedCase(MatpowerExport.of(answer).keeping(source));
    assertThat(column(back, "bus", BUS_TYPE)).containsExactly(3, 1, 2, 1, 4, 1);
    assertThat(column(back, "gen", QMAX))
        .containsExactly(new double[] {120, 30, 22.5, 0}, within(1e-9));
    assertThat(back.network().buses().stream().mapToDouble(Bus::demand).sum())
        .isCloseTo(answer.supply().orElseThrow(), within(1e-6));
  }

  @Test
  void anAnswerOnAnotherFormatStartsConvergedToo() throws Exception {
    OtherFormat source = otherFormat();
    convergedCase(MatpowerExport.of(solve(source.network(), source.data())).keeping(source));
    assertThat(notices)
        .anyMatch(note -> note.contains("in Gs and Bs of their buses: 101-TOWN_110."));
  }

  @Test
  void anotherFormatKeepsItsAcDataAndNamesWithoutASolve() throws Exception {
    OtherFormat source = otherFormat();
    MatpowerExport export = MatpowerExport.of(source.network().congested(0.5, 0.5)).keeping(source);
    MatpowerCase back = full.read(export.text("again", notices::add));
    assertThat(List.of(back.busName(0), back.busName(1)))
        .containsExactly(Optional.of("St. John's\n0"), Optional.of("TOWN_110"));
    AcData data = back.ac().orElseThrow();
    assertThat(data.buses())
        .containsEntry(
            "1", source.data().of(source.network().buses().get(1)).withLoad(new Power(60, 15)));
    assertThat(data.lines().values())
        .containsExactly(AcLine.PLAIN.withResistance(0.01).withTap(1.05).withCharging(0.02));
    assertThat(data.links().values()).containsExactlyElementsOf(source.data().links().values());
    assertThat(column(back, "bus", BS)[0]).isCloseTo(2 / (1.05 * 1.05), within(1e-12));
    assertThat(column(back, "bus", BUS_TYPE)).containsExactly(3, 2);
    assertThat(column(back, "gen", PG)).containsExactly(61, 0);
    assertThat(back.network().lines().get(0).susceptance().nominal()).isCloseTo(8, within(1e-12));
  }

  @Test
  void anUnlimitedPlantKeepsItsAcDataWhenItIsGivenALimit() throws Exception {
    OtherFormat limited = otherFormat();
    List<Bus> buses = new ArrayList<>(limited.network().buses());
    buses.set(0, buses.get(0).withGeneration(Double.POSITIVE_INFINITY));
    OtherFormat source = new OtherFormat(limited.network().withBuses(buses), limited.data());
    MatpowerExport export = MatpowerExport.of(limited.network()).keeping(source);
    MatpowerCase back = full.read(export.text("again", notices::add));
    assertThat(column(back, "gen", QMAX)).containsExactly(90, 10);
    assertThat(column(back, "gen", PG)).containsExactly(122, 0);
  }
}
