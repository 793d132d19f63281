package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.Span;

/** Syntax colours. It does not parse, so a UI thread may call it at each keystroke. */
public final class Highlighter {
  private Highlighter() {}

  /** The tokens that reach into a part of the text, in order. Only a comment spans lines. */
  public static List<Token> tokens(String text, int from, int to) {
    int start = TextLines.within(text, from);
    List<Token> tokens = new ArrayList<>();
    Roles roles = new Roles(text);
    for (Word word : Words.between(text, Words.restart(text, start), TextLines.within(text, to))) {
      Optional<Token.Kind> kind = kind(roles.next(word));
      if (kind.isPresent() && word.span().end() > start) {
        add(tokens, new Token(word.span(), kind.get()));
      }
    }
    return tokens;
  }

  /** Joins the parts of -2.5, 30% or [0.5,2]. */
  private static void add(List<Token> tokens, Token token) {
    int last = tokens.size() - 1;
    if (last >= 0
        && token.kind() != Token.Kind.COMMENT
        && tokens.get(last).kind() == token.kind()
        && tokens.get(last).span().end() == token.span().start()) {
      Span both = new Span(tokens.get(last).span().start(), token.span().end());
      tokens.set(last, new Token(both, token.kind()));
    } else {
      tokens.add(token);
    }
  }

  private static Optional<Token.Kind> kind(Role role) {
    return Optional.ofNullable(
        switch (role) {
          case HEAD, KEYWORD, PROBLEM, STUDY_KIND, METHOD, MODEL -> Token.Kind.KEYWORD;
          case COMMENT -> Token.Kind.COMMENT;
          case NEW_BUS, BUS -> Token.Kind.BUS;
          case NEW_NAME, LINE, SCENARIO -> Token.Kind.NAME;
          case PATH -> Token.Kind.STRING;
          case NUMBER -> Token.Kind.NUMBER;
          case CAPACITY -> Token.Kind.CAPACITY;
          case SUSCEPTANCE -> Token.Kind.SUSCEPTANCE;
          case DEVICE -> Token.Kind.DEVICE;
          case OTHER -> null;
        });
  }
}
