package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.facts.dsl.Occurrence.Kind;
import org.facts.internal.graph.DisjointSets;
import org.facts.solver.Network;

/** The parts into which the closed lines and links join the buses of a network. */
final class Islands {
  private final Network network;
  private final DisjointSets islands;
  private final int[] size;

  Islands(Network network) {
    this.network = network;
    size = new int[network.buses().size()];
    islands = new DisjointSets(size.length);
    for (Connection line : Connection.allOf(network)) {
      if (!line.open()) {
        islands.merge(line.to(), line.from());
      }
    }
    for (int bus = 0; bus < size.length; bus++) {
      size[islands.find(bus)]++;
    }
  }

  /** The buses of all but the largest of the islands that these open lines and links would join. */
  List<Integer> cutOffBy(List<Integer> lines, List<Integer> links) {
    List<Connection> open = new ArrayList<>();
    lines.forEach(index -> open.add(Connection.of(network, Kind.LINE, index)));
    links.forEach(index -> open.add(Connection.of(network, Kind.LINK, index)));
    Set<Integer> parted = new HashSet<>();
    for (Connection line : open) {
      if (islands.find(line.from()) != islands.find(line.to())) {
        parted.addAll(List.of(islands.find(line.from()), islands.find(line.to())));
      }
    }
    parted.stream().max(Comparator.comparingInt(island -> size[island])).ifPresent(parted::remove);
    return IntStream.range(0, size.length)
        .filter(bus -> parted.contains(islands.find(bus)))
        .boxed()
        .toList();
  }
}
