package org.facts.psse;

import java.util.ArrayList;
import java.util.List;
import org.facts.internal.equipment.Origin;

/**
 * One line of a file. Its fields are parted by a comma or by blanks, and a slash outside quotes
 * starts a comment.
 *
 * @param file the whole text
 * @param start its first char that is no blank
 * @param end the char after its last
 */
record Row(String file, int start, int end) {
  private static final String OPENING = "'\"‘’“”";
  private static final String SINGLE = "'‘’";
  private static final String DOUBLE = "\"“”";

  /**
   * A field as it is written.
   *
   * @param text without its quotes and outer blanks; empty where the field is omitted
   * @param start where it stands in the file
   * @param form whether it has quotes
   */
  record Token(String text, int start, Form form) {}

  /** How a field is written. */
  enum Form {
    BARE,
    QUOTED,
    UNCLOSED
  }

  /** The line that starts at an offset. */
  static Row at(String file, int offset) {
    int start = offset;
    while (start < file.length() && isBlank(file.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < file.length() && file.charAt(end) != '\n' && file.charAt(end) != '\r') {
      end++;
    }
    return new Row(file, start, end);
  }

  /** The line after this one. Past the end of the file that is empty. */
  Row next() {
    return at(file, Math.min(file.length(), end + (file.startsWith("\r\n", end) ? 2 : 1)));
  }

  /** The first line from this one on that has data, or else the end of the file. */
  Row data() {
    Row row = this;
    while (!row.isPastEnd()
        && (row.start == row.end
            || file.charAt(row.start) == '/'
            || file.startsWith("@!", row.start))) {
      row = row.next();
    }
    return row;
  }

  boolean isPastEnd() {
    return start == file.length();
  }

  /** Whether it is the 0 that ends a section. */
  boolean endsSection() {
    return startsWithField('0');
  }

  /** Whether it is the Q that ends the data. */
  boolean endsData() {
    return startsWithField('Q') || startsWithField('q');
  }

  /** Whether it starts with a word, as the lines of the system-wide data do. */
  boolean startsWithWord() {
    return start < end && Character.isLetter(file.charAt(start)) && !endsData();
  }

  /** Its start, which is all that a comment of PSS/E's takes. */
  String head() {
    return file.substring(start, Math.min(end, start + 200));
  }

  Origin origin() {
    return new Origin(start, end);
  }

  /** Its first fields, at most so many. */
  List<Token> tokens(int most) {
    List<Token> tokens = new ArrayList<>();
    int at = start;
    while (at < end && file.charAt(at) != '/' && tokens.size() < most) {
      int from = at;
      if (OPENING.indexOf(file.charAt(at)) >= 0) {
        at = closingQuote(from);
        Form form = at < end ? Form.QUOTED : Form.UNCLOSED;
        tokens.add(
            new Token(file.substring(from + 1, at).replace('\u00A0', ' ').strip(), from, form));
        at++;
      } else {
        while (!endsField(at)) {
          at++;
        }
        tokens.add(new Token(file.substring(from, at), from, Form.BARE));
      }
      at = afterBlanks(at);
      if (at < end && file.charAt(at) == ',') {
        at = afterBlanks(at + 1);
      }
    }
    return tokens;
  }

  /** A quote within a word, as in 'O'HARE', closes nothing. */
  private int closingQuote(int opening) {
    String quotes = SINGLE.indexOf(file.charAt(opening)) >= 0 ? SINGLE : DOUBLE;
    int at = opening + 1;
    while (at < end && !(quotes.indexOf(file.charAt(at)) >= 0 && endsField(at + 1))) {
      at++;
    }
    return at;
  }

  private boolean startsWithField(char only) {
    return start < end && file.charAt(start) == only && endsField(start + 1);
  }

  private boolean endsField(int at) {
    return at >= end
        || file.charAt(at) == ','
        || file.charAt(at) == '/'
        || isBlank(file.charAt(at));
  }

  private int afterBlanks(int from) {
    int at = from;
    while (at < end && isBlank(file.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || c == '\f'
        || c == 0x1A
        || (c > 0x7F && Character.isSpaceChar(c));
  }
}
