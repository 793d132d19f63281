package org.facts.matpower.internal.read;

import java.math.BigDecimal;
import java.math.MathContext;
import org.facts.internal.text.Numbers;

/** Amounts as they stand in a message. */
final class Words {
  /** How users ask for the full model. */
  static final String FULL_MODEL = "--model full (in an import, model full)";

  private static final MathContext DIGITS = new MathContext(5);

  private Words() {}

  static String count(long count, String one, String several) {
    return count + " " + (count == 1 ? one : several);
  }

  static String number(double value) {
    return Numbers.exact(
        Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value);
  }
}
