package org.facts.solver.internal.ac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcLimit.Kind;
import org.facts.solver.internal.nonlinear.NonlinearProgram;

/** The grid's limits as bounds of the program's variables, and what it is worth to ease each. */
final class Limits {
  /** A multiplier below this, at the least priority, is the barrier's and not the limit's. */
  private static final double LEAST_MULTIPLIER = 1e-3;

  /**
   * One end of a variable's range.
   *
   * @param side 1 for an upper bound and −1 for a lower one
   * @param size of the limit, in the kind's unit
   * @param rate by how much the bound moves for each of those units
   */
  record Bound(Kind kind, int index, int variable, int side, double size, double rate) {}

  /** A row whose value a slack takes on, so that the slack's bounds limit it. */
  private record Limited(int row, int slack) {}

  private final NonlinearProgram program;
  private final Scales scales;
  private final List<Bound> bounds = new ArrayList<>();
  private final List<Limited> limited = new ArrayList<>();

  Limits(NonlinearProgram program, Scales scales) {
    this.program = program;
    this.scales = scales;
  }

  /** Keeps a row's value in a range, or else pays the penalty. Gives the slack that holds it. */
  int keep(int row, double lower, double upper) {
    int slack = program.slack(row, -1, lower, upper, 0);
    program.makeElastic(row, scales.limitPenalty());
    limited.add(new Limited(row, slack));
    return slack;
  }

  /** Names a bound, for {@link #ranked}. */
  void add(Bound bound) {
    bounds.add(bound);
  }

  /** Names both bounds of a variable that is {@code rate} times a quantity from min to max. */
  void add(Kind kind, int index, int variable, double min, double max, double rate) {
    add(new Bound(kind, index, variable, -1, min, rate));
    add(new Bound(kind, index, variable, 1, max, rate));
  }

  /** Gives the slacks of a start, which are still 0, the values of their rows. */
  void startSlacks(double[] x) {
    double[] rows = program.values(x);
    limited.forEach(own -> x[own.slack] = rows[own.row]);
  }

  /** The limits that hold an optimum back, the most telling first. */
  List<AcLimit> ranked(double[] reducedCosts) {
    record Place(Kind kind, int index) {}
    Map<Place, AcLimit> found = new LinkedHashMap<>();
    for (Bound bound : bounds) {
      double multiplier = -bound.side * reducedCosts[bound.variable];
      if (multiplier * scales.spread() > LEAST_MULTIPLIER && Double.isFinite(bound.size)) {
        double worth = multiplier * bound.rate * scales.power() * scales.priority();
        // A rating can bind at both ends of its line.
        found.merge(
            new Place(bound.kind, bound.index),
            new AcLimit(bound.kind, bound.index, worth, worth * Math.abs(bound.size) / 100),
            Limits::sum);
      }
    }
    return found.values().stream()
        .sorted(Comparator.comparingDouble(AcLimit::worthOfOnePercent).reversed())
        .toList();
  }

  private static AcLimit sum(AcLimit one, AcLimit other) {
    return new AcLimit(
        one.kind(),
        one.index(),
        one.worth() + other.worth(),
        one.worthOfOnePercent() + other.worthOfOnePercent());
  }
}
