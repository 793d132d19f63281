package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.facts.internal.graph.Graph;
import org.facts.solver.internal.lp.Interval;

/**
 * Limits on each line's flow and drop within which some optimal solution lies. They stand in for
 * the paper's big M. A limit that cannot be proven is ∞.
 */
public final class Limits {
  private final Grid grid;
  private final Extremes extremes;
  private final double[] flow;
  private final double[] drop;
  private final double[] forward;
  private final double[] backward;
  private final double supply;

  /** Derives the limits of the given lines. Those of the others hold too, but may be loose. */
  public Limits(Grid grid, int[] wanted) {
    this.grid = grid;
    extremes = new Extremes(grid);
    flow = new double[grid.lines()];
    drop = new double[grid.lines()];
    supply = SupplyLimit.of(grid, extremes);
    // What a link delivers is one more source to the lines, and may only go round in a circle.
    double sources = supply + extremes.transfers.stream().mapToDouble(Extremes.Way::capacity).sum();
    double meshed = sources + circulation();
    forward = new double[flow.length];
    Arrays.setAll(
        forward,
        line ->
            grid.reactance(line).conducts()
                ? Math.min(extremes.capacity[line], grid.isMeshed(line) ? meshed : sources)
                : 0);
    backward = forward.clone();
    BusLimits.tighten(grid, extremes, forward, backward);
    double anyPath = 0;
    for (int line = 0; line < flow.length; line++) {
      Reactance x = grid.reactance(line);
      flow[line] = Math.max(forward[line], backward[line]);
      double byFlow = x.canBlock() ? POSITIVE_INFINITY : times(x.high(), flow[line]);
      drop[line] = Math.min(byFlow, extremes.drop[line]);
      anyPath += neededAngle(line);
    }
    for (int line : wanted) {
      if (grid.isMeshed(line)
          && (grid.capacity(line) == POSITIVE_INFINITY || grid.reactance(line).canBlock())) {
        limitByOtherPaths(line);
      }
    }
    // With the flows given, the angles obey difference constraints. Those have a solution in which
    // no two angles differ by more than the sum of those that the lines force.
    for (int line = 0; line < flow.length; line++) {
      if (grid.reactance(line).canBlock() && grid.allows(Shortcut.LOCAL_ANGLES)) {
        drop[line] = Math.min(drop[line], anyPath + shift(line));
      }
    }
  }

  private Limits(Limits wider, Interval[] flows) {
    grid = wider.grid;
    extremes = wider.extremes;
    supply = wider.supply;
    drop = wider.drop;
    forward = Arrays.stream(flows).mapToDouble(Interval::upper).toArray();
    backward = Arrays.stream(flows).mapToDouble(each -> 0 - each.lower()).toArray();
    BusLimits.tighten(grid, extremes, forward, backward);
    flow = new double[flows.length];
    Arrays.setAll(flow, line -> Math.max(forward[line], backward[line]));
  }

  /** These limits with a narrower flow on each line, which must follow from them. */
  Limits within(Interval[] flows) {
    return new Limits(this, flows);
  }

  /** The limits on a line's flow F, both ways. */
  Interval flows(int line) {
    return new Interval(-flow(line, Direction.BACKWARD), flow(line, Direction.FORWARD));
  }

  /** The limit on a line's |F|. */
  public double flow(int line) {
    return flow[line];
  }

  /** The limit on a line's flow in one direction. */
  double flow(int line, Direction direction) {
    return Math.min(flow[line], direction.pick(forward, backward)[line]);
  }

  /** The limit on a line's |shift|. */
  public double shift(int line) {
    return extremes.shift[line];
  }

  /**
   * The largest angle difference that a line's flow or its angle limit can force. A range from
   * susceptance 0 allows any drop, but needs no more than that of its lowest reactance.
   */
  public double neededAngle(int line) {
    Reactance x = grid.reactance(line);
    double byFlow =
        x.conducts() ? times(x.canBlock() ? x.low() : x.high(), flow[line]) + shift(line) : 0;
    Interval limit = grid.angleLimit(line);
    return Math.max(byFlow, Math.max(limit.lower(), -limit.upper()));
  }

  /** The limit on a line's |Δ|. */
  public double drop(int line) {
    return drop[line];
  }

  /** The limit on the supply. */
  public double supply() {
    return supply;
  }

  /** A bound on the objective that needs no LP. */
  public static double objective(Grid grid) {
    return grid.allows(Shortcut.OBJECTIVE_IS_LOAD)
        ? SupplyLimit.weighted(grid, new Extremes(grid))
        : POSITIVE_INFINITY;
  }

  /**
   * How much more than the sources a line can carry. Without shifts and negative susceptances,
   * power flows from higher angles to lower ones and so round no cycle, and no line carries more
   * than all sources together. A line with a negative susceptance acts on the rest as one more
   * source, of at most its capacity. A shift acts as a source of t × |shift|, which counts twice
   * because the shifted line may carry it too.
   */
  private double circulation() {
    double sum = 0;
    for (int line = 0; line < grid.lines(); line++) {
      Reactance x = grid.reactance(line);
      if (grid.isMeshed(line) && x.sign() < 0) {
        sum += extremes.capacity[line];
      } else if (grid.isMeshed(line) && shift(line) > 0) {
        sum += Math.min(extremes.capacity[line], 2 * shift(line) / x.low());
      }
    }
    return sum;
  }

  /**
   * A line's angle difference is at most the sum of those along any other path between its ends.
   */
  private void limitByOtherPaths(int line) {
    record Reached(int bus, double distance) {}
    Graph graph = grid.graph();
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    Set<Integer> settled = new HashSet<>();
    queue.add(new Reached(graph.from(line), shift(line)));
    // A search that has gone this far would find only a loose limit, at a quadratic cost.
    while (!queue.isEmpty() && queue.element().distance() < drop[line] && settled.size() < 300) {
      Reached next = queue.remove();
      if (next.bus() == graph.to(line)) {
        drop[line] = next.distance();
        double low = grid.reactance(line).low();
        flow[line] = low > 0 ? Math.min(flow[line], drop[line] / low) : flow[line];
      } else if (settled.add(next.bus())) {
        for (int step : graph.linesAt(next.bus())) {
          queue.add(
              new Reached(
                  graph.across(step, next.bus()), next.distance() + drop[step] + shift(step)));
        }
      }
    }
  }

  /** An ideal tie has no drop, even at an unlimited flow. */
  private static double times(double reactance, double flow) {
    return reactance == 0 ? 0 : reactance * flow;
  }
}
