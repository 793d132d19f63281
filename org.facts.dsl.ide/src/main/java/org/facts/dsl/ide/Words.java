package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.facts.dsl.Span;

/** Cuts a text into words as the grammar's terminals do, without loading the grammar. */
final class Words {
  private Words() {}

  /** The words that start from one offset, which is not within a word, to before another. */
  static List<Word> between(String text, int from, int to) {
    List<Word> words = new ArrayList<>();
    boolean startsLine = from == 0 || TextLines.isBreak(text.charAt(from - 1));
    for (int at = from; at < to; ) {
      char first = text.charAt(at);
      if (TextLines.isBlank(first)) {
        startsLine |= TextLines.isBreak(first);
        at++;
        continue;
      }
      Word.Shape shape = shape(text, at);
      Span span = new Span(at, end(text, at, shape));
      Word word = new Word(shape, span, span.of(text), startsLine);
      words.add(word);
      startsLine =
          shape == Word.Shape.COMMENT
              && (startsLine || TextLines.end(word.text(), 0) < span.length());
      at = span.end();
    }
    return words;
  }

  /** The words of a statement, without its comments. */
  static List<Word> of(String text, Span statement) {
    return between(text, statement.start(), statement.end()).stream()
        .filter(word -> word.shape() != Word.Shape.COMMENT)
        .toList();
  }

  /** The letters at an offset, in lower case. */
  static String keyAt(String text, int offset) {
    return text.substring(offset, endOfLetters(text, offset)).toLowerCase(Locale.ROOT);
  }

  /**
   * The start of a line, at or before the offset, on which a statement begins whatever came before.
   * A line that begins with {@code load} may be a setting of a study, and one that begins with
   * {@code link} or {@code repair} may go on with a name, so these do not count.
   */
  static int restart(String text, int offset) {
    NavigableMap<Integer, Integer> comments = blockComments(text, offset);
    int start = TextLines.start(text, offset);
    while (start > 0) {
      Map.Entry<Integer, Integer> comment = comments.lowerEntry(start);
      if (comment != null && comment.getValue() >= start) {
        start = TextLines.start(text, comment.getKey());
        continue;
      }
      String first = keyAt(text, TextLines.skipBlanks(text, start));
      if (Glossary.startsStatement(first)
          && !first.equals("load")
          && !Glossary.yieldsToName(first)) {
        break;
      }
      start = TextLines.start(text, start - 1);
    }
    return start;
  }

  static boolean isDash(char c) {
    return c == '-' || (c >= 0x2010 && c <= 0x2015) || c == 0x2212;
  }

  /** From start to end, those that start before the offset. */
  private static NavigableMap<Integer, Integer> blockComments(String text, int offset) {
    NavigableMap<Integer, Integer> comments = new TreeMap<>();
    int at = 0;
    for (int open = text.indexOf("/*"); open >= 0 && open < offset; open = text.indexOf("/*", at)) {
      // The sign may stand in quotes or in a line comment, which only its own line can tell.
      at = Math.max(at, TextLines.start(text, open));
      while (at <= open) {
        int end = end(text, at, shape(text, at));
        if (text.startsWith("/*", at)) {
          comments.put(at, end);
        }
        at = end;
      }
    }
    return comments;
  }

  private static Word.Shape shape(String text, int at) {
    char first = text.charAt(at);
    if (isLetter(first)) {
      return Word.Shape.LETTERS;
    }
    if (isDigit(first)
        || first == '∞'
        || first == '\\'
        || (first == '.' && digitAt(text, at + 1))) {
      return Word.Shape.NUMBER;
    }
    if (first == '"' || first == '“' || first == '„') {
      return Word.Shape.QUOTED;
    }
    boolean comment = text.startsWith("//", at) || text.startsWith("/*", at);
    return comment ? Word.Shape.COMMENT : Word.Shape.SIGN;
  }

  private static int end(String text, int at, Word.Shape shape) {
    return switch (shape) {
      case LETTERS -> endOfLetters(text, at);
      case NUMBER -> endOfNumber(text, at);
      case QUOTED -> endOfQuoted(text, at);
      case SIGN -> at + 1;
      case COMMENT -> {
        if (text.startsWith("//", at)) {
          yield TextLines.end(text, at);
        }
        int close = text.indexOf("*/", at + 2);
        yield close < 0 ? text.length() : close + 2;
      }
    };
  }

  private static int endOfLetters(String text, int start) {
    int end = start;
    while (end < text.length() && (isLetter(text.charAt(end)) || isDigit(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  private static int endOfNumber(String text, int start) {
    int end = endOfLetters(text, start + 1);
    while (end < text.length()) {
      char c = text.charAt(end);
      boolean exponent = Character.toLowerCase(text.charAt(end - 1)) == 'e';
      if (c != '.' && !(exponent && (c == '+' || isDash(c)))) {
        break;
      }
      end = endOfLetters(text, end + 1);
    }
    return end;
  }

  private static int endOfQuoted(String text, int start) {
    boolean straight = text.charAt(start) == '"';
    boolean escaped = false;
    int at = start + 1;
    for (; at < text.length() && !TextLines.isBreak(text.charAt(at)); at++) {
      char c = text.charAt(at);
      if (straight ? c == '"' && !escaped : c == '“' || c == '”') {
        return at + 1;
      }
      escaped = c == '\\' && !escaped;
    }
    return at;
  }

  private static boolean digitAt(String text, int at) {
    return at < text.length() && isDigit(text.charAt(at));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return Character.isLetter(c)
        || (c >= 0xC0 && c <= 0x1FFF)
        || (c >= 0x2071 && c <= 0x218F)
        || (c >= 0x2C00 && c <= 0xFFFD && !TextLines.isBlank(c));
  }
}
