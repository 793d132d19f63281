package org.facts.dsl;

import java.util.Locale;
import org.facts.solver.io.Diagnostic.Severity;

/** The kinds of {@link Issue}. docs/language.md describes each. */
public enum IssueCode {
  SYNTAX,
  UNCLOSED_COMMENT,
  UNCLOSED_QUOTE,
  DECIMAL_COMMA,
  BAD_NAME,
  BAD_NUMBER,
  BAD_VALUE,
  REPEATED,
  DUPLICATE_NAME,
  UNKNOWN_BUS,
  UNKNOWN_LINE,
  UNKNOWN_SCENARIO,
  UNKNOWN_WORD,
  AMBIGUOUS_PAIR,
  SELF_LOOP,
  REVERSED_RANGE,
  RANGE_ACROSS_ZERO,
  NEGATIVE_CAPACITY,
  NEGATIVE_LIMIT,
  NOMINAL_OUTSIDE_RANGE,
  EMPTY_NETWORK,
  SCENARIO_CYCLE,
  IMPOSSIBLE_CHANGE,
  IMPOSSIBLE_STUDY,
  MISSING_IMPORT,
  IMPORT_CYCLE,
  BAD_IMPORT,
  BASE_MISMATCH,
  LIMIT_EXCEEDED,
  BUS_WITHOUT_LINES(Severity.WARNING),
  UNREACHABLE_LOAD(Severity.WARNING),
  NO_GENERATOR(Severity.WARNING),
  NO_LOAD(Severity.WARNING),
  MISLEADING_NAME(Severity.WARNING),
  USELESS_CANDIDATE(Severity.WARNING),
  DEVICE_ON_BRIDGE(Severity.INFO),
  MORE_ISSUES(Severity.INFO),
  IMPORT_WARNING(Severity.WARNING),
  RANGE_WITHOUT_ZERO,
  SHIFT_OUTSIDE_RANGE,
  EMERGENCY_BELOW_CAPACITY,
  WRONG_KIND,
  BAD_COMBINATION,
  NOTHING_TO_REPAIR,
  OPEN_OUTAGE,
  NO_AC_DATA,
  UNREACHABLE_ANGLE(Severity.WARNING);

  private final Severity severity;

  IssueCode() {
    this(Severity.ERROR);
  }

  IssueCode(Severity severity) {
    this.severity = severity;
  }

  /** How grave every issue of this kind is. */
  public Severity severity() {
    return severity;
  }

  /** The code as messages show it, such as {@code unknown-bus}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
