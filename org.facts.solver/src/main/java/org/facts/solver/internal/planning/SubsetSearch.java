package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.planning.Stages.Stage;
import org.facts.solver.internal.search.Solve;

/**
 * The exact search for a few repairs. A step's value depends only on the set of repairs made, so an
 * order is a path through the subsets. Each subset has a bound, and the path with the greatest sum
 * of them gives a bound on every order. The subsets on that path get tighter bounds, first from
 * their relaxation and then by being solved, until the longest path holds only solved ones.
 */
final class SubsetSearch {
  /** The most repairs. Beyond that, finding the longest path takes longer than solving it. */
  static final int MOST_REPAIRS = 16;

  private final RepairProblem problem;
  private final Stages stages;
  private final RepairRelaxation relaxation;
  private final BestOrder best;
  private final Stage damaged;
  private final int[] lines;

  /** By subset, in which bit i says that {@code lines[i]} is repaired. */
  private final double[] bounds;

  private final double[] values;
  private final double[] longest;
  private final BitSet relaxed = new BitSet();
  private final BitSet solved = new BitSet();

  SubsetSearch(
      RepairProblem problem,
      Stages stages,
      RepairRelaxation relaxation,
      BestOrder best,
      Stage damaged) {
    this.problem = problem;
    this.stages = stages;
    this.relaxation = relaxation;
    this.best = best;
    this.damaged = damaged;
    lines = problem.lost().stream().toArray();
    bounds = new double[1 << lines.length];
    Arrays.setAll(bounds, subset -> best.stepBound(Integer.bitCount(subset)));
    values = new double[bounds.length];
    longest = new double[bounds.length];
  }

  void run(Deadline deadline) {
    boolean exhausted = false;
    while (!exhausted && !deadline.passed()) {
      List<Integer> path = longestPath();
      best.proveSum(longest[bounds.length - 1]);
      if (best.status().isProven()) {
        return;
      }
      exhausted = path.stream().allMatch(solved::get);
      if (!relax(path, deadline)) {
        solve(path, deadline);
      }
    }
  }

  /** The subsets after each step of the order with the greatest sum of bounds. */
  private List<Integer> longestPath() {
    for (int subset = 1; subset < bounds.length; subset++) {
      double before = longest[bestBefore(subset)];
      boolean infeasible = Math.min(before, bounds[subset]) == NEGATIVE_INFINITY;
      longest[subset] = infeasible ? NEGATIVE_INFINITY : before + bounds[subset];
    }
    List<Integer> path = new ArrayList<>();
    for (int subset = bounds.length - 1; subset != 0; subset = bestBefore(subset)) {
      path.add(0, subset);
    }
    return path;
  }

  private int bestBefore(int subset) {
    int chosen = subset ^ Integer.lowestOneBit(subset);
    for (int rest = chosen; rest != 0; rest ^= Integer.lowestOneBit(rest)) {
      int other = subset ^ Integer.lowestOneBit(rest);
      chosen = longest[other] > longest[chosen] ? other : chosen;
    }
    return chosen;
  }

  /**
   * Bounds the subsets of a path by their relaxations, and tells whether any needed it. One that a
   * single LP solves is skipped.
   */
  private boolean relax(List<Integer> path, Deadline deadline) {
    List<Integer> open =
        path.stream()
            .filter(subset -> !relaxed.get(subset) && problem.hasDirections(lost(subset)))
            .toList();
    for (int subset : open) {
      relaxed.set(subset);
      bounds[subset] = Math.min(bounds[subset], relaxation.bound(lost(subset), deadline));
    }
    return !open.isEmpty();
  }

  /** Only the best order's states are kept, so those of a better one are found again. */
  private void solve(List<Integer> path, Deadline deadline) {
    List<Integer> earlier = path.stream().filter(solved::get).toList();
    path.stream().filter(subset -> !solved.get(subset)).forEach(subset -> solve(subset, deadline));
    if (StepSum.of(path.stream().mapToDouble(subset -> values[subset])).exceeds(best.total())) {
      earlier.forEach(subset -> solve(subset, deadline));
    }
    best.offer(
        IntStream.range(0, path.size())
            .map(step -> path.get(step) ^ (step == 0 ? 0 : path.get(step - 1)))
            .mapToObj(bit -> lines[Integer.numberOfTrailingZeros(bit)])
            .toList());
  }

  private void solve(int subset, Deadline deadline) {
    BitSet lost = lost(subset);
    best.learn(stages.solveFrom(damaged, lost, deadline));
    if (problem.hasDirections(lost) && !deadline.passed()) {
      SolveOptions options =
          problem
              .withDevices()
              .subproblemOptions(deadline.remaining() / lines.length)
              .withoutBottlenecks();
      Solve solve = new Solve(problem.network(lost), Problem.MFF, options);
      best.learn(lost, BoundedValue.of(solve.supply(), problem.unit()));
    }
    solved.set(subset);
    values[subset] = best.withDevices(lost).value();
    bounds[subset] = Math.min(bounds[subset], best.withDevices(lost).bound());
  }

  private BitSet lost(int subset) {
    BitSet lost = new BitSet();
    IntStream.range(0, lines.length).forEach(i -> lost.set(lines[i], (subset >> i & 1) == 0));
    return lost;
  }
}
