package org.facts.dsl;

import java.util.List;
import java.util.Optional;

/** Where the parts of a {@link FldcFile} stand in its text. What is imported has no place. */
public interface SourceMap {
  /** The statement that declares the bus with this index in the network. */
  Optional<Span> bus(int index);

  /** The statement that declares the line with this index in the network. */
  Optional<Span> line(int index);

  /** The statement that declares the link with this index in the network. */
  default Optional<Span> link(int index) {
    return Optional.empty();
  }

  /** The statement that declares the scenario with this index in {@link FldcFile#scenarios()}. */
  Optional<Span> scenario(int index);

  /**
   * The clause of each change of the scenario with this index, the inherited ones included, in the
   * order of {@link org.facts.solver.scenario.Scenario#changes()} and of its effects.
   */
  default List<Optional<Span>> changes(int scenario) {
    return List.of();
  }

  /** The quoted path of the {@code import} statement. */
  Optional<Span> importPath();

  /** Every statement in order, the faulty ones included, without the comments around it. */
  List<Span> statements();

  /** Every name that was resolved, in no particular order. */
  List<Occurrence> occurrences();

  /** The line of the text that holds an offset, counted from 1. Lines end in LF, CRLF or CR. */
  int lineNumber(int offset);

  /** The offset at which a line of the text, counted from 1, starts. Past the last, its length. */
  int lineStart(int lineNumber);
}
