package org.facts.dsl.ide;

import org.facts.dsl.Span;

/** The result for a bus or a line, to be shown after the statement that declares it. */
public record Hint(Span span, String text, Mark mark) {
  /** What calls for attention. */
  public enum Mark {
    NONE,
    /** A device that is set away from its nominal value, on a line that is not congested. */
    MOVED,
    CONGESTED,
    SHED
  }
}
