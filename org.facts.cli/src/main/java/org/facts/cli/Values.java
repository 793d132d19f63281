package org.facts.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.facts.solver.scenario.Amount;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says in the user's words what is wrong with one. */
final class Values {
  private Values() {}

  static <T> ITypeConverter<T> oneOf(T[] values, Function<T, String> id) {
    return text -> {
      for (T value : values) {
        if (id.apply(value).equalsIgnoreCase(text)) {
          return value;
        }
      }
      List<String> ids = Arrays.stream(values).map(id).toList();
      throw wrong(text, "one of " + String.join(", ", ids));
    };
  }

  /** A finite number, 0 or more. */
  static final class Factor implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, Double.MAX_VALUE, "a number, 0 or more, such as 2.5");
    }
  }

  /** A fraction, or a percentage with its sign. */
  static final class Fraction implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value =
          number(bare(text), Double.MAX_VALUE, "a fraction, 0 or more, such as 0.01 or 1%");
      return text.endsWith("%") ? value / 100 : value;
    }
  }

  /** From 0 to 100. The sign may be left out, except up to 1, where a fraction could be meant. */
  static final class Percent implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double percent = number(bare(text), 100, "a percentage from 0 to 100");
      if (percent > 0 && percent <= 1 && !text.endsWith("%")) {
        throw new TypeConversionException(
            "'" + text + "' could be a fraction. Write a percentage with its sign, such as 30%.");
      }
      return percent;
    }
  }

  /** A number of lines, or a share of them. */
  static final class Lines implements ITypeConverter<Amount> {
    @Override
    public Amount convert(String text) {
      return text.endsWith("%")
          ? new Amount.Percent(new Percent().convert(text))
          : new Amount.Count(whole(text, 0, Integer.MAX_VALUE, "a count or a share such as 5%"));
    }
  }

  /** Seconds, or {@code inf}. */
  static final class Seconds implements ITypeConverter<Duration> {
    /** About thirty years, which is still far from overflowing a count of nanoseconds. */
    private static final double FOREVER = 1e9;

    @Override
    public Duration convert(String text) {
      String expected = "a number of seconds above 0, or inf";
      double seconds = text.equals("inf") ? FOREVER : number(text, Double.MAX_VALUE, expected);
      if (seconds == 0) {
        throw wrong(text, expected);
      }
      return Duration.ofNanos(Math.round(Math.min(seconds, FOREVER) * 1e9));
    }
  }

  /** A whole number from 0. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return whole(text, 0, Integer.MAX_VALUE, "a whole number, 0 or more");
    }
  }

  /** A whole number from 1. */
  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return whole(text, 1, 100_000, "a whole number from 1 to 100000");
    }
  }

  private static int whole(String text, int min, int max, String expected) {
    double value = number(text, max, expected);
    if (value < min || value != Math.rint(value)) {
      throw wrong(text, expected);
    }
    return (int) value;
  }

  /** BigDecimal takes decimals only, where Double would also take NaN, 0x1p3 and 2d. */
  private static double number(String text, double max, String expected) {
    double value;
    try {
      value = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw wrong(text, expected + (text.contains(",") ? ". Write a decimal point" : ""));
    }
    if (value < 0 || value > max) {
      throw wrong(text, expected);
    }
    return value;
  }

  private static String bare(String text) {
    return text.endsWith("%") ? text.substring(0, text.length() - 1) : text;
  }

  private static TypeConversionException wrong(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected + ".");
  }
}
