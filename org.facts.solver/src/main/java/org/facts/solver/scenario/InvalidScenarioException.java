package org.facts.solver.scenario;

/** A change does not fit the network. The message is for the user. */
public final class InvalidScenarioException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int change;

  InvalidScenarioException(int change, String message) {
    super(message);
    this.change = change;
  }

  /** An index into {@link Scenario#changes()}. */
  public int change() {
    return change;
  }
}
