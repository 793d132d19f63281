package org.facts.solver.planning;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;

/**
 * In which order should the lost lines and links be closed, so that the most is served on the way?
 *
 * @param network the damaged network, in which they are open
 * @param lost their names
 */
public record Damage(Network network, List<String> lost) implements Serializable {
  /** Checks that something is lost, and that each name is that of an open line or link. */
  public Damage {
    lost = lost.stream().distinct().toList();
    if (lost.isEmpty()) {
      throw new IllegalArgumentException("No line or link is lost, so there is nothing to repair");
    }
    Set<String> open = Set.copyOf(names(network, true));
    for (String name : lost) {
      if (!open.contains(name)) {
        throw new IllegalArgumentException(
            names(network, false).contains(name)
                ? name + " is closed, so it needs no repair"
                : "The network has no line or link named " + name);
      }
    }
  }

  /**
   * The lines and links that are closed in one network and open in another, such as its scenario.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static Damage between(Network intact, Network damaged) {
    Set<String> closed = Set.copyOf(names(intact, false));
    return new Damage(damaged, names(damaged, true).stream().filter(closed::contains).toList());
  }

  private static List<String> names(Network network, boolean open) {
    return Stream.concat(
            network.lines().stream().filter(line -> line.open() == open).map(Line::name),
            network.links().stream().filter(link -> link.open() == open).map(Link::name))
        .toList();
  }
}
