package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Limits;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Numerals;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.internal.syntax.Wording;
import org.facts.dsl.language.fldc.Amount;
import org.facts.dsl.language.fldc.Name;
import org.facts.dsl.language.fldc.Quantity;
import org.facts.dsl.language.fldc.Range;

/** Converts names and numbers. What is faulty is reported, and gives nothing or NaN. */
final class Values {
  /** A number with a unit that the language implies, so that dropping it changes no value. */
  private static final Pattern WITH_OUR_UNIT = Pattern.compile("(?i)(\\D?[\\d.]++)(MW|MVA|pu|deg)");

  private final String text;
  private final Findings findings;

  /** The ends of a range, the lower one first. */
  record Bounds(double min, double max) {}

  Values(String text, Findings findings) {
    this.text = text;
    this.findings = findings;
  }

  /** What the user wrote in this span. */
  String written(Span span) {
    return span.of(text);
  }

  Optional<String> name(Name name) {
    return name(Spans.of(name));
  }

  /** The name in a span. One that only lacks its quotes is reported, but still given. */
  Optional<String> name(Span span) {
    if (!isWhole(span)) {
      return Optional.empty();
    }
    String written = written(span);
    String name = Names.read(written);
    if (name.isEmpty()) {
      findings.add(IssueCode.BAD_NAME, span, "A name cannot be empty.");
      return Optional.empty();
    }
    if (!Names.isQuoted(written) && !Names.isPlain(name)) {
      findings.add(Names.needsQuotes(span, written));
    }
    return Optional.of(name);
  }

  /** Whether the token is within the limit on length, and closes its quotes. */
  boolean isWhole(Span span) {
    // An escape takes six characters for one.
    boolean tooLong = span.length() > 6 * Limits.TOKEN_LENGTH + 2;
    String written = tooLong ? "" : written(span);
    if (Names.isQuoted(written) && !Names.isClosed(written)) {
      findings.add(IssueCode.UNCLOSED_QUOTE, span, "The closing quote is missing on this line.");
      return false;
    }
    if (tooLong
        || (span.length() > Limits.TOKEN_LENGTH
            && Names.read(written).length() > Limits.TOKEN_LENGTH)) {
      findings.add(
          IssueCode.LIMIT_EXCEEDED,
          span,
          "A name, number or path has at most " + Limits.TOKEN_LENGTH + " characters. Shorten it.");
      return false;
    }
    return true;
  }

  /** One of a few words of the language, in any letter case. */
  <T> Optional<T> choice(Name word, String what, List<T> choices, Function<T, String> id) {
    String joined = word.getText().replace(" ", "");
    String written = Numerals.plainDashes(joined).toLowerCase(Locale.ROOT);
    List<String> ids = choices.stream().map(id).toList();
    if (ids.contains(written)) {
      return Optional.of(choices.get(ids.indexOf(written)));
    }
    findings.add(
        IssueCode.UNKNOWN_WORD,
        Spans.of(word),
        show(word.getText()) + " is not " + what + ". Write " + Wording.either(ids) + ".",
        Wording.nearest(written, ids).map(List::of).orElse(ids).toArray(String[]::new));
    return Optional.empty();
  }

  double number(Quantity quantity) {
    return checked(quantity.getValue(), quantity.getDigits(), Spans.of(quantity));
  }

  /** A number that must pass a test; {@code rule} is the message where it does not. */
  double number(Quantity quantity, DoublePredicate allowed, String rule) {
    double value = number(quantity);
    if (Double.isNaN(value) || allowed.test(value)) {
      return value;
    }
    findings.add(IssueCode.BAD_VALUE, Spans.of(quantity), rule);
    return Double.NaN;
  }

  /** A capacity or a limit. A faulty one counts as 0. */
  double limit(Quantity quantity, IssueCode negative, String what) {
    double value = number(quantity);
    if (value < 0) {
      findings.add(
          negative,
          Spans.of(quantity),
          what + " cannot be negative. Write 0 or more, or inf for no limit.",
          quantity.getDigits());
    }
    return value >= 0 ? value : 0;
  }

  Optional<Bounds> bounds(Range range) {
    double min = number(range.getMin());
    double max = number(range.getMax());
    if (min > max) {
      String swapped =
          "[" + written(Spans.of(range.getMax())) + "," + written(Spans.of(range.getMin())) + "]";
      findings.add(
          IssueCode.REVERSED_RANGE,
          Spans.of(range),
          "The range's lower bound is greater than its upper bound. Swap them: "
              + show(swapped)
              + ".",
          swapped);
    }
    return min <= max ? Optional.of(new Bounds(min, max)) : Optional.empty();
  }

  /** What a MW of load is worth. A faulty priority counts as 1. */
  double priority(Quantity quantity) {
    double value = number(quantity);
    if (value > 0 && Double.isFinite(value)) {
      return value;
    }
    if (!Double.isNaN(value)) {
      findings.add(
          IssueCode.BAD_VALUE,
          Spans.of(quantity),
          "A priority must be finite and above 0. An ordinary load has 1, and one that matters less has a fraction such as 0.1.",
          value < 0 && Double.isFinite(value) ? quantity.getDigits() : "1");
    }
    return 1;
  }

  double factor(Quantity quantity) {
    return number(
        quantity,
        value -> value >= 0 && Double.isFinite(value),
        "A congestion factor must be finite and 0 or more.");
  }

  double percent(Quantity quantity, String what) {
    return number(quantity, value -> value >= 0 && value <= 100, what + " must be from 0 to 100%.");
  }

  /** A percentage that must have its sign, since 0.3 could mean 0.3% or 30%. */
  double percent(Amount amount, String what) {
    return hasSign(amount, what) ? percent(amount.getValue(), what) : Double.NaN;
  }

  /** A percentage with its sign that must pass a test; {@code rule} is the message otherwise. */
  double percent(Amount amount, String what, DoublePredicate allowed, String rule) {
    return hasSign(amount, what) ? number(amount.getValue(), allowed, rule) : Double.NaN;
  }

  private boolean hasSign(Amount amount, String what) {
    if (amount.isPercent()) {
      return true;
    }
    findings.add(
        IssueCode.BAD_VALUE,
        Spans.of(amount),
        what + " is a percentage. Write it with its sign, as in 30%.",
        written(Spans.of(amount)) + "%");
    return false;
  }

  /** A whole number in plain digits, since a seed has more digits than a double holds. */
  OptionalLong whole(Quantity quantity, String what, long min, long max) {
    try {
      long value = Long.parseLong((quantity.isNegative() ? "-" : "") + quantity.getDigits());
      if (value >= min && value <= max) {
        return OptionalLong.of(value);
      }
    } catch (NumberFormatException e) {
      // The message below covers it.
    }
    String range =
        min == Long.MIN_VALUE ? " of at most 18 digits." : " from " + min + " to " + max + ".";
    findings.add(IssueCode.BAD_VALUE, Spans.of(quantity), what + " must be a whole number" + range);
    return OptionalLong.empty();
  }

  OptionalLong seed(Quantity quantity) {
    return whole(quantity, "A seed", Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Reports the fault, if any, of the digits from which the model took this value. */
  double checked(double value, String digits, Span span) {
    if (digits.length() > Limits.TOKEN_LENGTH && !isWhole(span)) {
      return Double.NaN;
    }
    if (Double.isNaN(value)) {
      Matcher unit = WITH_OUR_UNIT.matcher(written(span));
      String[] fixes = unit.matches() ? new String[] {unit.group(1)} : new String[0];
      findings.add(IssueCode.BAD_NUMBER, span, Numerals.fault(digits), fixes);
    }
    return value;
  }
}
