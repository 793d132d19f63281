package org.facts.solver;

import java.io.Serializable;

/**
 * A limit on the angle of a closed line's first bus minus that of its second. The line's shift is
 * not subtracted. MF has no angles, and ignores it.
 *
 * @param min in degrees; negative infinity for none
 * @param max in degrees; infinity for none
 */
public record AngleLimit(double min, double max) implements Serializable {
  /** Checks the range. */
  public AngleLimit {
    if (!(min <= max && min < Double.POSITIVE_INFINITY && max > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "An angle limit needs a range that holds a finite angle, with its lower end first");
    }
    // Adding 0 turns -0 into 0, which records would tell apart.
    min += 0.0;
    max += 0.0;
  }

  /** The same limit either way, in degrees. */
  public static AngleLimit within(double degrees) {
    return new AngleLimit(-degrees, degrees);
  }
}
