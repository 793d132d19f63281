package org.facts.solver.ac;

import java.io.Serializable;

/**
 * The reactive power that a generator or a link's converter can feed into its bus.
 *
 * @param min in MVAr; may be −∞
 * @param max in MVAr; may be ∞
 */
public record ReactiveRange(double min, double max) implements Serializable {
  /** No reactive power. */
  public static final ReactiveRange NONE = new ReactiveRange(0, 0);

  /** Checks the ends, and drops the sign of a zero. */
  public ReactiveRange {
    if (!(min <= max && min < Double.POSITIVE_INFINITY && max > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "The reactive limits " + min + " to " + max + " MVAr leave no value between them");
    }
    min += 0.0;
    max += 0.0;
  }

  /** What this and another source at the same bus can feed in together. */
  public ReactiveRange plus(ReactiveRange other) {
    return new ReactiveRange(min + other.min, max + other.max);
  }
}
