package org.facts.solver;

import java.util.Locale;

/** The questions that can be asked of a network. MPF ≤ IM ≤ MFF ≤ MF. */
public enum Problem {
  /** Maximum flow: capacities and limits only, without the power law. */
  MF,
  /** Maximum potential flow: every device at its nominal value. */
  MPF,
  /** Maximum FACTS flow: the best setting of the devices. */
  MFF,
  /** The paper's iterative method from its three starts: a heuristic answer to MFF. */
  IM;

  /** The word for it in files, on the command line and in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
