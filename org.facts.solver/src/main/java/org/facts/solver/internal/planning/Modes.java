package org.facts.solver.internal.planning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.planning.Measure;

/**
 * A scene's circuit in which each line with a decision is the sum of its modes. A mode has two
 * columns of its own, both at least 0, and limits on sums of them. {@link ChoiceModel} lets a line
 * use only one mode.
 */
final class Modes {
  /** The states that a line can be in. */
  enum Kind {
    /** At its one reactance, either way. */
    FIXED,
    /** A device with flow from its first bus, at its lowest and its highest reactance. */
    FORWARD,
    BACKWARD,
    /** A drop of either sign, without flow. */
    OPEN
  }

  /** The sum of a mode's columns with these weights is at most a limit. */
  record Share(double first, double second, double limit) {}

  /** A mode with the columns {@code column} and {@code column + 1} of the circuit. */
  record Mode(Kind kind, int column, List<Share> shares) {
    /** The sum of a share, in a model where the circuit's columns start at an offset. */
    Terms sum(Share share, int offset) {
      return Terms.of(share.first(), offset + column).plus(share.second(), offset + column + 1);
    }
  }

  private final Circuit circuit;
  private final List<List<Mode>> byLine = new ArrayList<>();

  Modes(Scene scene, Measure measure, int count) {
    Grid grid = scene.grid();
    circuit = new Circuit(grid);
    // The limits of wanted lines come from other paths, which switching may open.
    Limits limits = new Limits(grid, measure == Measure.OPEN ? new int[0] : grid.devices());
    OpenDrops drops = new OpenDrops(scene, limits);
    for (int line = 0; line < grid.lines(); line++) {
      Reactance x = grid.reactance(line);
      List<Share> flow = List.of(new Share(1, 1, limits.flow(line)));
      List<Mode> modes = new ArrayList<>();
      if (x.isDevice()) {
        List<Share> shares =
            x.high() < POSITIVE_INFINITY
                ? flow
                : List.of(
                    new Share(1, 0, limits.flow(line)), new Share(x.low(), 1, limits.drop(line)));
        modes.add(new Mode(Kind.FORWARD, addDevice(line, x, 1), shares));
        modes.add(new Mode(Kind.BACKWARD, addDevice(line, x, -1), shares));
      }
      if (scene.isEquippable(line) || (scene.isSwitchable(line) && !x.isDevice())) {
        modes.add(new Mode(Kind.FIXED, addBothWays(line, x.rest()), flow));
      }
      if (scene.isSwitchable(line)) {
        Share drop = new Share(1, 1, drops.limit(line, count));
        modes.add(new Mode(Kind.OPEN, addBothWays(line, POSITIVE_INFINITY), List.of(drop)));
      }
      if (modes.isEmpty()) {
        circuit.addAtRest(line);
      }
      byLine.add(modes);
    }
    circuit.addBalance();
    circuit.addLoops(Circuit.Loops.CYCLES);
  }

  private int addDevice(int line, Reactance x, int way) {
    int first = addRay(line, x.low(), way);
    addRay(line, x.high(), way);
    return first;
  }

  private int addBothWays(int line, double x) {
    int first = addRay(line, x, 1);
    addRay(line, x, -1);
    return first;
  }

  private int addRay(int line, double x, int way) {
    return circuit.addRay("R", line, x, way, 0, POSITIVE_INFINITY);
  }

  Circuit circuit() {
    return circuit;
  }

  /** A line's modes, a device's two first. Empty for a line without a decision. */
  List<Mode> of(int line) {
    return byLine.get(line);
  }
}
