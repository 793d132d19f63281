package org.facts.report.internal.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Lays out a connected graph of any size. Neighbours merge until {@link Stress} can place what is
 * left; then each merge is undone, and springs put the details right.
 */
final class Multilevel {
  /** The most vertices that go to {@link Stress} at once. */
  static final int DIRECT = 320;

  private static final double REACH = 2.5;
  private static final int STEPS = 90;

  private Multilevel() {}

  static Positions of(Graph graph) {
    if (graph.size() == 1) {
      return new Positions(1);
    }
    if (graph.size() <= DIRECT) {
      return Stress.of(graph);
    }
    int[] group = new int[graph.size()];
    int groups = merge(graph, group);
    Positions coarse = of(graph.contracted(group, groups));
    coarse.scale(Math.sqrt((double) graph.size() / groups) * (groups <= DIRECT ? 1.5 : 1));
    int[] members = new int[groups];
    Random random = new Random(1);
    Positions at = new Positions(graph.size());
    for (int v = 0; v < graph.size(); v++) {
      // The members of a group start on a spiral, so that even the leaves of a hub are apart.
      double radius = 0.4 * Math.sqrt(members[group[v]]);
      double angle =
          Geography.GOLDEN_ANGLE * members[group[v]]++ + random.nextDouble() / 100 + group[v];
      at.x[v] = coarse.x[group[v]] + radius * StrictMath.cos(angle);
      at.y[v] = coarse.y[group[v]] + radius * StrictMath.sin(angle);
    }
    for (int step = 0; step < STEPS; step++) {
      relax(graph, at, 0.03 + 0.9 * (1 - (double) step / STEPS) * (1 - (double) step / STEPS));
    }
    return at;
  }

  /** Joins each vertex to its least busy neighbour, which at least halves their number. */
  private static int merge(Graph graph, int[] group) {
    Arrays.fill(group, -1);
    int groups = 0;
    Comparator<Integer> byDegree = Comparator.comparingInt(graph::degree);
    Comparator<Integer> freeFirst = Comparator.comparing(w -> group[w] >= 0);
    for (int v : IntStream.range(0, graph.size()).boxed().sorted(byDegree).toList()) {
      if (group[v] < 0) {
        int partner =
            Arrays.stream(graph.neighbours(v))
                .boxed()
                .min(freeFirst.thenComparing(byDegree))
                .orElseThrow();
        if (group[partner] < 0) {
          group[partner] = groups++;
        }
        group[v] = group[partner];
      }
    }
    return groups;
  }

  /** Edges pull, vertices within reach push, and none moves further than {@code limit}. */
  private static void relax(Graph graph, Positions at, double limit) {
    double[] fx = new double[graph.size()];
    double[] fy = new double[graph.size()];
    NearPairs.within(
        REACH,
        at,
        (v, w, dx, dy, distance) -> {
          double push = 1.2 * (1 / distance - 1 / REACH) / distance;
          fx[v] += push * dx;
          fy[v] += push * dy;
          fx[w] -= push * dx;
          fy[w] -= push * dy;
        });
    for (int v = 0; v < graph.size(); v++) {
      for (int w : graph.neighbours(v)) {
        // The pull levels off, or long lines would crush the middle of the grid.
        double pull = 1 / (1 + at.distance(v, w) / 4);
        fx[v] += pull * (at.x[w] - at.x[v]);
        fy[v] += pull * (at.y[w] - at.y[v]);
      }
      double force = Math.sqrt(fx[v] * fx[v] + fy[v] * fy[v]);
      double share = Math.min(0.6, limit / Math.max(force, 1e-9));
      at.x[v] += share * fx[v];
      at.y[v] += share * fy[v];
    }
  }
}
