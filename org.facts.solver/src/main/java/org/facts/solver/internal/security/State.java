package org.facts.solver.internal.security;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.solver.LineState;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.security.Setting;

/**
 * The flows, angles and settings of a network, intact or after an outage. It is arrays and not an
 * operating point, because thousands are made for each answer. Nobody changes them.
 */
final class State {
  /** In the place of the lost line, for the intact network. */
  static final int INTACT = -1;

  /** The line that is lost. */
  final int outage;

  /** For each line, in MW. That of a lost bridge is what its two sides fail to balance. */
  final double[] flow;

  /** For each bus, in degrees. */
  final double[] angle;

  /** For each line, in per unit; 0 for an open one. */
  final double[] susceptance;

  /** For each line, in degrees. */
  final double[] shift;

  State(int outage, double[] flow, double[] angle, double[] susceptance, double[] shift) {
    this.outage = outage;
    this.flow = flow;
    this.angle = angle;
    this.susceptance = susceptance;
    this.shift = shift;
  }

  /** The intact state in a circuit's solution. */
  static State intact(Circuit circuit, Forest forest, double[] values) {
    Grid grid = circuit.grid();
    OperatingPoint point = circuit.read(values).point();
    double[] flow = point.lines().stream().mapToDouble(LineState::flow).toArray();
    double[] susceptance =
        point.lines().stream().mapToDouble(line -> line.susceptance().orElse(0)).toArray();
    double[] shift =
        IntStream.range(0, flow.length)
            .mapToDouble(line -> point.shift(grid.network(), line))
            .toArray();
    IntactLines lines = IntactLines.of(circuit);
    double unit = Rating.Quantity.ANGLE.unit(grid);
    // The answer's rounded flows give the angles, except across a line that blocks or, in a
    // relaxation, breaks its range: the states after outages start from the model's angle there.
    IntToDoubleFunction difference =
        line -> {
          double modelled = lines.angle(line).at(values);
          double drop = Math.toDegrees(flow[line] / grid.network().base() / susceptance[line]);
          double implied = (drop + shift[line]) / unit;
          return Math.abs(implied - modelled) <= Tolerances.FEASIBILITY ? implied : modelled;
        };
    return new State(INTACT, flow, forest.angles(difference), susceptance, shift);
  }

  /** Whether a line runs backward: by its flow, or without one by its drop. */
  boolean runsBackward(Grid grid, int line) {
    double drop = angle[grid.graph().from(line)] - angle[grid.graph().to(line)] - shift[line];
    return (flow[line] != 0 ? flow[line] : grid.reactance(line).sign() * drop) < 0;
  }

  /** The direction in which a line runs. */
  Direction direction(Grid grid, int line) {
    return runsBackward(grid, line) ? Direction.BACKWARD : Direction.FORWARD;
  }

  /** This state with some devices' settings replaced. The flows stay. */
  State with(List<Setting> settings) {
    if (settings.isEmpty()) {
      return this;
    }
    State changed = new State(outage, flow, angle, susceptance.clone(), shift.clone());
    for (Setting setting : settings) {
      changed.susceptance[setting.line()] = setting.susceptance();
      changed.shift[setting.line()] = setting.shift();
    }
    return changed;
  }

  Setting setting(int line) {
    return new Setting(line, susceptance[line], shift[line]);
  }

  /** The settings in which this state differs from another. The lost line has none. */
  List<Setting> switchedFrom(State other) {
    if (Arrays.equals(susceptance, other.susceptance) && Arrays.equals(shift, other.shift)) {
      return List.of();
    }
    return IntStream.range(0, flow.length)
        .filter(
            line ->
                susceptance[line] != other.susceptance[line] || shift[line] != other.shift[line])
        .filter(line -> line != outage)
        .mapToObj(this::setting)
        .toList();
  }
}
