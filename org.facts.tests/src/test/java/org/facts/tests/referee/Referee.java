package org.facts.tests.referee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.facts.tests.referee.OpenLoadFlow.innerVoltage;
import static org.facts.tests.referee.OpenLoadFlow.voltage;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Solver;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcBus.Voltage;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.Power;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;

/** Holds what FLDC read of a grid against OpenLoadFlow's power flows of what PowSyBl read. */
final class Referee {
  private static final double DC_TOLERANCE = 1e-6;
  private static final double AC_TOLERANCE = 1e-3;

  /** A line of ours in PowSyBl: the terminal at its start, and the voltage at its end. */
  private record Twin(Terminal start, Supplier<Voltage> endVoltage) {}

  private final com.powsybl.iidm.network.Network theirs;
  private final AcData data;
  private final Network ours;
  private final Map<Integer, Twin> twins = new HashMap<>();

  /**
   * Pairs the branches.
   *
   * @param lineOf our line for an element and a winding, which is 0 unless there are three; -1 for
   *     none
   */
  Referee(
      com.powsybl.iidm.network.Network theirs,
      NetworkFile file,
      BiFunction<Identifiable<?>, Integer, Integer> lineOf)
      throws InvalidInputException {
    this.theirs = theirs;
    data = file.ac().orElseThrow();
    ours = file.network();
    for (Branch<?> branch : theirs.getBranches()) {
      pair(lineOf.apply(branch, 0), branch.getTerminal1(), () -> voltage(branch.getTerminal2()));
    }
    for (ThreeWindingsTransformer three : theirs.getThreeWindingsTransformers()) {
      for (ThreeWindingsTransformer.Leg leg : three.getLegs()) {
        pair(
            lineOf.apply(three, leg.getSide().getNum()),
            leg.getTerminal(),
            () -> innerVoltage(three, three.getRatedU0()));
      }
    }
    for (DanglingLine line : theirs.getDanglingLines(DanglingLineFilter.UNPAIRED)) {
      double kilovolts = line.getTerminal().getVoltageLevel().getNominalV();
      pair(lineOf.apply(line, 0), line.getTerminal(), () -> innerVoltage(line, kilovolts));
    }
    assertThat(
            IntStream.range(0, ours.lines().size())
                .filter(i -> !twins.containsKey(i))
                .mapToObj(i -> ours.lines().get(i).name()))
        .as("lines that PowSyBl lacks")
        .isEmpty();
  }

  private void pair(int line, Terminal start, Supplier<Voltage> endVoltage) {
    if (line >= 0) {
      twins.put(line, new Twin(start, endVoltage));
    }
  }

  /**
   * FLDC's solver, given OpenLoadFlow's injections, finds the same flows. Where nothing but a load
   * is connected, that injection is the demand that FLDC read.
   */
  void compareDc() {
    assertThat(OpenLoadFlow.solveDc(theirs)).isTrue();
    double[] injections = new double[ours.buses().size()];
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < ours.lines().size(); i++) {
      Line line = ours.lines().get(i).withCapacity(Double.POSITIVE_INFINITY);
      lines.add(isSolved(i) ? line : line.opened());
      injections[line.from()] += flow(i);
      injections[line.to()] -= flow(i);
    }
    List<Bus> buses = new ArrayList<>();
    for (int i = 0; i < injections.length; i++) {
      Bus bus = ours.buses().get(i);
      buses.add(new Bus(bus.name(), Math.max(0, injections[i]), Math.max(0, -injections[i])));
      if (isPassive(i) && lines.stream().anyMatch(touches(i).and(line -> !line.open()))) {
        assertThat(bus.demand()).as(bus.name()).isCloseTo(-injections[i], within(DC_TOLERANCE));
      }
    }
    Solution solution = Solver.solve(new Network("", ours.base(), buses, lines), Problem.MPF);
    assertThat(IntStream.range(0, lines.size())).anyMatch(i -> Math.abs(flow(i)) > 1);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(solution.lines().get(i).flow())
          .as(lines.get(i).name())
          .isCloseTo(flow(i), within(DC_TOLERANCE));
    }
  }

  /**
   * At OpenLoadFlow's voltages, FLDC's AC data give the same power into each line, and balance the
   * reactive power where a line starts at a bus with only loads and shunts.
   */
  void compareAc() {
    assertThat(OpenLoadFlow.solveAc(theirs)).isTrue();

    double[] outflows = new double[ours.buses().size()];
    double[] magnitudes = new double[outflows.length];
    for (int i = 0; i < ours.lines().size(); i++) {
      Line line = ours.lines().get(i);
      if (!isSolved(i) || Double.isInfinite(line.susceptance().nominal())) {
        outflows[line.from()] = Double.NaN;
        outflows[line.to()] = Double.NaN;
        continue;
      }
      Twin twin = twins.get(i);
      AcFlows flows =
          AcFlows.of(line, data.of(line), voltage(twin.start()), twin.endVoltage().get());
      Power sent = flows.from().times(ours.base());
      assertThat(
              Math.hypot(sent.real() - twin.start().getP(), sent.reactive() - twin.start().getQ()))
          .as(line.name())
          .isLessThan(AC_TOLERANCE);
      outflows[line.from()] += sent.reactive();
      outflows[line.to()] += flows.to().reactive() * ours.base();
      if (twin.start()
          .getBusView()
          .getBus()
          .getConnectedTerminalStream()
          .noneMatch(Referee::differs)) {
        magnitudes[line.from()] = voltage(twin.start()).magnitude();
      }
    }
    for (int i = 0; i < outflows.length; i++) {
      AcBus bus = data.of(ours.buses().get(i));
      if (isPassive(i) && magnitudes[i] > 0 && !Double.isNaN(outflows[i])) {
        double given = bus.shunt().susceptance() * magnitudes[i] * magnitudes[i] * ours.base();
        assertThat(given - bus.load().reactive())
            .as(ours.buses().get(i).name())
            .isCloseTo(outflows[i], within(AC_TOLERANCE));
      }
    }
  }

  /**
   * PowSyBl rounds a switched shunt of PSS/E to one of its steps, and keeps a branch that is open
   * at one end energised.
   */
  private static boolean differs(Terminal terminal) {
    return terminal.getConnectable().getId().contains("-SwSH")
        || (terminal.getConnectable() instanceof Branch<?> branch
            && (branch.getTerminal1().getBusView().getBus() == null
                || branch.getTerminal2().getBusView().getBus() == null));
  }

  private boolean isSolved(int line) {
    return !ours.lines().get(line).open() && !Double.isNaN(twins.get(line).start().getP());
  }

  /** A line that FLDC has as open must carry nothing in PowSyBl either, so it counts too. */
  private double flow(int line) {
    double flow = twins.get(line).start().getP();
    return Double.isNaN(flow) ? 0 : flow;
  }

  private boolean isPassive(int bus) {
    return ours.buses().get(bus).generation() == 0
        && data.of(ours.buses().get(bus)).generator().equals(AcBus.Generator.NONE)
        && ours.links().stream().noneMatch(link -> link.from() == bus || link.to() == bus);
  }

  private static Predicate<Line> touches(int bus) {
    return line -> line.from() == bus || line.to() == bus;
  }
}
