package org.facts.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.facts.dsl.Lexeme;

/** Lists the tokens of a text as the parser understood them, with the comments between them. */
public final class Lexemes {
  private final List<Lexeme> found = new ArrayList<>();
  private final Scanner scanner;
  private int position;

  private Lexemes(String text) {
    scanner = new Scanner(text);
  }

  /** The lexemes of the text, in order. */
  public static List<Lexeme> of(String text) {
    Lexemes lexemes = new Lexemes(text);
    new StatementReader(text).forEachRemaining(parsed -> parsed.tokens().forEach(lexemes::add));
    lexemes.addComments(text.length());
    return lexemes.found;
  }

  private void add(SourceToken token) {
    addComments(token.start());
    found.add(token.lexeme());
    position = token.end();
  }

  private void addComments(int end) {
    scanner
        .comments(position, end)
        .forEach(span -> found.add(new Lexeme(Lexeme.Kind.COMMENT, span)));
  }
}
