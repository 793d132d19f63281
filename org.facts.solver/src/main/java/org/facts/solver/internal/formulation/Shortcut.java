package org.facts.solver.internal.formulation;

/**
 * A piece of reasoning that holds in the paper's model and that other equipment can make false. It
 * would then give a wrong bound, which the verifier cannot notice. So a shortcut is taken only
 * where every {@link Part} of the network allows it.
 */
public enum Shortcut {
  /**
   * Only the power law restricts the angles. A line between two islands can then be closed without
   * carrying anything, once the angles of one island are moved to fit.
   */
  FREE_ANGLES,
  /**
   * All else that restricts the angles is {@link Grid#angleLimit}, across one closed line each.
   * Those beyond a bridge without such a limit can move freely: a device there gains nothing, and
   * opening it only loses. And the longest path limits every angle difference that is needed.
   */
  LOCAL_ANGLES,
  /** Lemmas 3.2 and 3.3: any flow that runs round no cycle can be given angles, in wide ranges. */
  MAXIMUM_FLOW_LEMMAS,
  /** The objective is the load served, by priority, so a limit on the supply gives a bound. */
  OBJECTIVE_IS_LOAD
}
