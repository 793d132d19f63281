package org.facts.dsl.internal.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;

/** How names are spelled: plain, or in quotes with escapes. */
public final class Names {
  private static final int SHOWN_CHARS = 60;
  private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[\"\\\\])");

  private Names() {}

  /** Whether this is a letter followed by letters and digits, or a whole number. */
  public static boolean isPlain(String name) {
    if (name.isEmpty()) {
      return false;
    }
    boolean word = Character.isLetter(name.codePointAt(0));
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      if (!(word ? Character.isLetterOrDigit(c) || isAccent(c) : c >= '0' && c <= '9')) {
        return false;
      }
      i += Character.charCount(c);
    }
    return true;
  }

  /** Whether a token starts with a straight or a typographic quote. */
  public static boolean isQuoted(String token) {
    return token.startsWith("\"") || token.startsWith("“") || token.startsWith("„");
  }

  /** Whether a quoted token has its closing quote. */
  public static boolean isClosed(String token) {
    String rest = token.substring(1);
    return token.startsWith("\"")
        ? (rest.indexOf('\\') < 0 ? rest : ESCAPE.matcher(rest).replaceAll("")).endsWith("\"")
        : rest.endsWith("”") || rest.endsWith("“");
  }

  /** What stands between the quotes of a quoted token. */
  public static String unquoted(String token) {
    return token.substring(1, token.length() - (isClosed(token) ? 1 : 0));
  }

  /**
   * The name that a token spells. An accent counts the same whether it is typed as part of its
   * letter or after it. A backslash that starts no escape stands for itself.
   */
  public static String read(String token) {
    String composed = Normalizer.normalize(token, Normalizer.Form.NFC);
    if (!isQuoted(composed)) {
      return composed;
    }
    return ESCAPE.matcher(unquoted(composed)).replaceAll(match -> unescape(match.group(1)));
  }

  /** The token that {@link #read} turns into this name. */
  public static String spell(String name) {
    boolean composed = Normalizer.isNormalized(name, Normalizer.Form.NFC);
    return composed && isPlain(name) ? name : quote(name);
  }

  /** A name in quotes, whether it needs them or not. */
  public static String quote(String name) {
    String quoted = escape(name.replace("\\", "\\\\").replace("\"", "\\\""), Integer.MAX_VALUE);
    boolean composed = Normalizer.isNormalized(quoted, Normalizer.Form.NFC);
    return '"' + (composed ? quoted : escape(quoted, '~')) + '"';
  }

  /** The error for a name that is not {@link #isPlain} and has no quotes. */
  public static Issue needsQuotes(Span span, String written) {
    return new Issue(
        IssueCode.BAD_NAME,
        span,
        show(written)
            + " is not a name. A name is a letter followed by letters and digits, or a whole number."
            + " Put any other name in double quotes.",
        written.length() <= Limits.TOKEN_LENGTH ? List.of(quote(written)) : List.of());
  }

  /** The user's text for a message: in single quotes, short, and harmless on a terminal. */
  public static String show(String text) {
    String start = text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "..." : text;
    return "'" + harmless(start) + "'";
  }

  /** The text with an escape for each character that is not {@link #isVisible}. */
  public static String harmless(String text) {
    return escape(text, Integer.MAX_VALUE);
  }

  /** Whether a code point is printed as itself, and does not break or reorder a line. */
  public static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> c != 0xFFFE && c != 0xFFFF;
    };
  }

  private static boolean isAccent(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static String unescape(String escape) {
    return Matcher.quoteReplacement(
        escape.length() == 1 ? escape : Character.toString(Integer.parseInt(escape, 1, 5, 16)));
  }

  private static String escape(String text, int highest) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c <= highest && isVisible(c)) {
        out.appendCodePoint(c);
      } else {
        for (char unit : Character.toChars(c)) {
          out.append(String.format(Locale.ROOT, "\\u%04X", (int) unit));
        }
      }
    }
    return out.toString();
  }
}
