package org.facts.dsl.internal.compile;

import java.util.HashMap;
import java.util.Map;
import org.facts.dsl.internal.syntax.Names;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;

/**
 * The names of a network's lines and links, given as {@link org.facts.solver.NetworkBuilder} gives
 * them.
 */
public final class LineNames {
  private final Map<String, Integer> indices = new HashMap<>();

  /**
   * The number of lines so far between two buses. To save memory, a pair is left out while its only
   * line has the name {@code a-b}.
   */
  private final Map<String, Integer> linesPerPair = new HashMap<>();

  /** The pair that {@link #next} last met for the first time, until {@link #add} is called. */
  private String uncounted = "";

  /** How a scenario refers to a line. */
  public static String reference(Network network, Line line) {
    return reference(network, line.name(), line.from(), line.to());
  }

  /** How a scenario refers to a link. */
  public static String reference(Network network, Link link) {
    return reference(network, link.name(), link.from(), link.to());
  }

  private static String reference(Network network, String name, int fromBus, int toBus) {
    String from = network.buses().get(fromBus).name();
    String to = network.buses().get(toBus).name();
    String pair = from + "-" + to;
    if (name.startsWith(pair) && name.substring(pair.length()).matches("(#[1-9]\\d{0,8})?")) {
      return Names.spell(from) + "-" + Names.spell(to) + name.substring(pair.length());
    }
    return name.matches("(?i)all|bus") ? Names.quote(name) : Names.spell(name);
  }

  /**
   * The name of the next line from one bus to another, if it has no label. Call it for a labelled
   * line too, which also takes a number.
   */
  public String next(String from, String to) {
    String pair = from + "-" + to;
    if (!indices.containsKey(pair) && !linesPerPair.containsKey(pair)) {
      uncounted = pair;
      return pair;
    }
    String name;
    do {
      name = pair + "#" + linesPerPair.merge(pair, 2, (count, first) -> count + 1);
    } while (indices.containsKey(name));
    return name;
  }

  /** Gives the next line this name, and tells whether it was free. */
  public boolean add(String name) {
    if (!uncounted.isEmpty() && !uncounted.equals(name)) {
      linesPerPair.put(uncounted, 1);
    }
    uncounted = "";
    return indices.putIfAbsent(name, indices.size()) == null;
  }

  /** How many names were added before this one, or -1. */
  int positionOf(String name) {
    return indices.getOrDefault(name, -1);
  }
}
