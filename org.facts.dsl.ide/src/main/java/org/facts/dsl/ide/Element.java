package org.facts.dsl.ide;

/** A bus, a line or a link, by its name in the network. */
public record Element(Kind kind, String name) {
  /** Buses and lines have names of their own, which may coincide. */
  public enum Kind {
    BUS,
    /** A line or a link, which share their names. */
    LINE
  }
}
