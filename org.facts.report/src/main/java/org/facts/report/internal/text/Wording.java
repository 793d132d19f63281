package org.facts.report.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.facts.internal.text.Numbers;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;

/**
 * Numbers and names as people read them, the same in every locale. The public {@code Display}
 * delegates to this class, so that the diagram package need not depend on its parent.
 */
public final class Wording {
  /** Stands for a number that does not exist. */
  public static final String NONE = "–";

  private Wording() {}

  /** Two decimals, or four significant digits where that is more: 41,919.25, 0.3333, ∞. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? NONE : value > 0 ? "∞" : "-∞";
    }
    double size = Math.abs(value);
    BigDecimal exact = BigDecimal.valueOf(value);
    if (size < 10 || size >= 1e12) {
      return Numbers.exact(exact.round(new MathContext(4)).doubleValue());
    }
    BigDecimal rounded = exact.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
    return size < 999
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  /** As above, or {@link #NONE}. */
  public static String number(OptionalDouble value) {
    return number(value.orElse(Double.NaN));
  }

  /** Such as "61.4 MW". */
  public static String megawatts(double value) {
    return Double.isNaN(value) ? NONE : number(value) + " MW";
  }

  /** As above, or {@link #NONE}. */
  public static String megawatts(OptionalDouble value) {
    return megawatts(value.orElse(Double.NaN));
  }

  /** A fraction times 100, rounded to two decimals. */
  public static double percentage(double fraction) {
    return Math.rint(1e4 * fraction) / 100;
  }

  /** A fraction as a percentage with up to two decimals, such as "2.77%". */
  public static String percent(double fraction) {
    if (!Double.isFinite(fraction)) {
      return Double.isNaN(fraction) ? NONE : number(fraction);
    }
    return number(percentage(fraction)) + "%";
  }

  /** As above, or {@link #NONE}. */
  public static String percent(OptionalDouble fraction) {
    return percent(fraction.orElse(Double.NaN));
  }

  /** A change as a percentage with its sign, such as "+2.77%". */
  public static String signedPercent(double fraction) {
    return (Math.rint(fraction * 1e4) > 0 ? "+" : "") + percent(fraction);
  }

  /** Such as "0.02 s" or "61.5 s". */
  public static String seconds(double value) {
    if (Double.isNaN(value)) {
      return NONE;
    }
    return value < 0.005 ? "<0.01 s" : number(Math.rint(value * 100) / 100) + " s";
  }

  /** Such as "1 line" or "2,736 buses". */
  public static String count(long count, String noun) {
    return number((double) count)
        + " "
        + noun
        + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** A flow, supply or angle, or 0 where it is only the rounding noise of a solve. */
  public static double denoised(double value) {
    return Math.abs(value) < 1e-9 ? 0 : value;
  }

  /** Such as "12.5", or "0.5 to 2" for a device. */
  public static String susceptance(Susceptance susceptance) {
    return number(susceptance.min())
        + (susceptance.isDevice() ? " to " + number(susceptance.max()) : "");
  }

  /**
   * A user's text, with an escape in place of each character that would hide or would rearrange
   * what follows: controls, line breaks, bidirectional overrides and broken Unicode.
   */
  public static String name(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              if (isHidden(c)) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                shown.appendCodePoint(c);
              }
            });
    return shown.toString();
  }

  /**
   * As {@link #name}, for use in a sentence: a right-to-left name cannot turn the words round it.
   */
  public static String isolated(String text) {
    String shown = name(text);
    return Bidi.requiresBidi(shown.toCharArray(), 0, shown.length())
        ? Character.toString(0x2068) + shown + Character.toString(0x2069)
        : shown;
  }

  /** Such as "a, b and c", or past {@code most} names "a, b and 7 more". */
  public static String names(List<String> names, int most) {
    return names(names, most, Wording::name);
  }

  /** As above, with each name shown by a function such as {@link #isolated}. */
  public static String names(List<String> names, int most, UnaryOperator<String> show) {
    List<String> shown = new ArrayList<>(names.stream().limit(most).map(show).toList());
    if (names.size() > most) {
      shown.add(number((double) (names.size() - most)) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** Such as "-1.5°". */
  public static String degrees(double angle) {
    return number(denoised(angle)) + "°";
  }

  /** Such as "-3° to 3°". */
  public static String degrees(double min, double max) {
    return degrees(min) + " to " + degrees(max);
  }

  private static boolean isHidden(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || (c >= 0xd800 && c <= 0xdfff)
        || c == 0xfffe
        || c == 0xffff;
  }

  /** These words with a capital letter first. */
  public static String capital(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** What is maximised: "supply", or "value" where loads have priorities. */
  public static String objective(Network network) {
    return network.hasPriorities() ? "value" : "supply";
  }

  /** The unit of a value: "MW", or "weighted MW" where loads have priorities. */
  public static String valueUnit(Network network) {
    return network.hasPriorities() ? "weighted MW" : "MW";
  }
}
