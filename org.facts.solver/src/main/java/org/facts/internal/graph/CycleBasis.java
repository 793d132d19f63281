package org.facts.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.solver.Line;
import org.facts.solver.Network;

/**
 * Short cycles from which every cycle of a network is a sum.
 *
 * <p>Lines are laid one at a time, outward from a bus. A line between buses that are already
 * connected closes a cycle with the shortest path laid so far. It is that cycle's first step, and
 * no earlier cycle has it, so the cycles are independent. Open lines are laid last: they belong to
 * the basis, so that it still serves when lines are opened or closed.
 */
public final class CycleBasis {
  private final Graph graph;
  private final List<Cycle> cycles = new ArrayList<>();

  /** Finds the cycles of all the network's lines. */
  public CycleBasis(Network network) {
    graph = new Graph(network, line -> true);
    Paths paths = new Paths(graph);
    DisjointSets connected = new DisjointSets(graph.buses());
    for (int line : layingOrder(network)) {
      if (!connected.merge(graph.from(line), graph.to(line))) {
        cycles.add(paths.close(line));
      }
      paths.laid.set(line);
    }
  }

  /** The cycles. */
  public List<Cycle> cycles() {
    return Collections.unmodifiableList(cycles);
  }

  /** Short cycles that span those of the closed lines of a network, which this basis fits. */
  public List<Cycle> ofClosedLines(Network network) {
    if (network.lines().stream().noneMatch(Line::open)) {
      return cycles();
    }
    return new CycleBasis(network)
        .cycles.stream().filter(cycle -> !network.lines().get(cycle.line(0)).open()).toList();
  }

  /** All the network's lines, open or not. */
  public Graph graph() {
    return graph;
  }

  /** Whether another network has the same lines between the same buses. */
  public boolean fits(Network network) {
    List<Line> lines = network.lines();
    return network.buses().size() == graph.buses()
        && lines.size() == graph.lines()
        && IntStream.range(0, lines.size())
            .allMatch(
                i -> lines.get(i).from() == graph.from(i) && lines.get(i).to() == graph.to(i));
  }

  private int[] layingOrder(Network network) {
    IntPredicate open = line -> network.lines().get(line).open();
    IntStream.Builder order = IntStream.builder();
    BitSet queued = new BitSet();
    BitSet visited = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>();
    for (int root = 0; root < graph.buses(); root = queued.nextClearBit(root)) {
      queued.set(root);
      queue.add(root);
      while (!queue.isEmpty()) {
        int bus = queue.remove();
        visited.set(bus);
        for (int line : graph.linesAt(bus)) {
          int other = graph.across(line, bus);
          if (open.test(line)) {
            continue;
          }
          if (visited.get(other)) {
            order.add(line);
          } else if (!queued.get(other)) {
            queued.set(other);
            queue.add(other);
          }
        }
      }
    }
    IntStream.range(0, graph.lines()).filter(open).forEach(order);
    return order.build().toArray();
  }

  /** Breadth-first search over the lines laid so far. */
  private static final class Paths {
    final BitSet laid = new BitSet();
    private final Graph graph;
    private final int[] seenFor;
    private final int[] arrivedBy;
    private final int[] queue;

    Paths(Graph graph) {
      this.graph = graph;
      seenFor = new int[graph.buses()];
      arrivedBy = new int[graph.buses()];
      queue = new int[graph.buses()];
      Arrays.fill(seenFor, -1);
    }

    Cycle close(int chord) {
      int start = graph.from(chord);
      int end = graph.to(chord);
      int size = 0;
      queue[size++] = start;
      seenFor[start] = chord;
      for (int head = 0; seenFor[end] != chord; head++) {
        int bus = queue[head];
        for (int line : graph.linesAt(bus)) {
          int other = graph.across(line, bus);
          if (laid.get(line) && seenFor[other] != chord) {
            seenFor[other] = chord;
            arrivedBy[other] = line;
            queue[size++] = other;
          }
        }
      }
      IntStream.Builder steps = IntStream.builder().add(chord);
      for (int bus = end; bus != start; bus = graph.across(arrivedBy[bus], bus)) {
        int line = arrivedBy[bus];
        steps.add(graph.from(line) == bus ? line : ~line);
      }
      return new Cycle(steps.build().toArray());
    }
  }
}
