package org.facts.dsl.ide;

import org.facts.dsl.Span;

/** A result, to be shown after the statement or the change that it is about. */
public record Hint(Span span, String text, Mark mark) {
  /** What calls for attention. */
  public enum Mark {
    NONE,
    /** A device that is set away from its nominal value, on a line that is not congested. */
    MOVED,
    /** A line or link that carries all that it can, or a line at its angle limit. */
    CONGESTED,
    SHED,
    /** A line whose outage binds, or a bus or line whose limits cannot hold. */
    CRITICAL
  }
}
