package org.facts.dsl.ide;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Syntax;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;

/**
 * A line or a link, which are named, opened and renamed alike.
 *
 * @param index among those of its kind
 */
record Connection(Kind kind, int index, String name, int from, int to, boolean open) {
  /** The lines, and then the links. */
  static List<Connection> allOf(Network network) {
    return Stream.concat(
            IntStream.range(0, network.lines().size()).mapToObj(i -> of(network, Kind.LINE, i)),
            IntStream.range(0, network.links().size()).mapToObj(i -> of(network, Kind.LINK, i)))
        .toList();
  }

  static Connection of(Network network, Kind kind, int index) {
    if (kind == Kind.LINK) {
      Link link = network.links().get(index);
      return new Connection(kind, index, link.name(), link.from(), link.to(), link.open());
    }
    Line line = network.lines().get(index);
    return new Connection(kind, index, line.name(), line.from(), line.to(), line.open());
  }

  static boolean isOne(Kind kind) {
    return kind == Kind.LINE || kind == Kind.LINK;
  }

  boolean endsAt(int bus) {
    return from == bus || to == bus;
  }

  /** How a scenario refers to it. */
  String reference(Network network) {
    return kind == Kind.LINK
        ? Syntax.linkReference(network, index)
        : Syntax.lineReference(network, index);
  }
}
