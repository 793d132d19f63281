package org.facts.dsl;

/**
 * A place where the text names a bus, a line, a link or a scenario. In a scenario, {@code a-b} is
 * an occurrence of the line and holds one of each of its buses.
 *
 * @param kind what is named
 * @param index into the network's buses, its lines, its links, or {@link FldcFile#scenarios()}
 * @param role how it is named
 * @param span the name with its quotes; a line is declared by its label, or else by its two ends
 */
public record Occurrence(Kind kind, int index, Role role, Span span) {
  /** What can be named. */
  public enum Kind {
    BUS,
    LINE,
    SCENARIO,
    LINK
  }

  /** How a name is used. */
  public enum Role {
    DECLARATION,
    REFERENCE,
    /** A bus as one half of the short form {@code ab}. */
    SHORT_FORM
  }
}
