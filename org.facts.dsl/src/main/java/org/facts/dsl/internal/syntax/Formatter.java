package org.facts.dsl.internal.syntax;

import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Comma;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Inf;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.LeftCurlyBracket;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.PlusSign;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_DASH;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_NUMBER;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_PLUS_MINUS;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RightCurlyBracket;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.facts.dsl.Lexeme.Kind;
import org.facts.dsl.Span;

/**
 * Lays a text out with one statement or clause on a line, keywords in lower case, and no blanks
 * within the paper's notation. It keeps the comments, single empty lines and the kind of line end.
 */
public final class Formatter {
  static final String INDENT = "  ";
  private static final Set<String> NO_BLANK_BEFORE =
      Set.of("_", "^", "#", ",", "%", "]", "/", "±", "+-");
  private static final Set<String> NO_BLANK_AFTER =
      Set.of("_", "^", "#", "[", "-", "+", "/", "±", "+-");

  private final String text;
  private final String lineEnd;
  private final Scanner scanner;
  private final StringBuilder out = new StringBuilder();

  /** How much of the text has been laid out. */
  private int position;

  private Formatter(String text) {
    this.text = text;
    lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    scanner = new Scanner(text);
  }

  /** The formatted text. */
  public static String format(String text) {
    Formatter formatter = new Formatter(text);
    new StatementReader(text).forEachRemaining(formatter::statement);
    return formatter.finish();
  }

  private void statement(ParsedStatement statement) {
    Span span = statement.span();
    comments(span.start(), "");
    newLine(span.start(), "");
    if (statement.isBroken() || statement.size() >= Limits.TOKENS) {
      copy(span);
      return;
    }
    List<SourceToken> tokens = statement.tokens();
    boolean block = Vocabulary.hasBlock(tokens.get(0).getType());
    write(tokens.get(0));
    for (int i = 1; i < tokens.size(); i++) {
      SourceToken token = tokens.get(i);
      boolean closes = block && token.is(RightCurlyBracket);
      if (token.startsClause() || closes) {
        comments(token.start(), INDENT);
        newLine(token.start(), closes ? "" : INDENT);
      } else if (comments(token.start(), INDENT + INDENT)) {
        separate(token.start(), INDENT + INDENT);
      } else if (needsBlank(tokens, i, block)) {
        out.append(' ');
      }
      write(token);
    }
  }

  /** Whether one of two neighbouring tokens is a sign that takes no blank on that side. */
  static boolean closesUp(String before, String after) {
    return NO_BLANK_AFTER.contains(before) || NO_BLANK_BEFORE.contains(after);
  }

  private static boolean needsBlank(List<SourceToken> tokens, int index, boolean block) {
    SourceToken before = tokens.get(index - 1);
    SourceToken token = tokens.get(index);
    if (closesUp(spelling(before), spelling(token))) {
      return false;
    }
    if (before.is(Comma)) {
      // In a study, 1,5 is an error and 1, 5 is a list: the formatter must not choose.
      return !Vocabulary.joinsBuses(tokens.get(0).getType())
          && !(isDigits(tokens.get(index - 2)) && isDigits(token) && before.touches(token));
    }
    if (token.is(RULE_DASH) || token.is(PlusSign)) {
      return before.kind() == Kind.KEYWORD && tokens.get(index + 1).kind() == Kind.NUMBER;
    }
    return block || !(before.is(LeftCurlyBracket) || token.is(RightCurlyBracket));
  }

  private static boolean isDigits(SourceToken token) {
    return token.is(RULE_NUMBER) && token.kind() == Kind.NUMBER && !token.getText().contains(".");
  }

  private static String spelling(SourceToken token) {
    if (token.is(RULE_DASH)) {
      return "-";
    }
    if (token.is(RULE_PLUS_MINUS) && token.getText().startsWith("+")) {
      return "+-";
    }
    boolean word = token.kind() == Kind.KEYWORD || (token.is(Inf) && token.kind() == Kind.NUMBER);
    return word ? token.getText().toLowerCase(Locale.ROOT) : token.getText();
  }

  private void write(SourceToken token) {
    out.append(spelling(token));
    position = token.end();
  }

  private void copy(Span span) {
    out.append(text, span.start(), span.end());
    position = span.end();
  }

  /** Writes the comments before an offset, and tells whether there were any. */
  private boolean comments(int end, String indent) {
    List<Span> comments = scanner.comments(position, end);
    for (Span comment : comments) {
      boolean toLineEnd = text.startsWith("//", comment.start());
      separate(comment.start(), indent);
      if (toLineEnd && !startsLine(comment.start())) {
        // Users align such comments, so each stays in its column while the code leaves room.
        int missing = column(text, comment.start()) - column(out, out.length());
        out.append(" ".repeat(comment.start() - position > 1 ? Math.max(0, missing) : 0));
      }
      out.append(toLineEnd ? comment.of(text).stripTrailing() : comment.of(text));
      position = comment.end();
    }
    return !comments.isEmpty();
  }

  /** Goes on in the same line or in a new one, as the text does. */
  private void separate(int next, String indent) {
    if (startsLine(next)) {
      newLine(next, indent);
    } else {
      out.append(' ');
    }
  }

  private boolean startsLine(int next) {
    return out.isEmpty() || Scanner.lineBreaks(text, position, next) > 0;
  }

  private void newLine(int next, String indent) {
    if (!out.isEmpty()) {
      out.append(lineEnd.repeat(Scanner.lineBreaks(text, position, next) > 1 ? 2 : 1));
      out.append(indent);
    }
  }

  private String finish() {
    comments(text.length(), "");
    // An unclosed comment has taken the last line end with it.
    boolean ended = out.isEmpty() || out.charAt(out.length() - 1) == '\n';
    return out.append(ended ? "" : lineEnd).toString();
  }

  private static int column(CharSequence lines, int offset) {
    int start = offset;
    while (start > 0 && lines.charAt(start - 1) != '\n' && lines.charAt(start - 1) != '\r') {
      start--;
    }
    return offset - start;
  }
}
