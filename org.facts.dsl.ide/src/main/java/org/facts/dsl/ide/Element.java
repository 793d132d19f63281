package org.facts.dsl.ide;

/** A bus or a line, by its name in the network. */
public record Element(Kind kind, String name) {
  /** Buses and lines have names of their own, which may coincide. */
  public enum Kind {
    BUS,
    LINE
  }
}
