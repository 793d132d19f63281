package org.facts.solver.internal.formulation;

import java.util.Arrays;
import org.facts.internal.graph.Graph;

/**
 * Tightens flow limits by balance: a line carries away from a bus at most what is injected there
 * plus what the other lines bring. The same holds for what it carries toward the bus. On a radial
 * part this gives the exact limits.
 */
final class BusLimits {
  /**
   * Each sweep passes a limit on by at least one bus. Real radial parts are shallower than this.
   */
  private static final int SWEEPS = 30;

  /** Covers the rounding of a sum from which one term is taken again. */
  private static final double ROUNDING = 1e-14;

  /** A limit that would fall by less than this share is left, so that the sweeps end. */
  private static final double LEAST_GAIN = 1e-6;

  private final Graph graph;
  private final double[] forward;
  private final double[] backward;

  private BusLimits(Grid grid, double[] forward, double[] backward) {
    graph = grid.graph();
    this.forward = forward;
    this.backward = backward;
  }

  /** Lowers the limits on each line's forward and backward flow, in place. */
  static void tighten(Grid grid, Extremes extremes, double[] forward, double[] backward) {
    BusLimits limits = new BusLimits(grid, forward, backward);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < SWEEPS; sweep++) {
      changed = false;
      for (int bus = 0; bus < grid.buses(); bus++) {
        changed |= limits.tighten(bus, 1, extremes.entering(bus));
        changed |= limits.tighten(bus, -1, extremes.leaving(bus));
      }
    }
  }

  /** Limits what leaves the bus where {@code way} is 1, and what enters where it is −1. */
  private boolean tighten(int bus, int way, double own) {
    double finite = own;
    int unlimited = 0;
    for (int line : graph.linesAt(bus)) {
      double opposite = side(line, bus, -way)[line];
      finite += Double.isFinite(opposite) ? opposite : 0;
      unlimited += Double.isFinite(opposite) ? 0 : 1;
    }
    boolean changed = false;
    for (int line : graph.linesAt(bus)) {
      double opposite = side(line, bus, -way)[line];
      if (unlimited == (Double.isFinite(opposite) ? 0 : 1)) {
        double others = finite - (Double.isFinite(opposite) ? opposite : 0);
        double limit =
            finite > 100 * others && !isAlone(bus, line, way, own)
                ? others + ROUNDING * finite
                : others;
        double[] limits = side(line, bus, way);
        if (limit < limits[line] * (1 - LEAST_GAIN)) {
          limits[line] = limit;
          changed = true;
        }
      }
    }
    return changed;
  }

  /** Whether nothing else at the bus can feed the line, so that its limit is exactly 0. */
  private boolean isAlone(int bus, int line, int way, double own) {
    return own == 0
        && Arrays.stream(graph.linesAt(bus))
            .allMatch(other -> other == line || side(other, bus, -way)[other] == 0);
  }

  private double[] side(int line, int bus, int way) {
    return graph.leaving(line, bus) == way ? forward : backward;
  }
}
