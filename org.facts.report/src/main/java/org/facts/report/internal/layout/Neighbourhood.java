package org.facts.report.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/** The vertices nearest to some centres. */
public final class Neighbourhood {
  private Neighbourhood() {}

  /**
   * The centres and what is nearest to them, up to {@code size} vertices, in ascending order. The
   * centres take turns, so that one hub cannot use up the room of the others.
   */
  public static int[] of(Graph graph, Collection<Integer> centres, int size) {
    BitSet chosen = new BitSet();
    List<Deque<Integer>> frontiers = new ArrayList<>();
    for (int centre : centres) {
      chosen.set(centre);
      frontiers.add(new ArrayDeque<>());
      extend(frontiers.get(frontiers.size() - 1), graph, centre);
    }
    int count = chosen.cardinality();
    while (count < size && !frontiers.isEmpty()) {
      for (Deque<Integer> frontier : frontiers) {
        while (!frontier.isEmpty() && chosen.get(frontier.getFirst())) {
          frontier.removeFirst();
        }
        if (count < size && !frontier.isEmpty()) {
          int next = frontier.removeFirst();
          chosen.set(next);
          count++;
          extend(frontier, graph, next);
        }
      }
      frontiers.removeIf(Deque::isEmpty);
    }
    return chosen.stream().toArray();
  }

  private static void extend(Deque<Integer> frontier, Graph graph, int vertex) {
    for (int neighbour : graph.neighbours(vertex)) {
      frontier.addLast(neighbour);
    }
  }
}
