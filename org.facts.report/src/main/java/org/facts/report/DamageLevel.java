package org.facts.report;

import java.util.Collections;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.facts.report.internal.text.Wording;

/**
 * What the samples of a damage study say about the supply, in MW, with so many lines removed.
 *
 * @param samples the number with a finite answer; the mean and the percentiles are of these
 * @param percentiles by their percent: 5, 50 and 95
 */
public record DamageLevel(
    int removed, int samples, Estimate mean, SortedMap<Integer, Estimate> percentiles) {
  /** Copies the percentiles. */
  public DamageLevel {
    percentiles = Collections.unmodifiableSortedMap(new TreeMap<>(percentiles));
  }

  /**
   * A value from the samples, with its 95% confidence interval.
   *
   * @param low empty, as is {@code high}, with too few samples
   * @param samplesNeeded the fewest that give an interval
   */
  public record Estimate(double value, OptionalDouble low, OptionalDouble high, int samplesNeeded) {
    /** Such as "480 to 495 MW", or "too few samples, needs 72". */
    public String interval() {
      return low.isPresent()
          ? Wording.number(low) + " to " + Wording.megawatts(high)
          : "too few samples, needs " + samplesNeeded;
    }
  }
}
