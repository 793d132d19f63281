package org.facts.dsl.ide;

import org.facts.dsl.Span;

/** A statement that can be run. Its label is such as "mff in storm", or a study's name. */
public record Statement(Kind kind, Span span, String label) {
  /** What can be run. */
  public enum Kind {
    /** A {@code solve}, a {@code place} or a {@code repair}. */
    SOLVE,
    STUDY
  }
}
