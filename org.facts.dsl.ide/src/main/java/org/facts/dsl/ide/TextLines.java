package org.facts.dsl.ide;

/** The lines of a text, which end in LF, CRLF or CR. */
final class TextLines {
  private TextLines() {}

  static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** What the grammar skips between tokens. */
  static boolean isBlank(char c) {
    return c < 0x80
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0x2060 || c == 0xFEFF;
  }

  /** The nearest offset that is in the text. */
  static int within(String text, int offset) {
    return Math.max(0, Math.min(offset, text.length()));
  }

  /** The start of the line that holds an offset. */
  static int start(String text, int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The end of the line that holds an offset, before its line break. */
  static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The start of the line after the one that holds an offset, or the end of the text. */
  static int next(String text, int offset) {
    int end = end(text, offset);
    return within(text, end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The first offset from this one on that holds no blank, or the end of the line. */
  static int skipBlanks(String text, int offset) {
    int at = offset;
    while (at < text.length() && isBlank(text.charAt(at)) && !isBreak(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The line break that the text uses. */
  static String separator(String text) {
    int end = end(text, 0);
    return end == text.length() ? "\n" : text.substring(end, next(text, 0));
  }
}
