package org.facts.solver.security;

import java.io.Serializable;
import java.util.List;

/**
 * The loss of one line, and the state of a secure network after it. All lines are indices into the
 * network's lines, in rising order.
 *
 * @param line the line that is lost
 * @param binds whether this outage holds the secure value back
 * @param settings the settings to switch to, for the lines where they differ from the intact state
 * @param congested the lines that then carry their emergency capacity, without the bridges, whose
 *     flows no outage changes
 * @param atAngleLimit the lines that are then at their angle limit
 */
public record Outage(
    int line,
    boolean binds,
    List<Setting> settings,
    List<Integer> congested,
    List<Integer> atAngleLimit)
    implements Serializable {
  /** Copies the lists. */
  public Outage {
    settings = List.copyOf(settings);
    congested = List.copyOf(congested);
    atAngleLimit = List.copyOf(atAngleLimit);
  }
}
