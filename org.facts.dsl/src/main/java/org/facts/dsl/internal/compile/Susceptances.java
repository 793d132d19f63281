package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import java.util.Optional;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Numerals;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.Quantity;
import org.facts.dsl.language.fldc.Quotient;
import org.facts.dsl.language.fldc.Range;
import org.facts.dsl.language.fldc.Spread;
import org.facts.dsl.language.fldc.SusceptanceValue;
import org.facts.internal.text.Numbers;
import org.facts.solver.Susceptance;
import org.jspecify.annotations.Nullable;

/** Compiles what follows a line's {@code ^}, with its nominal value. A faulty one counts as 1. */
final class Susceptances {
  private static final Susceptance ONE = Susceptance.fixed(1);

  private final Context context;
  private final Values values;

  Susceptances(Context context) {
    this.context = context;
    values = context.values();
  }

  Susceptance of(LineDeclaration model) {
    Optional<Susceptance> given = compile(model.getSusceptance());
    Susceptance range = given.orElse(ONE);
    double nominal = model.getNominal() == null ? Double.NaN : values.number(model.getNominal());
    if (given.isEmpty() || Double.isNaN(nominal)) {
      return range;
    }
    if (nominal >= range.min() && nominal <= range.max()) {
      return new Susceptance(range.min(), range.max(), nominal);
    }
    String min = Numbers.exact(range.min());
    String max = Numbers.exact(range.max());
    report(
        IssueCode.NOMINAL_OUTSIDE_RANGE,
        Spans.of(model.getNominal()),
        "The nominal value "
            + Numbers.exact(nominal)
            + (range.isDevice()
                ? " is outside the range ["
                    + min
                    + ","
                    + max
                    + "]. Move it inside, or widen the range."
                : " differs from the fixed susceptance "
                    + min
                    + ". Remove it, or give a range [s,t]."),
        nominal < range.min() ? min : max);
    return range;
  }

  private Optional<Susceptance> compile(@Nullable SusceptanceValue given) {
    if (given == null) {
      return Optional.of(ONE);
    }
    if (given instanceof Range range) {
      return values.bounds(range).flatMap(bounds -> range(range, bounds));
    }
    if (given instanceof Spread spread) {
      return spread(spread);
    }
    double value =
        given instanceof Quotient quotient ? quotient(quotient) : values.number((Quantity) given);
    return Double.isNaN(value) ? Optional.empty() : Optional.of(Susceptance.fixed(value));
  }

  /** A reactance of 0 gives an infinite susceptance. */
  private double quotient(Quotient given) {
    double numerator =
        values.number(
            given.getNumerator(),
            value -> value != 0 && Double.isFinite(value),
            "Write a susceptance as 1 over its reactance, such as 1/0.08.");
    double reactance = values.number(given.getReactance());
    double value = numerator / reactance;
    if (reactance != 0 && Double.isFinite(reactance) && (value == 0 || Double.isInfinite(value))) {
      Span span = Spans.of(given);
      report(
          IssueCode.BAD_NUMBER,
          span,
          show(values.written(span))
              + " is too large or too small for double precision. Write 0 or inf.");
      return Double.NaN;
    }
    return value;
  }

  private Optional<Susceptance> spread(Spread given) {
    Optional<Susceptance> centre = compile(given.getNominal());
    double percent = values.percent(given.getRange(), "A device's range");
    if (centre.isEmpty() || Double.isNaN(percent)) {
      return Optional.empty();
    }
    double nominal = centre.get().nominal();
    if (centre.get().isDevice() || nominal == 0 || Double.isInfinite(nominal)) {
      report(
          IssueCode.BAD_VALUE,
          Spans.of(given),
          "A percentage needs one finite susceptance other than 0. Write a range such as [0,2] instead.");
      return Optional.empty();
    }
    return Optional.of(centre.get().widened(percent / 100));
  }

  private Optional<Susceptance> range(Range range, Values.Bounds bounds) {
    if (bounds.min() < 0 && bounds.max() > 0) {
      report(
          IssueCode.RANGE_ACROSS_ZERO,
          Spans.of(range),
          "A range cannot cross zero. Keep both bounds at 0 or above, or both at 0 or below.",
          Numerals.range(0, bounds.max()),
          Numerals.range(bounds.min(), 0));
      return Optional.empty();
    }
    return Optional.of(Susceptance.range(bounds.min(), bounds.max()));
  }

  private void report(IssueCode code, Span span, String message, String... replacements) {
    context.findings().add(code, span, message, replacements);
  }
}
