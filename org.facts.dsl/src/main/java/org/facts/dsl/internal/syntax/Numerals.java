package org.facts.dsl.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.facts.dsl.language.fldc.TimeSpan;
import org.facts.internal.text.Numbers;

/** How numbers and times are written. */
public final class Numerals {
  /** The units of time, each with its length in seconds. */
  public static final List<Map.Entry<String, Double>> TIME_UNITS =
      List.of(
          Map.entry("ms", 0.001),
          Map.entry("s", 1.0),
          Map.entry("min", 60.0),
          Map.entry("h", 3600.0));

  private static final Pattern DECIMAL =
      Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern NOT_ZERO = Pattern.compile("[0.]*+[1-9]");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
  private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.*[\\d.])(ms|s|min|h)");

  private Numerals() {}

  /** The value of a number without its sign; NaN if it is malformed or out of a double's range. */
  public static double size(String digits) {
    if (digits.equalsIgnoreCase("inf") || digits.equals("∞") || digits.equals("\\infty")) {
      return Double.POSITIVE_INFINITY;
    }
    double value = decimal(digits);
    return Double.isInfinite(value) || (value == 0 && NOT_ZERO.matcher(digits).lookingAt())
        ? Double.NaN
        : value;
  }

  /** Why the digits have no {@link #size}. */
  public static String fault(String digits) {
    double value = decimal(digits);
    if (Double.isNaN(value)) {
      return Names.show(digits)
          + " is not a number. Write one like 12, 0.5, 1e-3 or inf, without a unit.";
    }
    return Names.show(digits)
        + (value == 0
            ? " is too small to tell from 0. Write 0, or at least 5e-324."
            : " is too large: the largest number is about 1.8e308. For no limit, write inf.");
  }

  /**
   * The digits of a time without a unit that is joined to them: the lexer reads 30s as one token.
   */
  public static String digitsOf(TimeSpan time) {
    String digits = time.getValue().getDigits();
    Matcher joined = WITH_UNIT.matcher(digits);
    return time.getUnit() == null && !time.getValue().isNegative() && joined.matches()
        ? joined.group(1)
        : digits;
  }

  /** A range as a file writes it: {@code [min,max]}. */
  public static String range(double min, double max) {
    return "[" + Numbers.exact(min) + "," + Numbers.exact(max) + "]";
  }

  /** The text with a hyphen for each kind of dash. */
  public static String plainDashes(String text) {
    return DASH.matcher(text).replaceAll("-");
  }

  private static double decimal(String digits) {
    if (DECIMAL.matcher(digits).matches()) {
      return Double.parseDouble(digits);
    }
    String plain = plainDashes(digits);
    return DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
  }
}
