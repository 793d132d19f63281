package org.facts.dsl.internal.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import org.facts.internal.text.Numbers;
import org.facts.solver.Susceptance;

/** Writes a susceptance in the shortest of the language's notations that is close enough to it. */
public enum SusceptanceText {
  /** The text reads back as the very same values. */
  EXACT(0),
  /** The text reads back as values within a relative 1e-12. */
  ROUNDED(1e-12);

  /** Rounding to 13 digits changes a number by at most a relative 5e-13. */
  private static final MathContext DIGITS = new MathContext(13);

  /** A percentage with more digits than this was not chosen as a percentage. */
  private static final MathContext PERCENT_DIGITS = new MathContext(6);

  private final double tolerance;

  SusceptanceText(double tolerance) {
    this.tolerance = tolerance;
  }

  /** A text, and the number that the compiler makes of it. */
  private record Written(String text, double value) {}

  /** What follows the {@code ^} of a line, with a {@code nominal} where one is needed. */
  public String of(Susceptance value) {
    Written nominal = number(value.nominal());
    if (!value.isDevice()) {
      return nominal.text();
    }
    String range = range(value);
    double percent =
        round((value.max() - value.min()) / Math.abs(value.nominal()) * 50, PERCENT_DIGITS);
    boolean symmetric =
        percent > 0
            && percent <= 100
            && isClose(Susceptance.fixed(nominal.value()).widened(percent / 100), value);
    String spread = symmetric ? nominal.text() + "±" + Numbers.exact(percent) + "%" : range;
    return spread.length() < range.length() ? spread : range;
  }

  private Written number(double value) {
    double plain = shortened(value);
    String text = Numbers.exact(plain);
    double reactance = round(1 / value, DIGITS);
    String quotient = "1/" + Numbers.exact(reactance);
    return quotient.length() < text.length() && isClose(1 / reactance, value)
        ? new Written(quotient, 1 / reactance)
        : new Written(text, plain);
  }

  private String range(Susceptance exact) {
    Susceptance rounded =
        new Susceptance(shortened(exact.min()), shortened(exact.max()), shortened(exact.nominal()));
    Susceptance value = isClose(rounded, exact) ? rounded : exact;
    String range = Numerals.range(value.min(), value.max());
    return isClose(Susceptance.range(value.min(), value.max()), exact)
        ? range
        : range + " nominal " + Numbers.exact(value.nominal());
  }

  private double shortened(double value) {
    double rounded = round(value, DIGITS);
    return isClose(rounded, value) ? rounded : value;
  }

  private boolean isClose(Susceptance written, Susceptance value) {
    return written.isDevice() == value.isDevice()
        && isClose(written.min(), value.min())
        && isClose(written.max(), value.max())
        && isClose(written.nominal(), value.nominal());
  }

  private boolean isClose(double written, double value) {
    return written == value || Math.abs(written / value - 1) < tolerance;
  }

  private static double round(double value, MathContext digits) {
    return Double.isFinite(value) ? new BigDecimal(value, digits).doubleValue() : value;
  }
}
