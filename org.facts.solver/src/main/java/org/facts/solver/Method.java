package org.facts.solver;

import java.util.Locale;

/** How MFF is solved. The other problems ignore it. */
public enum Method {
  /** Local search, then proof with the tight formulation until the gap or the time limit is met. */
  TIGHT,
  /** Local search and the bound of one relaxation, without branching. */
  FAST,
  /** The paper's Model 1 as written, with no starting solution. */
  MODEL1,
  /** The paper's Model 1, started from the iterative method's answer. */
  MODEL1_IM;

  /** Whether it hands the paper's Model 1 to an engine's own branch and bound. */
  public boolean isModelOne() {
    return this == MODEL1 || this == MODEL1_IM;
  }

  /** The word for it on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
