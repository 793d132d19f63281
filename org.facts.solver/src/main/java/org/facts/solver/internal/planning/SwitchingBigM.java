package org.facts.solver.internal.planning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.facts.internal.graph.Graph;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.Shortcut;

/**
 * The big M of switching: limits on the drop across an opened line, within which some optimal
 * solution lies.
 *
 * <p>The shortest other path between the line's ends is no limit, since it may be opened too. But
 * some optimum splits no island: an opened line between two parts can be given no drop, by moving
 * the angles of one part, and then counts as closed. So the limit is the longest that the shortest
 * path can become through further openings that leave a path. Where those are too many to try, it
 * is the length of the longest conceivable path.
 */
final class SwitchingBigM {
  /** The buses that the searches for all lines together may visit. */
  private static final int WORK = 2_000_000;

  private final ScenarioGrid scenario;
  private final Grid grid;
  private final Limits limits;
  private final double[] length;
  private final double anyPath;
  private final int workPerLine;
  private final BitSet opened = new BitSet();
  private int workLeft;

  /** Takes limits that hold whichever lines are opened. */
  SwitchingBigM(ScenarioGrid scenario, Limits limits) {
    this.scenario = scenario;
    grid = scenario.grid();
    this.limits = limits;
    double[] needed = IntStream.range(0, grid.lines()).mapToDouble(limits::neededAngle).toArray();
    length = new double[grid.lines()];
    Arrays.setAll(
        length, line -> grid.reactance(line).canBlock() ? POSITIVE_INFINITY : needed[line]);
    anyPath =
        Arrays.stream(needed).sorted().skip(Math.max(0, grid.lines() - grid.buses() + 1)).sum();
    long switchable = IntStream.range(0, grid.lines()).filter(scenario::isSwitchable).count();
    workPerLine = (int) Math.min(WORK / 50, WORK / Math.max(1, switchable));
  }

  /** The limit on a line's |Δ| while it is one of at most so many opened lines. */
  double limit(int line, int openings) {
    if (!grid.allows(Shortcut.LOCAL_ANGLES) || !joinsBuses(line)) {
      return POSITIVE_INFINITY;
    }
    workLeft = workPerLine;
    opened.set(line);
    double longest = longestDetour(line, openings - 1);
    opened.clear(line);
    return Math.min(longest, anyPath) + limits.shift(line);
  }

  /** An angle limit ties the ends of a line together even where it carries nothing. */
  private boolean joinsBuses(int line) {
    return grid.reactance(line).conducts() || grid.isAngleLimited(line);
  }

  private double longestDetour(int line, int further) {
    Graph graph = grid.graph();
    Map<Integer, Reached> tree = shortestPaths(graph.from(line), graph.to(line));
    if (workLeft < 0) {
      return POSITIVE_INFINITY;
    }
    Reached at = tree.get(graph.to(line));
    double longest = at == null ? 0 : at.distance();
    while (at != null && at.by() >= 0 && further > 0 && longest < anyPath) {
      if (scenario.isSwitchable(at.by())) {
        opened.set(at.by());
        longest = Math.max(longest, longestDetour(line, further - 1));
        opened.clear(at.by());
      }
      at = tree.get(graph.across(at.by(), at.bus()));
    }
    return longest;
  }

  /** Dijkstra's search over the lines that join their buses, until it settles the target. */
  private Map<Integer, Reached> shortestPaths(int source, int target) {
    Map<Integer, Reached> settled = new HashMap<>();
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    queue.add(new Reached(source, -1, 0));
    while (!queue.isEmpty() && !settled.containsKey(target) && workLeft >= 0) {
      Reached next = queue.remove();
      if (settled.putIfAbsent(next.bus(), next) == null) {
        workLeft--;
        for (int line : grid.graph().linesAt(next.bus())) {
          if (joinsBuses(line) && !opened.get(line)) {
            queue.add(
                new Reached(
                    grid.graph().across(line, next.bus()), line, next.distance() + length[line]));
          }
        }
      }
    }
    return settled;
  }

  private record Reached(int bus, int by, double distance) {}
}
