package org.facts.solver;

/** The engine that was asked for is not on this machine. The message says how to get it. */
public final class EngineUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message for the user. */
  public EngineUnavailableException(String message) {
    super(message);
  }
}
