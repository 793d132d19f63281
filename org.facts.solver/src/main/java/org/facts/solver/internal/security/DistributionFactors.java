package org.facts.solver.internal.security;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.internal.graph.DisjointSets;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.interior.NormalEquations;
import org.facts.solver.internal.lp.Terms;

/**
 * How the flows change while the dispatch stays.
 *
 * <p>Give each line a reference reactance x, and write its angle difference as xF + W. The
 * <em>offset</em> W holds its shift and whatever a device adds. With K the cycles and X the
 * reactances, a change δ of the offsets drives the loop flows
 *
 * <pre>ΔF = R δ, with R = −Kᵀ (K X Kᵀ)⁻¹ K</pre>
 *
 * R is symmetric. An outage is the change of a line's offset that takes its flow to 0.
 *
 * <p>The reference is the line's reactance at rest, unless K X Kᵀ would then not be safely positive
 * definite. Such an <em>irregular</em> line gets the reactance 1 instead, and a model must treat it
 * as a device whose offset makes up the difference.
 */
final class DistributionFactors {
  /** In model units, a reactance beyond this is nearly open, and one under its inverse a tie. */
  static final double EXTREME = 1e5;

  /** A smaller pivot, as a share of its diagonal entry, would leave the factors few digits. */
  private static final double LEAST_PIVOT = 1e-7;

  /** How many numbers are kept of the responses that were asked for. */
  private static final int MOST_KEPT = 4_000_000;

  private final Grid grid;
  private final double[] reactances;
  private final BitSet irregular = new BitSet();
  private final NormalEquations loops;
  private final Forest forest;
  private final Map<Integer, double[]> responses = new HashMap<>();
  private final Map<Integer, Double> ownResponses = new HashMap<>();

  /** Factorises for the grid's devices at their nominal values. */
  DistributionFactors(Grid grid) {
    this.grid = grid;
    reactances = new double[grid.lines()];
    DisjointSets tied = new DisjointSets(grid.buses());
    for (int line = 0; line < reactances.length; line++) {
      if (grid.isOpen(line)) {
        continue;
      }
      Reactance x = grid.reactance(line);
      reactances[line] = x.sign() * x.rest();
      boolean closesLoopOfTies =
          x.rest() < 1 / EXTREME && !tied.merge(grid.graph().from(line), grid.graph().to(line));
      if (closesLoopOfTies || x.rest() > EXTREME) {
        makeIrregular(line);
      }
    }
    List<Terms> cycles =
        grid.closedCycles().stream()
            .map(
                cycle -> {
                  Terms row = new Terms();
                  IntStream.range(0, cycle.length())
                      .forEach(step -> row.plus(cycle.sign(step), cycle.line(step)));
                  return row;
                })
            .toList();
    loops = new NormalEquations(cycles, grid.lines());
    factorise(cycles);
    forest = new Forest(grid);
  }

  /** Makes more lines irregular until it succeeds, as it does when every reactance is 1. */
  private void factorise(List<Terms> cycles) {
    int[] failed = loops.factorise(reactances, LEAST_PIVOT);
    while (failed.length > 0) {
      BitSet suspects = new BitSet();
      for (int cycle : failed) {
        Terms row = cycles.get(cycle);
        IntStream.range(0, row.size()).map(row::column).forEach(suspects::set);
      }
      boolean changed =
          makeIrregular(line -> reactances[line] < 0 && suspects.get(line))
              || makeIrregular(line -> reactances[line] < 0)
              || makeIrregular(suspects::get)
              || makeIrregular(line -> !grid.isOpen(line));
      if (!changed) {
        throw new IllegalStateException("The network's cycles are not independent");
      }
      failed = loops.factorise(reactances, LEAST_PIVOT);
    }
  }

  private boolean makeIrregular(IntPredicate test) {
    int[] lines =
        IntStream.range(0, grid.lines()).filter(test).filter(l -> !irregular.get(l)).toArray();
    Arrays.stream(lines).forEach(this::makeIrregular);
    return lines.length > 0;
  }

  private void makeIrregular(int line) {
    irregular.set(line);
    reactances[line] = 1;
  }

  Grid grid() {
    return grid;
  }

  Forest forest() {
    return forest;
  }

  /** A line's reference reactance, with its sign. */
  double reactance(int line) {
    return reactances[line];
  }

  /** The lines whose reference reactance is not their own. */
  IntStream irregular() {
    return irregular.stream();
  }

  /** R δ. In the sum δ, a term's "column" is a line. Any thread may ask. */
  double[] flowsDrivenBy(Terms offsets) {
    return loops.times(new Terms().plus(-1, offsets));
  }

  /** The diagonal entry of R: 0 for a bridge, and below 0 for any other closed line. */
  double ownResponse(int line) {
    return ownResponses.computeIfAbsent(line, key -> flowsDrivenBy(Terms.of(1, key))[key]);
  }

  /** One line's row of R. Callers must not change the array. */
  double[] response(int line) {
    if ((long) responses.size() * grid.lines() > MOST_KEPT && !responses.containsKey(line)) {
      responses.clear();
    }
    return responses.computeIfAbsent(line, key -> flowsDrivenBy(Terms.of(1, key)));
  }
}
