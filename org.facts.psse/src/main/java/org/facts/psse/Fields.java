package org.facts.psse;

import java.util.List;
import java.util.regex.Pattern;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Origin;
import org.facts.psse.Row.Form;
import org.facts.psse.Row.Token;
import org.facts.solver.io.InvalidInputException;

/** The values of one line, by the names of its {@link Layout}. An omitted field has its default. */
final class Fields {
  private static final int MOST = 64;
  private static final int SHOWN_CHARS = 24;
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");

  private final Row row;
  private final List<Token> tokens;
  private final Layout layout;
  private final int revision;
  private final Notes notes;

  Fields(Row row, Layout layout, int revision, Notes notes) throws InvalidInputException {
    this.row = row;
    this.tokens = row.tokens(MOST);
    this.layout = layout;
    this.revision = revision;
    this.notes = notes;
    int last = tokens.size() - 1;
    if (last >= 0 && tokens.get(last).form() == Form.UNCLOSED) {
      throw error(last, "This name has no closing quote.", "syntax");
    }
  }

  Origin origin() {
    return row.origin();
  }

  /** How many fields are written. */
  int count() {
    return tokens.size();
  }

  /** The text of a field; empty where it is omitted. */
  String text(String field) {
    return text(position(field));
  }

  double number(String field, double otherwise) throws InvalidInputException {
    return number(position(field), field, otherwise);
  }

  /** The number at a position counted from 0; {@code field} names it in an error. */
  double number(int position, String field, double otherwise) throws InvalidInputException {
    String text = text(position);
    if (text.isEmpty()) {
      return otherwise;
    }
    double value = parse(text);
    if (!Double.isFinite(value)) {
      throw error(
          position,
          field + " must be a number, but is " + shown(position) + "." + advice(),
          "not-a-number");
    }
    return value;
  }

  /** A number that has no default. */
  double number(String field) throws InvalidInputException {
    if (text(field).isEmpty()) {
      throw error(
          field,
          "The field " + field + " is missing, and has no default." + advice(),
          "missing-field");
    }
    return number(field, 0);
  }

  /** A number above 0. */
  double positive(String field, double otherwise) throws InvalidInputException {
    double value = number(field, otherwise);
    if (value < 1e-9) {
      throw error(
          field, field + " must be above 0, but is " + shown(position(field)) + ".", "bad-value");
    }
    return value;
  }

  /** A limit, which some programs write as Inf. */
  double limit(String field, double otherwise) throws InvalidInputException {
    String text = text(field);
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return number(field, otherwise);
  }

  /** A whole number from {@code min} to {@code max}. */
  int code(String field, int otherwise, int min, int max) throws InvalidInputException {
    double value = number(field, otherwise);
    if (value != Math.rint(value) || value < min || value > max) {
      String range =
          max == min + 1 ? min + " or " + max : "a whole number from " + min + " to " + max;
      throw error(
          field,
          field + " must be " + range + ", but is " + shown(position(field)) + "." + advice(),
          "bad-value");
    }
    return (int) value;
  }

  /** A status, which is 1, in service, by default. */
  boolean isOn(String field) throws InvalidInputException {
    return code(field, 1, 0, 1) == 1;
  }

  /** A bus number, or 0 where it is omitted. A minus sign marks the metered end, and is dropped. */
  int busNumber(String field) throws InvalidInputException {
    return Math.abs(code(field, 0, -999_999_999, 999_999_999));
  }

  /** An error at a field, for the caller to throw. */
  InvalidInputException error(String field, String message, String code) {
    return error(position(field), message, code);
  }

  private InvalidInputException error(int position, String message, String code) {
    int at = position >= 0 && position < count() ? tokens.get(position).start() : row.end();
    return notes.error(new Origin(at, at), message, code);
  }

  private String advice() {
    return layout == Layout.HEADER
        ? ""
        : " Check the line's fields against revision " + revision + ".";
  }

  private int position(String field) {
    return layout.position(field, revision);
  }

  private String text(int position) {
    return position >= 0 && position < count() ? tokens.get(position).text() : "";
  }

  private String shown(int position) {
    String text = text(position);
    String cut = text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "..." : text;
    return "'" + cut.replaceAll("\\p{C}", "?") + "'";
  }

  /** A number as Fortran writes it, whose exponent may follow a D; NaN for any other text. */
  private static double parse(String text) {
    char last = text.charAt(text.length() - 1);
    if (!(last == '.' || (last >= '0' && last <= '9'))
        || text.indexOf('x') >= 0
        || text.indexOf('X') >= 0) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(text.replace('D', 'E').replace('d', 'E').replace('−', '-'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
