package org.facts.cli;

/** What the process returns. Scripts rely on these values. */
final class ExitStatus {
  static final int OK = 0;
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;

  /** Infeasible, unbounded, or no answer in time. */
  static final int NO_ANSWER = 3;

  static final int FAULT = 4;

  private ExitStatus() {}
}
