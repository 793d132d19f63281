package org.facts.dsl.ui.worker;

/** A task has no result: it was refused, or its process died. The message is for the user. */
public final class TaskFailedException extends Exception {
  private static final long serialVersionUID = 1L;

  TaskFailedException(String message) {
    super(message);
  }
}
