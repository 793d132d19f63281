package org.facts.solver.internal.security;

import java.util.List;
import java.util.stream.IntStream;
import org.facts.solver.Network;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Tolerances;

/** A grid, the outages that it must withstand, and the limits after them. Immutable. */
final class SecureGrid {
  private final Grid grid;
  private final List<Integer> outages;
  private final List<Rating> ratings;
  private final int[] devices;
  private final Limits afterOutage;

  SecureGrid(Grid grid, List<Integer> outages) {
    this.grid = grid;
    this.outages = outages;
    Network network = grid.network();
    ratings = Rating.all(network);
    devices =
        IntStream.range(0, grid.lines())
            .filter(line -> grid.reactance(line).isDevice() || hasShifter(line))
            .toArray();
    Network stretched =
        network.withLines(
            IntStream.range(0, grid.lines())
                .mapToObj(
                    line -> network.lines().get(line).withCapacity(network.emergencyCapacity(line)))
                .toList());
    // With no line wanted, no limit is derived from another path, which the outage might cut.
    afterOutage = new Limits(Grid.of(stretched, grid.units(), grid.cycles()), new int[0]);
  }

  Grid grid() {
    return grid;
  }

  List<Integer> outages() {
    return outages;
  }

  List<Rating> ratings() {
    return ratings;
  }

  /** The lines whose susceptance or shift can be set. Callers must not change the array. */
  int[] devices() {
    return devices;
  }

  boolean hasShifter(int line) {
    Interval shifts = shifts(line);
    return shifts.lower() < shifts.upper();
  }

  /** The shifts that a line can take, in model units. */
  Interval shifts(int line) {
    Interval range = grid.shifterRange(line);
    return new Interval(grid.shift(line) + range.lower(), grid.shift(line) + range.upper());
  }

  /** A shift in model units as one in degrees that the line can take. */
  double degrees(int line, double shift) {
    double rest = grid.network().lines().get(line).shift();
    double move = shift - grid.shift(line);
    return Math.abs(move) <= Tolerances.ROUNDING
        ? rest
        : grid.network()
            .shifter(line)
            .orElseThrow()
            .nearest(rest + move * Rating.Quantity.ANGLE.unit(grid));
  }

  /** A limit on a line's |F| after any outage, in model units. */
  double flowLimit(int line) {
    return afterOutage.flow(line);
  }

  /**
   * The offsets that a line can have in any state, from a reference reactance, while its flow stays
   * within a limit.
   */
  Interval offsets(int line, double reference, double flow) {
    Reactance x = grid.reactance(line);
    double apart =
        Math.max(
            Math.abs(x.sign() * x.low() - reference), Math.abs(x.sign() * x.high() - reference));
    double most = apart == 0 || x.canBlock() ? apart : apart * flow;
    Interval shifts = shifts(line);
    return new Interval(shifts.lower() - most, shifts.upper() + most);
  }
}
