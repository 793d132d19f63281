package org.facts.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.internal.graph.AngleReach;
import org.facts.internal.graph.Graph;
import org.facts.solver.AngleLimit;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Tolerances;

/**
 * Looks for a loop whose angles cannot add up to 0, though each line takes any that its capacity,
 * its devices and its limit allow. Those are difference constraints, so such a loop is a negative
 * cycle, which Bellman and Ford's method finds.
 */
final class ImpossibleLoop {
  private static final int NONE = -1;

  private final Graph graph;
  private final List<Interval> across;
  private final double[] angle;

  /** For each bus, the line that last lowered its angle. */
  private final int[] loweredBy;

  private ImpossibleLoop(Grid grid) {
    across = IntStream.range(0, grid.lines()).mapToObj(line -> anglesAcross(grid, line)).toList();
    graph = grid.graph();
    angle = new double[grid.buses()];
    loweredBy = new int[grid.buses()];
    Arrays.fill(loweredBy, NONE);
  }

  /** The lines of such a loop, or one line that can take no angle at all. */
  static Optional<List<Integer>> in(Grid grid, Deadline deadline) {
    ImpossibleLoop search = new ImpossibleLoop(grid);
    Optional<List<Integer>> loop = Optional.empty();
    while (loop.isEmpty() && !deadline.passed() && search.sweep()) {
      loop = search.loop();
    }
    return loop;
  }

  /** In degrees. The lower end is above the upper where a line's limit is out of its reach. */
  private static Interval anglesAcross(Grid grid, int line) {
    if (grid.isOpen(line)) {
      return Interval.FREE;
    }
    AngleReach reach = grid.angleReach(line);
    AngleLimit limit = reach.limit().orElse(AngleLimit.within(Double.POSITIVE_INFINITY));
    return new Interval(Math.max(reach.min(), limit.min()), Math.min(reach.max(), limit.max()));
  }

  /** Lowers each angle that is too far above a neighbour's, and tells whether there was any. */
  private boolean sweep() {
    boolean lowered = false;
    for (int line = 0; line < graph.lines(); line++) {
      lowered |= lower(graph.from(line), angle[graph.to(line)] + across.get(line).upper(), line);
      lowered |= lower(graph.to(line), angle[graph.from(line)] - across.get(line).lower(), line);
    }
    return lowered;
  }

  private boolean lower(int bus, double most, int line) {
    if (most >= angle[bus] - Tolerances.FEASIBILITY * Math.max(1, -angle[bus])) {
      return false;
    }
    angle[bus] = most;
    loweredBy[bus] = line;
    return true;
  }

  /** Any cycle among the lines that lowered the angles is a negative one. */
  private Optional<List<Integer>> loop() {
    int[] reachedFrom = new int[angle.length];
    Arrays.fill(reachedFrom, NONE);
    for (int start = 0; start < angle.length; start++) {
      int bus = start;
      while (reachedFrom[bus] == NONE && loweredBy[bus] != NONE) {
        reachedFrom[bus] = start;
        bus = graph.across(loweredBy[bus], bus);
      }
      if (reachedFrom[bus] == start) {
        return Optional.of(linesRound(bus));
      }
    }
    return Optional.empty();
  }

  private List<Integer> linesRound(int start) {
    List<Integer> lines = new ArrayList<>();
    int bus = start;
    do {
      lines.add(loweredBy[bus]);
      bus = graph.across(loweredBy[bus], bus);
    } while (bus != start);
    return lines.stream().distinct().toList();
  }
}
