package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.facts.dsl.Occurrence.Kind;
import org.facts.solver.Network;

/** The parts into which the closed lines and links join the buses of a network. */
final class Islands {
  private final Network network;
  private final int[] parent;
  private final int[] size;

  Islands(Network network) {
    this.network = network;
    parent = IntStream.range(0, network.buses().size()).toArray();
    size = IntStream.generate(() -> 1).limit(parent.length).toArray();
    for (Connection line : Connection.allOf(network)) {
      int from = island(line.from());
      int to = island(line.to());
      if (!line.open() && from != to) {
        int larger = size[from] >= size[to] ? from : to;
        int smaller = larger == from ? to : from;
        parent[smaller] = larger;
        size[larger] += size[smaller];
      }
    }
  }

  /**
   * The buses of the islands that these open lines and links would join, but for the largest
   * island.
   */
  List<Integer> cutOffBy(List<Integer> lines, List<Integer> links) {
    List<Connection> open = new ArrayList<>();
    lines.forEach(index -> open.add(Connection.of(network, Kind.LINE, index)));
    links.forEach(index -> open.add(Connection.of(network, Kind.LINK, index)));
    Set<Integer> parted = new HashSet<>();
    for (Connection line : open) {
      if (island(line.from()) != island(line.to())) {
        parted.addAll(List.of(island(line.from()), island(line.to())));
      }
    }
    parted.stream().max(Comparator.comparingInt(island -> size[island])).ifPresent(parted::remove);
    return IntStream.range(0, parent.length)
        .filter(bus -> parted.contains(island(bus)))
        .boxed()
        .toList();
  }

  /** The bus that stands for the island of this one. */
  private int island(int bus) {
    int root = bus;
    while (parent[root] != root) {
      root = parent[root];
    }
    return root;
  }
}
