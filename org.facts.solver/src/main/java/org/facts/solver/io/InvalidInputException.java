package org.facts.solver.io;

import java.util.List;
import java.util.stream.Collectors;

/** A file cannot be used. */
public final class InvalidInputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final Diagnostic[] diagnostics;

  /** Takes the file's messages, at least one of them an error. */
  public InvalidInputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = diagnostics.toArray(Diagnostic[]::new);
  }

  /** Takes a single error, at a line and column counted from 1. */
  public InvalidInputException(String file, int line, int column, String message, String code) {
    this(List.of(new Diagnostic(file, line, column, Diagnostic.Severity.ERROR, message, code)));
  }

  /** The messages, in the order of the file. */
  public List<Diagnostic> diagnostics() {
    return List.of(diagnostics);
  }
}
