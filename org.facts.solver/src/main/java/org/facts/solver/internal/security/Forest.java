package org.facts.solver.internal.security;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.internal.graph.DisjointSets;
import org.facts.internal.graph.Graph;
import org.facts.solver.internal.formulation.Grid;

/** A spanning forest of the stiffest closed lines, so that rounding falls on the weakest. */
final class Forest {
  private final Graph graph;
  private final double degrees;

  /** The buses but the roots, each after its parent, and the line that leads to each. */
  private final int[] buses;

  private final int[] lines;

  Forest(Grid grid) {
    degrees = grid.units().degrees(grid.network());
    DisjointSets joined = new DisjointSets(grid.buses());
    BitSet chosen = new BitSet();
    IntStream.range(0, grid.lines())
        .filter(line -> !grid.isOpen(line))
        .boxed()
        .sorted(Comparator.comparingDouble(line -> grid.reactance(line).rest()))
        .forEachOrdered(
            line -> chosen.set(line, joined.merge(grid.graph().from(line), grid.graph().to(line))));
    graph = new Graph(grid.network(), chosen::get);
    buses = new int[chosen.cardinality()];
    lines = new int[buses.length];
    BitSet reached = new BitSet();
    int size = 0;
    for (int root = 0; root < grid.buses(); root = reached.nextClearBit(root)) {
      reached.set(root);
      for (int next = size, bus = root; bus >= 0; bus = next < size ? buses[next++] : -1) {
        for (int line : graph.linesAt(bus)) {
          int other = graph.across(line, bus);
          if (!reached.get(other)) {
            reached.set(other);
            buses[size] = other;
            lines[size++] = line;
          }
        }
      }
    }
  }

  /** The buses' angles in degrees, from the lines' angle differences in model units. */
  double[] angles(IntToDoubleFunction difference) {
    double[] angle = new double[graph.buses()];
    for (int i = 0; i < buses.length; i++) {
      int line = lines[i];
      angle[buses[i]] =
          angle[graph.across(line, buses[i])]
              + graph.leaving(line, buses[i]) * degrees * difference.applyAsDouble(line);
    }
    return angle;
  }
}
