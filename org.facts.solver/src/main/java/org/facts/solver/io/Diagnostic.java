package org.facts.solver.io;

import java.io.Serializable;
import java.util.Locale;

/**
 * A located message about an input file.
 *
 * @param file as the user named it
 * @param line counted from 1
 * @param column counted from 1
 * @param severity whether the file can still be used
 * @param message what is wrong and what to do, in the user's words
 * @param code a stable name for the kind of message, such as {@code unknown-bus}
 */
public record Diagnostic(
    String file, int line, int column, Severity severity, String message, String code)
    implements Serializable {
  /** Only an error keeps a file from being used. */
  public enum Severity {
    ERROR,
    WARNING,
    INFO
  }

  /** {@code file:line:column: error: message [code]}. */
  @Override
  public String toString() {
    return file
        + ":"
        + line
        + ":"
        + column
        + ": "
        + severity.name().toLowerCase(Locale.ROOT)
        + ": "
        + message
        + " ["
        + code
        + "]";
  }
}
