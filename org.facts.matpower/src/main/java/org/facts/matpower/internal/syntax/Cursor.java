package org.facts.matpower.internal.syntax;

import java.util.List;
import java.util.Locale;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Failure;

/**
 * Reads the characters of a .m file. There is no token stream, since in MATLAB the meaning of a
 * blank or a quote depends on where it stands. Typographic signs read as their ASCII equivalents.
 */
final class Cursor {
  /** Stands for the end of the text, which holds no such character. */
  static final char END = 0;

  private static final char ELLIPSIS = '…';

  private final String text;
  private final int origin;
  private final Budget budget;

  /** An index into the text. Offsets are counted from {@link #origin}. */
  private int at;

  private int depth;

  Cursor(String text, int origin, Budget budget) {
    this.text = text;
    this.origin = origin;
    this.budget = budget;
  }

  int at() {
    return origin + at;
  }

  void moveTo(int offset) {
    at = offset - origin;
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    int index = at + ahead;
    if (index < 0 || index >= text.length()) {
      return END;
    }
    char c = text.charAt(index);
    return c >= ' ' && c < 0x7F ? c : plain(c);
  }

  private static char plain(char c) {
    return switch (c) {
      case '\r', '\n' -> '\n';
      case '\t', '\f', 0x0B, 0x200B, 0x2060, 0xFEFF -> ' ';
      case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2212, 0xFE63, 0xFF0D -> '-';
      case '‘', '’' -> '\'';
      case '“', '”' -> '"';
      default -> Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c;
    };
  }

  boolean sees(String symbol) {
    for (int i = 0; i < symbol.length(); i++) {
      if (peek(i) != symbol.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  /** Skips blanks, continuations and a comment, up to a line's end; true if there were any. */
  boolean skipBlanks() {
    int start = at;
    while (true) {
      char c = peek();
      if (c == ' ') {
        at++;
      } else if (c == '%' || c == '#') {
        skipComment();
      } else if (c == ELLIPSIS || (c == '.' && sees("..."))) {
        skipContinuation();
      } else {
        return at > start;
      }
    }
  }

  /** Skips line ends as well. */
  void skipLines() {
    do {
      skipBlanks();
    } while (take('\n'));
  }

  /** A line that holds only a comment does not end a continued line. */
  private void skipContinuation() {
    skipRestOfLine();
    while (true) {
      skipLineEnd();
      if (peek() != '%' && peek() != '#') {
        return;
      }
      skipComment();
    }
  }

  private void skipComment() {
    int start = at;
    int open = 0;
    do {
      if (peek() == END) {
        throw Failure.fatal(
            origin + start,
            "This block comment has no closing %}. Is the file cut off?",
            "truncated-file");
      }
      if (isBlockMark('{')) {
        open++;
      } else if (open > 0 && isBlockMark('}')) {
        open--;
      }
      skipRestOfLine();
      if (open > 0) {
        skipLineEnd();
      }
    } while (open > 0);
  }

  /** The marks of a block comment count only when alone on their line. */
  private boolean isBlockMark(char brace) {
    if ((peek() != '%' && peek() != '#') || peek(1) != brace) {
      return false;
    }
    int before = -1;
    while (peek(before) == ' ') {
      before--;
    }
    int after = 2;
    while (peek(after) == ' ') {
      after++;
    }
    return endsLine(peek(before)) && endsLine(peek(after));
  }

  private void skipRestOfLine() {
    while (!endsLine(peek())) {
      at++;
    }
  }

  /** Goes past one line end and the next line's indent. */
  private void skipLineEnd() {
    at = Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
    while (peek() == ' ') {
      at++;
    }
  }

  static boolean endsLine(char c) {
    return c == '\n' || c == END;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean startsName(char c) {
    return Character.isLetter(c) || c == '_';
  }

  /** Takes a name; empty if none stands here. */
  String name() {
    int start = at;
    while (startsName(peek()) || (at > start && isDigit(peek()))) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Takes all up to a blank or the end of the statement. */
  String word() {
    int start = at;
    while (!endsLine(peek()) && " ,;%".indexOf(peek()) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Takes a number without a sign. */
  Expr number() {
    int start = at;
    skipDigits();
    if (peek() == '.' && "*/\\^'".indexOf(peek(1)) < 0 && !sees("...")) {
      at++;
      skipDigits();
    }
    String digits = text.substring(start, at);
    int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    if ("eEdD".indexOf(peek()) >= 0 && isDigit(peek(1 + sign))) {
      digits += peek(1) == '-' ? "e-" : "e";
      at += 1 + sign;
      int exponent = at;
      skipDigits();
      digits += text.substring(exponent, at);
    }
    boolean imaginary = take('i') || take('j');
    if (startsName(peek()) || isDigit(peek()) || (peek() == '.' && isDigit(peek(1)))) {
      at = start;
      throw Failure.fatal(
          origin + start,
          Failure.quote(word()) + " is not a number. Write one like 1234.5 or 1e-3.",
          "syntax");
    }
    return imaginary
        ? new Expr.Unsupported(origin + start, "complex numbers", List.of())
        : new Expr.Numeral(origin + start, Double.parseDouble(digits));
  }

  private void skipDigits() {
    while (isDigit(peek())) {
      at++;
    }
  }

  /** Takes a string, in which a doubled quote stands for one. */
  String string() {
    int start = at;
    char quote = peek();
    // Within plain quotes, a typographic one is an apostrophe.
    boolean plain = text.charAt(at++) == quote;
    StringBuilder value = new StringBuilder();
    while (!endsLine(peek())) {
      char c = plain ? text.charAt(at) : peek();
      at++;
      if (c == quote && !take(quote)) {
        return value.toString();
      }
      value.append(text.charAt(at - 1));
    }
    throw Failure.fatal(origin + start, "This text has no closing quote on its line.", "syntax");
  }

  /** The error for finding something other than {@code wanted} here. */
  Failure expected(String wanted) {
    char c = peek();
    if (c == END) {
      return Failure.fatal(
          at(),
          "The file ends where " + wanted + " should follow. Is it cut off?",
          "truncated-file");
    }
    String found;
    if (c == '\n') {
      found = "the end of the line";
    } else if (c > ' ' && c < 0x7F) {
      int start = at;
      String word = word();
      at = start;
      found = Failure.quote(word.isEmpty() ? String.valueOf(c) : word);
    } else {
      found = String.format(Locale.ROOT, "the character U+%04X", text.codePointAt(at));
    }
    return Failure.fatal(at(), "Expected " + wanted + ", but found " + found + ".", "syntax");
  }

  void enter() {
    if (++depth > Budget.MAX_DEPTH) {
      throw Failure.tooDeep(at());
    }
  }

  void leave() {
    depth--;
  }

  void countNode() {
    budget.node(at());
  }

  void countNumber() {
    budget.number(at());
  }
}
