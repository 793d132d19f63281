package org.facts.dsl.ide;

import java.util.List;
import org.facts.dsl.Span;

/**
 * A completion.
 *
 * @param label what a list shows
 * @param detail a few words on it
 * @param kind what it is
 * @param replace what it replaces, on the line of the caret and round it
 * @param text what it inserts
 * @param fields the parts of that text which the user will want to overwrite
 */
public record Proposal(
    String label, String detail, Kind kind, Span replace, String text, List<Span> fields) {
  /** What can be proposed. */
  public enum Kind {
    KEYWORD,
    BUS,
    LINE,
    SCENARIO,
    TEMPLATE,
    FILE
  }
}
