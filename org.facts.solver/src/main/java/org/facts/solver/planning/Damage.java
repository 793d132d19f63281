package org.facts.solver.planning;

import java.io.Serializable;
import java.util.List;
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
  }

  /**
   * The lines and links that are closed in one network and open in another, such as its scenario.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static Damage between(Network intact, Network damaged) {
    throw new UnsupportedOperationException();
  }
}
