package org.facts.internal.equipment;

import java.math.BigDecimal;
import org.facts.internal.text.Numbers;

/** Adds as on paper, so that loads of 0.1 and 0.2 MW make 0.3 and not 0.30000000000000004. */
public final class Sums {
  private Sums() {}

  /** The sum of two values. */
  public static double of(double a, double b) {
    return a == 0 || b == 0 || !Double.isFinite(a + b)
        ? a + b
        : new BigDecimal(Numbers.exact(a)).add(new BigDecimal(Numbers.exact(b))).doubleValue();
  }
}
