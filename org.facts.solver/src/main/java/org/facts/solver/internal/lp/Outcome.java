package org.facts.solver.internal.lp;

/** How an engine's run ended. */
public enum Outcome {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  /** The deadline passed. */
  STOPPED,
  /** The engine lost its way numerically. Nothing follows from the run. */
  FAILED
}
