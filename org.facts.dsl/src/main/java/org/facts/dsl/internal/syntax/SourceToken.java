package org.facts.dsl.internal.syntax;

import org.antlr.runtime.CommonToken;
import org.facts.dsl.Lexeme;
import org.facts.dsl.Span;
import org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer;

/** A token with its place in the text, and what the parser found it to be. */
final class SourceToken extends CommonToken {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final boolean startsLine;
  private Lexeme.Kind kind;
  private boolean startsClause;

  SourceToken(int type, String source, int start, int end, boolean startsLine) {
    super(type);
    this.source = source;
    this.start = start;
    this.stop = end;
    this.startsLine = startsLine;
    kind = Vocabulary.kind(type);
  }

  @Override
  public String getText() {
    return source.substring(start, stop);
  }

  boolean is(int wanted) {
    return type == wanted;
  }

  int start() {
    return start;
  }

  int end() {
    return stop;
  }

  Span span() {
    return new Span(start, stop);
  }

  /** Whether no other token stands before it on its line. */
  boolean startsLine() {
    return startsLine;
  }

  /** Whether the other token follows without a blank. */
  boolean touches(SourceToken next) {
    return stop == next.start;
  }

  Lexeme lexeme() {
    return new Lexeme(kind, span());
  }

  Lexeme.Kind kind() {
    return kind;
  }

  /** Records that this word or number is used as a name, or as a word of the language. */
  void usedAs(Lexeme.Kind use) {
    if (!is(InternalFldcLexer.RULE_STRING) && !is(InternalFldcLexer.RULE_DASH)) {
      kind = use;
    }
  }

  /** Whether it starts a change in a scenario or a setting in a study. */
  boolean startsClause() {
    return startsClause;
  }

  void markClause() {
    startsClause = true;
  }
}
