package org.facts.internal.equipment;

/** Knows the numbers that files write in place of a limit. */
public final class Placeholders {
  /** No plant comes near this, in MW, though the equivalent of a whole region may. */
  static final double IMPLAUSIBLE = 9000;

  private Placeholders() {}

  /** Whether a limit is NaN, 9999 with any decimals, or 99999 and more, of either sign. */
  public static boolean isNone(double limit) {
    double size = Math.abs(limit);
    return !(size < 99_999) || Math.floor(size) == 9999;
  }

  /** A rating in MVA, infinite where there is none. */
  public static double capacity(double rating) {
    return rating > 0 && !isNone(rating) ? rating : Double.POSITIVE_INFINITY;
  }

  /** The lesser of a converter's limits in MVA and in amperes, as MVA; infinite for none. */
  public static double converterRating(double megavoltamperes, double amperes, double kilovolts) {
    return Math.min(
        capacity(megavoltamperes), capacity(Math.sqrt(3) * kilovolts * capacity(amperes) / 1000));
  }
}
