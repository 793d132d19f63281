package org.facts.solver;

import java.util.Locale;

/** The file formats in which a model can go to another solver. */
public enum ModelFormat {
  /** lp_solve's LP format. */
  LP,
  /** Free MPS. */
  MPS;

  /** The word for it on the command line, and its file extension. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
