package org.facts.solver.internal.planning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Cone;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.LineTerms;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.planning.Measure;

/**
 * One scenario in a {@link SelectionModel}. Each line with a decision is a disjunction: it is in
 * exactly one of its modes. Its flow and drop are the sums of those of the modes, each of which has
 * rays of its own.
 */
final class Disjunctions {
  /** The states that a line can be in. */
  enum Kind {
    /** A device with flow from its first bus. */
    FORWARD,
    /** A device with flow from its second bus. */
    BACKWARD,
    /** At its one reactance, either way. */
    FIXED,
    /** A drop of either sign, without flow. */
    OPEN
  }

  /** A flow or drop of one mode, and the limit on it. */
  record Limited(Terms sum, double limit) {}

  /** A mode with its columns, which are all at least 0. */
  record Mode(Kind kind, List<Integer> columns, List<Limited> sums) {}

  private final ScenarioGrid scenario;
  private final Circuit circuit;
  private final Limits limits;
  private final SwitchingBigM bigM;
  private final double dropsAtRest;
  private final List<List<Mode>> byLine = new ArrayList<>();

  /** Builds on a new circuit of the scenario's grid, for at most {@code count} selected lines. */
  Disjunctions(ScenarioGrid scenario, Circuit circuit, int count) {
    this.scenario = scenario;
    this.circuit = circuit;
    Grid grid = scenario.grid();
    // A limit that comes from another path between a line's ends fails once that path is opened.
    limits = new Limits(grid, scenario.measure() == Measure.OPEN ? new int[0] : grid.devices());
    bigM = new SwitchingBigM(scenario, limits);
    dropsAtRest = Arrays.stream(grid.devices()).mapToDouble(this::dropAtRest).sum();

    for (int line = 0; line < grid.lines(); line++) {
      byLine.add(addModes(line, count));
    }
    circuit.requireLaws(Circuit.Loops.CYCLES);
  }

  private List<Mode> addModes(int line, int count) {
    Reactance x = scenario.grid().reactance(line);
    List<Mode> modes = new ArrayList<>();
    if (x.isDevice()) {
      modes.add(addDevice(line, Direction.FORWARD));
      modes.add(addDevice(line, Direction.BACKWARD));
    }
    if (scenario.restsUnlessChosen(line) || (scenario.isSwitchable(line) && !x.isDevice())) {
      double limit = x.rest() < POSITIVE_INFINITY ? limits.flow(line) : dropLimit(line);
      modes.add(addBothWays(line, Kind.FIXED, x.rest(), limit));
    }
    if (scenario.isSwitchable(line)) {
      modes.add(addBothWays(line, Kind.OPEN, POSITIVE_INFINITY, bigM.limit(line, count)));
    }
    if (modes.isEmpty()) {
      circuit.line(line).addAtRest();
    }
    return modes;
  }

  /**
   * {@link Limits} take it that every device can go to its lowest reactance. One that is held at
   * rest can force a larger drop, which adds to what a blocking line must be able to take.
   */
  private double dropLimit(int line) {
    return limits.drop(line) + dropsAtRest;
  }

  private double dropAtRest(int line) {
    Reactance x = scenario.grid().reactance(line);
    boolean forced = x.canBlock() && x.rest() > 0 && x.rest() < POSITIVE_INFINITY;
    return forced && scenario.restsUnlessChosen(line) ? x.rest() * limits.flow(line) : 0;
  }

  private Mode addDevice(int line, Direction direction) {
    Cone cone = Cone.add(circuit.line(line), direction);
    Limited flow = new Limited(cone.flow(), limits.flow(line));
    Limited drop = new Limited(cone.drop(), dropLimit(line));
    return new Mode(
        direction.pick(Kind.FORWARD, Kind.BACKWARD),
        List.of(cone.low(), cone.high()),
        cone.reactance().canBlock() ? List.of(flow, drop) : List.of(flow));
  }

  private Mode addBothWays(int line, Kind kind, double reactance, double limit) {
    LineTerms terms = circuit.line(line);
    int forward = terms.addRay(kind + "_P", Direction.FORWARD, reactance, Interval.NON_NEGATIVE);
    int backward = terms.addRay(kind + "_N", Direction.BACKWARD, reactance, Interval.NON_NEGATIVE);
    return new Mode(
        kind,
        List.of(forward, backward),
        List.of(new Limited(Terms.sumOf(forward, backward), limit)));
  }

  ScenarioGrid scenario() {
    return scenario;
  }

  Circuit circuit() {
    return circuit;
  }

  /** A line's modes. Empty for a line without a decision. */
  List<Mode> of(int line) {
    return byLine.get(line);
  }

  /** One of a line's modes, which it must have. */
  Mode of(int line, Kind kind) {
    return of(line).stream().filter(mode -> mode.kind() == kind).findFirst().orElseThrow();
  }
}
