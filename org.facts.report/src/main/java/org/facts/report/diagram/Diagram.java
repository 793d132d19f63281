package org.facts.report.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.facts.solver.Network;
import org.facts.solver.Solution;

/**
 * An immutable picture. Draw the figures of its {@link #items} in their order, then all labels.
 *
 * @param bounds holds everything, with a margin
 * @param lines those shown, the most loaded last
 * @param buses those shown, in the network's order
 * @param legend a sample of each symbol and colour in use
 * @param links those shown
 */
public record Diagram(
    Box bounds, List<Item> lines, List<Item> buses, List<Key> legend, List<Item> links) {
  /** Copies the lists. */
  public Diagram {
    lines = List.copyOf(lines);
    buses = List.copyOf(buses);
    legend = List.copyOf(legend);
    links = List.copyOf(links);
  }

  /** A diagram without links. */
  public Diagram(Box bounds, List<Item> lines, List<Item> buses, List<Key> legend) {
    this(bounds, lines, buses, legend, List.of());
  }

  /** The lines, then the links, then the buses. */
  public Map<Mark, Item> items() {
    Map<Mark, Item> items = new LinkedHashMap<>();
    lines.forEach(item -> items.put(Mark.line(item.index()), item));
    links.forEach(item -> items.put(Mark.link(item.index()), item));
    buses.forEach(item -> items.put(Mark.bus(item.index()), item));
    return items;
  }

  /**
   * A bus, a line or a link.
   *
   * @param index into the network's buses, lines or links
   * @param centre of the bus, or halfway along the line
   * @param figures from the bottom up; the first of a line is a {@link Figure.Stroke} on its route
   * @param label touches no other label; empty where there is no room or little to say
   * @param description lines of plain text for a tooltip, the first being its title
   */
  public record Item(
      int index,
      Point centre,
      List<Figure> figures,
      List<Figure.Text> label,
      List<String> description) {}

  /** An entry of the legend. Its figures lie within 14 pixels of the origin. */
  public record Key(List<Figure> figures, String meaning) {}

  /**
   * A network without flows.
   *
   * @throws IllegalArgumentException unless the layout fits the network
   */
  public static Diagram of(Layout layout, Network network) {
    return of(layout, network, Map.of());
  }

  /** As above, and the lines with these indices stand out, each with its note. */
  public static Diagram of(Layout layout, Network network, Map<Integer, String> notes) {
    return GridMap.of(layout, network, notes).whole();
  }

  /**
   * A network with its flows, if the solution has any. The bottlenecks show their rank.
   *
   * @throws IllegalArgumentException unless the layout fits the solution's network
   */
  public static Diagram of(Layout layout, Solution solution) {
    return GridMap.of(layout, solution).whole();
  }

  /** As above, with notes on the lines with these indices in place of the ranks. */
  public static Diagram of(Layout layout, Solution solution, Map<Integer, String> notes) {
    return GridMap.of(layout, solution, notes).whole();
  }

  /** As above, with notes on any buses, lines and links. */
  public static Diagram of(Layout layout, Solution solution, Notes notes) {
    return GridMap.of(layout, solution, notes).whole();
  }
}
