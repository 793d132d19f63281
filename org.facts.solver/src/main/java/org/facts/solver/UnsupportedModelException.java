package org.facts.solver;

/** The network cannot be put in the form that was asked for. The message says what to change. */
public final class UnsupportedModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message for the user. */
  public UnsupportedModelException(String message) {
    super(message);
  }
}
