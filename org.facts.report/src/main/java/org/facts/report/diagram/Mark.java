package org.facts.report.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.solver.Network;
import org.facts.solver.ac.AcLimit;

/**
 * A bus, a line or a link.
 *
 * @param index into the network's buses, lines or links
 */
public record Mark(Kind kind, int index) {
  /** What a mark stands for. */
  public enum Kind {
    BUS,
    LINE,
    LINK;

    /** Such as "bus". */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The bus with this index. */
  public static Mark bus(int index) {
    return new Mark(Kind.BUS, index);
  }

  /** The line with this index. */
  public static Mark line(int index) {
    return new Mark(Kind.LINE, index);
  }

  /** The link with this index. */
  public static Mark link(int index) {
    return new Mark(Kind.LINK, index);
  }

  /** What an AC limit or violation of this kind and index belongs to. */
  public static Mark of(AcLimit.Kind limit, int index) {
    return switch (limit.element()) {
      case BUS -> bus(index);
      case LINE -> line(index);
      case LINK -> link(index);
    };
  }

  /** The buses of a network, then its lines, then its links. */
  public static List<Mark> all(Network network) {
    return Stream.of(
            IntStream.range(0, network.buses().size()).mapToObj(Mark::bus),
            IntStream.range(0, network.lines().size()).mapToObj(Mark::line),
            IntStream.range(0, network.links().size()).mapToObj(Mark::link))
        .flatMap(marks -> marks)
        .toList();
  }

  /** The lines and links of a network that have these names, in that order. */
  public static List<Mark> named(Network network, List<String> names) {
    Map<String, Mark> marks = new HashMap<>();
    all(network).stream().filter(it -> !it.isBus()).forEach(it -> marks.put(it.name(network), it));
    return names.stream().map(name -> Objects.requireNonNull(marks.get(name), name)).toList();
  }

  /** Whether it is a line, and neither a bus nor a link. */
  public boolean isLine() {
    return kind == Kind.LINE;
  }

  /** Whether it is a bus. */
  public boolean isBus() {
    return kind == Kind.BUS;
  }

  /** Its name in a network. */
  public String name(Network network) {
    return switch (kind) {
      case BUS -> network.buses().get(index).name();
      case LINE -> network.lines().get(index).name();
      case LINK -> network.links().get(index).name();
    };
  }

  /** The index of a bus, or those of the first and the second bus of a line or link. */
  public List<Integer> buses(Network network) {
    return switch (kind) {
      case BUS -> List.of(index);
      case LINE -> List.of(network.lines().get(index).from(), network.lines().get(index).to());
      case LINK -> List.of(network.links().get(index).from(), network.links().get(index).to());
    };
  }

  /** Such as "line12", which is also how a page refers to it. */
  @Override
  public String toString() {
    return kind.word() + index;
  }
}
