package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;
import static org.facts.internal.text.Numbers.exact;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.facts.dsl.IssueCode;
import org.facts.dsl.internal.syntax.Numerals;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.LinkDeclaration;
import org.facts.dsl.language.fldc.Quantity;
import org.facts.dsl.language.fldc.Range;
import org.facts.solver.AngleLimit;
import org.facts.solver.Equipment;
import org.facts.solver.Shifter;
import org.facts.solver.Susceptance;
import org.jspecify.annotations.Nullable;

/** Checks the numbers of a line or a link. A faulty one is reported, and then left out. */
final class LineValues {
  private final Findings findings;
  private final Values values;
  private final Susceptances susceptances;

  /** All that a declaration says beyond its ends, its label and its state. */
  sealed interface Given {}

  /** The range of a link's flow, in MW. */
  record OfLink(double min, double max) implements Given {}

  record OfLine(
      double capacity,
      Susceptance susceptance,
      double shift,
      @Nullable Shifter shifter,
      @Nullable AngleLimit angleLimit,
      @Nullable Double emergency)
      implements Given {
    void equip(int line, Equipment.Builder equipment) {
      if (shifter != null) {
        equipment.shifter(line, shifter);
      }
      if (angleLimit != null) {
        equipment.angleLimit(line, angleLimit);
      }
      if (emergency != null) {
        equipment.emergencyCapacity(line, emergency);
      }
    }
  }

  LineValues(Context context) {
    findings = context.findings();
    values = context.values();
    susceptances = new Susceptances(context);
  }

  OfLink ofLink(LinkDeclaration model) {
    Range range = model.getRange();
    if (range == null) {
      double capacity = capacity(model.getCapacity());
      return new OfLink(-capacity, capacity);
    }
    refuseBoth(model.getCapacity(), range, "capacity");
    Values.Bounds flow = values.bounds(range).orElse(new Values.Bounds(0, 0));
    OfLink widened = new OfLink(Math.min(flow.min(), 0), Math.max(flow.max(), 0));
    if (flow.min() > 0 || flow.max() < 0) {
      String mended = Numerals.range(widened.min(), widened.max());
      report(
          IssueCode.RANGE_WITHOUT_ZERO,
          range,
          "A link's range must hold 0, so that it can always carry nothing. Write "
              + show(mended)
              + ".",
          mended);
    }
    return widened;
  }

  OfLine ofLine(LineDeclaration model) {
    refuseBoth(model.getShift(), model.getShifter(), "shift");
    refuseBoth(model.getAngle(), model.getAngleRange(), "angle");
    double capacity = capacity(model.getCapacity());
    Shifter shifter = shifter(model.getShifter()).orElse(null);
    return new OfLine(
        capacity,
        susceptances.of(model),
        shifter == null ? shift(model.getShift()) : rest(shifter, model.getAt()),
        shifter,
        angleLimit(model.getAngle()).or(() -> angleRange(model.getAngleRange())).orElse(null),
        emergency(model.getEmergency(), capacity).orElse(null));
  }

  private double capacity(@Nullable Quantity given) {
    return given == null ? 1 : values.limit(given, IssueCode.NEGATIVE_CAPACITY, "A capacity");
  }

  private double shift(@Nullable Quantity given) {
    double shift =
        given == null
            ? 0
            : values.number(given, Double::isFinite, "A shift must be finite, in degrees.");
    return Double.isNaN(shift) ? 0 : shift;
  }

  private Optional<Shifter> shifter(@Nullable Range given) {
    Values.Bounds range = given == null ? null : values.bounds(given).orElse(null);
    if (given == null || range == null) {
      return Optional.empty();
    }
    if (Double.isInfinite(range.min()) || Double.isInfinite(range.max())) {
      report(
          IssueCode.BAD_VALUE,
          given,
          "A phase shifter's range must be finite, in degrees. For example: shift [-15,15].");
      return Optional.empty();
    }
    return Optional.of(new Shifter(range.min(), range.max()));
  }

  private double rest(Shifter shifter, @Nullable Quantity given) {
    double wanted = given == null ? Double.NaN : values.number(given);
    double rest = shifter.nearest(Double.isNaN(wanted) ? 0 : wanted);
    if (given != null && !Double.isNaN(wanted) && rest != wanted) {
      report(
          IssueCode.SHIFT_OUTSIDE_RANGE,
          given,
          "The shifter cannot rest at "
              + exact(wanted)
              + ", outside its range "
              + Numerals.range(shifter.min(), shifter.max())
              + ". Move it inside, or widen the range.",
          exact(rest));
    }
    return rest;
  }

  private Optional<AngleLimit> angleLimit(@Nullable Quantity given) {
    double degrees = given == null ? Double.NaN : values.number(given);
    if (given != null && degrees < 0) {
      report(
          IssueCode.BAD_VALUE,
          given,
          "An angle limit holds either way, so it cannot be negative. For different limits in the"
              + " two directions, write a range such as [-20,30].",
          given.getDigits());
    }
    return degrees >= 0 ? Optional.of(AngleLimit.within(degrees)) : Optional.empty();
  }

  private Optional<AngleLimit> angleRange(@Nullable Range given) {
    Values.Bounds range = given == null ? null : values.bounds(given).orElse(null);
    if (given == null || range == null) {
      return Optional.empty();
    }
    if (range.min() == range.max() && Double.isInfinite(range.min())) {
      report(
          IssueCode.BAD_VALUE,
          given,
          "No angle lies in this range. Give finite degrees, as in [-20,30], or [-inf,inf] for no"
              + " limit.",
          "[-inf,inf]");
      return Optional.empty();
    }
    return Optional.of(new AngleLimit(range.min(), range.max()));
  }

  private Optional<Double> emergency(@Nullable Quantity given, double capacity) {
    double emergency = given == null ? Double.NaN : values.number(given);
    if (given != null && emergency < capacity) {
      report(
          IssueCode.EMERGENCY_BELOW_CAPACITY,
          given,
          "The emergency capacity is the whole flow allowed after an outage, in MW, so it cannot be"
              + " below the capacity of "
              + exact(capacity)
              + ". Raise it, or remove it.",
          exact(capacity));
    }
    return emergency >= capacity ? Optional.of(emergency + 0.0) : Optional.empty();
  }

  private void refuseBoth(@Nullable Quantity number, @Nullable Range range, String word) {
    if (number != null && range != null) {
      report(
          IssueCode.REPEATED,
          range,
          "The statement has both a number and a range for '" + word + "'. Keep one of the two.");
    }
  }

  private void report(IssueCode code, EObject part, String message, String... replacements) {
    findings.add(code, Spans.of(part), message, replacements);
  }
}
