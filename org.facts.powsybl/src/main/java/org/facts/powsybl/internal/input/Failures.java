package org.facts.powsybl.internal.input;

import com.google.common.base.Throwables;
import com.powsybl.commons.PowsyblException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.rio.RDFParseException;

/** Puts what a library threw into a user's words. */
public final class Failures {
  /** The code of these messages. */
  public static final String CODE = "invalid-grid";

  private static final int MAX_CHARS = 300;
  private static final Pattern QUOTED = Pattern.compile("\"(.*)\"");

  private Failures() {}

  /** Whole sentences. They repeat the library's reason only where that speaks of the grid. */
  public static String explain(Throwable thrown) {
    Throwable cause = Throwables.getRootCause(thrown);
    String reason = oneLine(String.valueOf(cause.getMessage()));
    if (cause instanceof AccessDeniedException) {
      return "You have no permission to read " + reason + ".";
    }
    if (cause instanceof IOException) {
      return "The file cannot be read: " + reason + ".";
    }
    Matcher value = QUOTED.matcher(reason);
    if (cause instanceof NumberFormatException && value.find()) {
      return "'" + value.group(1) + "' stands where a number should. Correct it.";
    }
    boolean speaksOfTheGrid =
        cause instanceof PowsyblException || cause instanceof RDFParseException;
    return (speaksOfTheGrid && cause.getMessage() != null
            ? "The grid is not valid: " + reason.replaceFirst("\\.$", "") + "."
            : "A value is missing or is none that the format allows.")
        + " Correct the file, or export it again.";
  }

  /** A file's own text, fit for a name or a message: one line, short, without control codes. */
  public static String oneLine(String text) {
    String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    return line.length() > MAX_CHARS ? line.substring(0, MAX_CHARS) + "…" : line;
  }
}
