package org.facts.solver;

import java.util.Locale;

/** The program that solves the LP and MIP models. */
public enum Engine {
  /** lp_solve for small models where it is installed and finishes at once; otherwise HiGHS. */
  AUTO,
  /** The system's lp_solve 5.5 library. */
  LP_SOLVE,
  /** The embedded HiGHS. */
  HIGHS;

  /** The word for it on the command line and in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
