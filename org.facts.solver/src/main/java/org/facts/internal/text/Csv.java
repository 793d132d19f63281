package org.facts.internal.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Cells and rows of RFC 4180 CSV, in which a user's text cannot become a formula. */
public final class Csv {
  /** Excel reads a file as UTF-8 only if it starts with this byte order mark. */
  public static final String BOM = "\uFEFF";

  /** A spreadsheet may skip blanks before the sign. The apostrophe keeps the guard reversible. */
  private static final Pattern FORMULA =
      Pattern.compile("['\\t\\r\\n]|[\\p{Z}\\p{C}]*+[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20]");

  /** Semicolons and tabs are the separators of some locales, whose spreadsheets split at them. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\p{Cc}]|^ | $");

  private Csv() {}

  /** A cell of text. Where it could be read as a formula, an apostrophe goes before it. */
  public static String text(String value) {
    String guarded = FORMULA.matcher(value).lookingAt() ? "'" + value : value;
    return NEEDS_QUOTES.matcher(guarded).find()
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }

  /** A cell that reads back as exactly this number. Infinity is {@code inf}. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Numbers.exact(value);
  }

  /** As above, or an empty cell. */
  public static String number(OptionalDouble value) {
    return number(value.orElse(Double.NaN));
  }

  /** Cells from {@link #text} and {@link #number} as one row, which ends in a line feed. */
  public static String row(List<String> cells) {
    return String.join(",", cells) + "\n";
  }
}
