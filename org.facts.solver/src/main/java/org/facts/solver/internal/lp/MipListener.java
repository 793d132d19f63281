package org.facts.solver.internal.lp;

/** Hears of a branch and bound as it goes. It must not call an engine. */
public interface MipListener {
  /** A better integer solution, as the value of each column. */
  void found(double[] values);

  /** A proven limit on the objective. */
  void proved(double bound);
}
