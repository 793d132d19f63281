package org.facts.dsl;

/**
 * A stretch of a text, in chars counted from 0.
 *
 * @param start its first char
 * @param end the char after its last
 */
public record Span(int start, int end) {
  /** The number of chars. */
  public int length() {
    return end - start;
  }

  /** Whether a caret at this offset is inside the span or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  /** The part of a text that the span covers. */
  public String of(String text) {
    return text.substring(start, end);
  }
}
