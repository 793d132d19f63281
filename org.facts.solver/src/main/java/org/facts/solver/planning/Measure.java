package org.facts.solver.planning;

/** What a plan does to the lines that it chooses. */
public enum Measure {
  /** Each gets a device. */
  PLACE,
  /** Each is opened. */
  OPEN,
  /** Each has its devices set away from rest, while all others rest. */
  MOVE
}
