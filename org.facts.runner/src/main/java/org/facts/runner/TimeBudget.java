package org.facts.runner;

import java.time.Duration;

/** A length of time that is running out. */
record TimeBudget(Duration length, long startNanos) {
  /** Starts the clock. */
  static TimeBudget of(Duration length) {
    return new TimeBudget(length, System.nanoTime());
  }

  Duration left() {
    Duration left = length.minusNanos(System.nanoTime() - startNanos);
    return left.isNegative() ? Duration.ZERO : left;
  }

  double secondsUsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
