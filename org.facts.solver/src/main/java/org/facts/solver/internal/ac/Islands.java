package org.facts.solver.internal.ac;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.facts.internal.graph.DisjointSets;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;

/**
 * The parts of a network that lines hold together, and which of them are energised: those that have
 * both generation and demand, in themselves or over links.
 */
final class Islands {
  private final Network network;

  /** For each bus, the first bus of its island. */
  private final int[] first;

  private final BitSet energised = new BitSet();

  /** Takes the buses whose islands are switched off whatever they have. */
  Islands(Network network, BitSet switchedOff) {
    this.network = network;
    int count = network.buses().size();
    DisjointSets joined = new DisjointSets(count);
    network.lines().stream()
        .filter(Islands::conducts)
        .forEach(line -> joined.merge(line.from(), line.to()));
    int[] firstOfSet = new int[count];
    for (int bus = count - 1; bus >= 0; bus--) {
      firstOfSet[joined.find(bus)] = bus;
    }
    first = new int[count];
    Arrays.setAll(first, bus -> firstOfSet[joined.find(bus)]);

    BitSet off = new BitSet();
    switchedOff.stream().forEach(bus -> off.set(first[bus]));
    for (Link link : network.links()) {
      if (!link.open() && !off.get(first[link.from()]) && !off.get(first[link.to()])) {
        joined.merge(link.from(), link.to());
      }
    }
    BitSet generating = new BitSet();
    BitSet demanding = new BitSet();
    for (int bus = 0; bus < count; bus++) {
      if (network.buses().get(bus).generation() > 0) {
        generating.set(joined.find(bus));
      }
      if (network.buses().get(bus).demand() > 0) {
        demanding.set(joined.find(bus));
      }
    }
    for (int bus = 0; bus < count; bus++) {
      int group = joined.find(bus);
      energised.set(bus, generating.get(group) && demanding.get(group) && !off.get(first[bus]));
    }
  }

  /** Whether a line is closed, and has or can be given a susceptance other than 0. */
  static boolean conducts(Line line) {
    return line.isDevice() || (!line.open() && line.susceptance().nominal() != 0);
  }

  boolean isEnergised(int bus) {
    return energised.get(bus);
  }

  /** The first bus of this one's island, from which its angles count. */
  int firstBus(int bus) {
    return first[bus];
  }

  /** The first bus of the energised island whose demand is worth the most, or −1. */
  int main() {
    double[] worth = new double[first.length];
    energised.stream()
        .forEach(
            bus -> worth[first[bus]] += network.priority(bus) * network.buses().get(bus).demand());
    return IntStream.range(0, first.length)
        .filter(bus -> energised.get(bus) && first[bus] == bus)
        .boxed()
        .max(Comparator.comparingDouble(bus -> worth[bus]))
        .orElse(-1);
  }
}
