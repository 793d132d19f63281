package org.facts.solver.internal.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.internal.graph.DisjointSets;
import org.facts.internal.graph.Graph;
import org.facts.solver.Line;
import org.facts.solver.LineState;
import org.facts.solver.Network;

/**
 * The angles that flows and susceptances imply, along a spanning forest. The forest takes the
 * stiffest lines, so that rounding ends up on lines where it stands for the least power.
 */
final class Angles {
  private Angles() {}

  /**
   * In degrees, with 0 at the first bus of each island.
   *
   * @param across gives the angle across a closed line
   */
  static double[] of(Network network, List<LineState> states, IntToDoubleFunction across) {
    Graph forest = forest(network, states);
    double[] angles = new double[forest.buses()];
    BitSet known = new BitSet();
    int[] stack = new int[angles.length];
    for (int root = 0; root < angles.length; root = known.nextClearBit(root)) {
      known.set(root);
      int size = 0;
      stack[size++] = root;
      while (size > 0) {
        int bus = stack[--size];
        for (int line : forest.linesAt(bus)) {
          int other = forest.across(line, bus);
          if (!known.get(other)) {
            known.set(other);
            angles[other] = angles[bus] - forest.leaving(line, bus) * across.applyAsDouble(line);
            stack[size++] = other;
          }
        }
      }
    }
    return angles;
  }

  private static Graph forest(Network network, List<LineState> states) {
    // The bits of a float that is 0 or more sort as it does; the line's index rides below them.
    long[] order =
        IntStream.range(0, states.size())
            .filter(line -> states.get(line).susceptance().isPresent())
            .mapToLong(
                line ->
                    ((long)
                                Float.floatToIntBits(
                                    (float) Math.abs(states.get(line).susceptance().orElseThrow()))
                            << 32)
                        | line)
            .toArray();
    Arrays.sort(order);
    DisjointSets connected = new DisjointSets(network.buses().size());
    BitSet chosen = new BitSet();
    for (int i = order.length - 1; i >= 0; i--) {
      int index = (int) order[i];
      Line line = network.lines().get(index);
      chosen.set(index, connected.merge(line.from(), line.to()));
    }
    return new Graph(network, chosen::get);
  }
}
