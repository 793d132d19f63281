package org.facts.solver;

import java.io.Serializable;

/**
 * A phase shifter: a device that sets the shift of its line. It rests at {@link Line#shift()},
 * which its range must hold. MPF leaves it there, and MFF sets it.
 *
 * @param min the least shift, in degrees
 * @param max the greatest shift, in degrees
 */
public record Shifter(double min, double max) implements Serializable {
  /** Checks the range. */
  public Shifter {
    if (!(Double.isFinite(min) && Double.isFinite(max) && min <= max)) {
      throw new IllegalArgumentException(
          "A phase shifter needs a finite range, with its lower end first");
    }
    // Adding 0 turns -0 into 0, which records would tell apart.
    min += 0.0;
    max += 0.0;
  }

  /** The shift within this range that is nearest to {@code degrees}. */
  public double nearest(double degrees) {
    return Math.max(min, Math.min(max, degrees));
  }
}
