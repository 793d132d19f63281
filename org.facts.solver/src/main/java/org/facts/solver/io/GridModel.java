package org.facts.solver.io;

import java.util.Locale;

/** How much of a file's equipment a reader takes. */
public enum GridModel {
  /** Buses and lines alone, as in the paper. The default for a MATPOWER case. */
  BASIC,
  /**
   * Also links, phase shifters' ranges, angle limits, emergency capacities and the other equipment
   * that the format has. The default for every other format.
   */
  FULL;

  /** The word that users write: {@code basic} or {@code full}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
