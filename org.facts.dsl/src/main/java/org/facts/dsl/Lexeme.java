package org.facts.dsl;

/**
 * A token or a comment, for syntax colouring.
 *
 * @param kind its part in the statement: a keyword or a number that names a bus is a name
 * @param span only that of a block comment covers several lines
 */
public record Lexeme(Kind kind, Span span) {
  /** What a lexeme is. */
  public enum Kind {
    KEYWORD,
    NAME,
    /** A quoted name or a path. */
    STRING,
    NUMBER,
    PUNCTUATION,
    COMMENT
  }
}
