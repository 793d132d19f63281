package org.facts.dsl.ide;

import java.util.List;
import org.facts.dsl.Span;

/** An entry of the outline. Its span covers those of its children. */
public record OutlineNode(
    String label, String detail, Kind kind, Span span, List<OutlineNode> children) {
  /** What an entry stands for. */
  public enum Kind {
    GROUP,
    NETWORK,
    IMPORT,
    GENERATOR,
    LOAD,
    BUS,
    LINE,
    DEVICE,
    SCENARIO,
    SOLVE,
    STUDY
  }
}
