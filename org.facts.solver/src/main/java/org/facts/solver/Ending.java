package org.facts.solver;

import java.util.Locale;

/** Why a solve ended. {@link Status} says what it had found by then. */
public enum Ending {
  /** The method ran to its end: with a proof, or as a heuristic that has nothing left to try. */
  COMPLETED,
  /** The time limit passed first. More time may give a better answer or bound. */
  TIME_LIMIT,
  /** It was cancelled, or its thread was interrupted. */
  CANCELLED,
  /** The engine lost its accuracy, and more time will not help. See {@link Solution#failure()}. */
  ENGINE_FAILURE;

  /** The word for it in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** How a search that ended so, with that status, went: "optimal", "out of time", and so on. */
  public String verdict(Status status) {
    return switch (this) {
      case COMPLETED ->
          status.isProven()
              ? status.id()
              : status.hasAnswer() ? "not proven optimal" : "no answer found";
      case TIME_LIMIT -> "out of time";
      case CANCELLED -> "stopped";
      case ENGINE_FAILURE -> "engine failed";
    };
  }
}
