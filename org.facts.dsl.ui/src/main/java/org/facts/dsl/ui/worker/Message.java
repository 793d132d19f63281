package org.facts.dsl.ui.worker;

/**
 * The protocol. The parent sends Start and perhaps Cancel. The child sends any number of Report,
 * then one Done or Failed, and waits for the next Start.
 */
sealed interface Message {
  /** Begins a task. */
  record Start(Task<?, ?> task) implements Message {}

  /** Asks the running task for the best that it has. Without one it means nothing. */
  record Cancel() implements Message {}

  /** The progress of the task. */
  record Report(Object progress) implements Message {}

  /** The result of the task. */
  record Done(Object result) implements Message {}

  /** Why the task has no result, in the user's words. */
  record Failed(String reason) implements Message {}
}
