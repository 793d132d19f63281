package org.facts.dsl.ide;

/** A rename that cannot be made. The message tells the user why. */
public final class RenameException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Takes the message for the user. */
  public RenameException(String message) {
    super(message);
  }
}
