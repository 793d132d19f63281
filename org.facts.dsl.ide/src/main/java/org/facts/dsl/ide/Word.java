package org.facts.dsl.ide;

import java.util.Locale;
import org.facts.dsl.Span;

/** A token or a comment, as far as it can be told without a parser. */
record Word(Shape shape, Span span, String text, boolean startsLine) {
  /** What its first character makes it. */
  enum Shape {
    LETTERS,
    NUMBER,
    QUOTED,
    SIGN,
    COMMENT
  }

  /** Its text as keywords and signs are compared: in lower case, and every dash a hyphen. */
  String key() {
    return Words.isDash(text.charAt(0)) ? "-" : text.toLowerCase(Locale.ROOT);
  }

  boolean is(String key) {
    return key().equals(key);
  }

  boolean canBeName() {
    return shape != Shape.SIGN && shape != Shape.COMMENT;
  }
}
