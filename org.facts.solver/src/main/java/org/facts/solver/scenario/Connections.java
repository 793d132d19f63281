package org.facts.solver.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;

/**
 * The lines and links of a {@link Draft}, which are named, opened and closed alike. They are
 * numbered together, the lines first.
 */
final class Connections {
  private final List<Line> lines;
  private final List<Link> links;
  private final BitSet opened = new BitSet();

  Connections(Network original) {
    lines = new ArrayList<>(original.lines());
    links = new ArrayList<>(original.links());
  }

  /** The network with these lines and links. */
  Network in(Network network) {
    Network changed = network.withLines(lines);
    return links.isEmpty() ? changed : changed.withLinks(links);
  }

  IntStream all() {
    return IntStream.range(0, lines.size() + links.size());
  }

  int[] linesWhere(Predicate<Line> test) {
    return IntStream.range(0, lines.size()).filter(i -> test.test(lines.get(i))).toArray();
  }

  boolean isLine(int index) {
    return index < lines.size();
  }

  String name(int index) {
    return isLine(index) ? lines.get(index).name() : link(index).name();
  }

  boolean isOpen(int index) {
    return isLine(index) ? lines.get(index).open() : link(index).open();
  }

  boolean endsAtAny(int index, BitSet buses) {
    return isLine(index)
        ? buses.get(lines.get(index).from()) || buses.get(lines.get(index).to())
        : buses.get(link(index).from()) || buses.get(link(index).to());
  }

  void open(int index) {
    if (!isOpen(index)) {
      opened.set(index);
    }
    change(index, Line::opened, Link::opened);
  }

  void close(int index) {
    opened.clear(index);
    change(index, Line::closed, Link::closed);
  }

  void changeLine(int index, UnaryOperator<Line> change) {
    lines.set(index, change.apply(lines.get(index)));
  }

  /** The names of those that were opened here, and are still open. */
  List<String> opened() {
    return opened.stream().mapToObj(this::name).toList();
  }

  /** The effect on these connections and buses. */
  Scenario.Effect effect(BitSet connections, BitSet buses) {
    return new Scenario.Effect(
        connections.stream().filter(this::isLine).boxed().toList(),
        buses.stream().boxed().toList(),
        connections.stream()
            .map(index -> index - lines.size())
            .filter(i -> i >= 0)
            .boxed()
            .toList());
  }

  private Link link(int index) {
    return links.get(index - lines.size());
  }

  private void change(int index, UnaryOperator<Line> ofLine, UnaryOperator<Link> ofLink) {
    if (isLine(index)) {
      changeLine(index, ofLine);
    } else {
      links.set(index - lines.size(), ofLink.apply(link(index)));
    }
  }
}
