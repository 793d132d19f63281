package org.facts.dsl.ide;

import org.facts.dsl.Span;

/** A stretch of text with a colour of its own. */
public record Token(Span span, Kind kind) {
  /** What a token is. */
  public enum Kind {
    KEYWORD,
    COMMENT,
    BUS,
    /** Of a line, a scenario, a study or the network. */
    NAME,
    /** The path of an import. */
    STRING,
    NUMBER,
    CAPACITY,
    SUSCEPTANCE,
    /** A range of susceptance. */
    DEVICE
  }
}
