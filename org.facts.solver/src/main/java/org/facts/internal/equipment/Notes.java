package org.facts.internal.equipment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.facts.internal.text.TextPosition;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.Diagnostic.Severity;
import org.facts.solver.io.InvalidInputException;

/**
 * The messages about one file. Remarks with the same text become one message, which stands at the
 * first of them, counts the elements that it concerns and names a few.
 */
public final class Notes {
  private static final int NAMED = 3;

  /**
   * Something to say about a file or its elements.
   *
   * @param severity a warning where the answer may not be that of the real grid
   * @param code a stable name for the kind of message
   * @param text whole sentences
   */
  public record Remark(Severity severity, String code, String text) {
    /** A remark that means the answer may not be that of the real grid. */
    public static Remark warning(String code, String text) {
      return new Remark(Severity.WARNING, code, text);
    }

    /** A remark on what lies outside the model, or matters only in AC. */
    public static Remark notice(String code, String text) {
      return new Remark(Severity.INFO, code, text);
    }

    /**
     * The warning for a kind of equipment, given as a plural with a capital: "Static var
     * compensators".
     */
    public static Remark leftOut(String kind) {
      return warning("left-out", kind + " are left out.");
    }
  }

  private static final class Tally {
    final Origin first;
    final Set<String> names = new LinkedHashSet<>();

    Tally(Origin first) {
      this.first = first;
    }

    String sentence() {
      String named = names.stream().limit(NAMED).collect(Collectors.joining(", "));
      String more = names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "";
      return names.isEmpty() ? "" : " This concerns " + named + more + ".";
    }
  }

  private final Path file;
  private final String text;
  private final Map<Remark, Tally> tallies = new LinkedHashMap<>();

  /** Takes the file's decoded text, or an empty one where its elements have no origins. */
  public Notes(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Remarks on the file. */
  public void add(Remark remark, Origin at) {
    tally(remark, at);
  }

  /** Remarks on one more element. */
  public void add(Remark remark, Origin at, String element) {
    tally(remark, at).names.add(element);
  }

  /** An error, for the caller to throw. */
  public InvalidInputException error(Origin at, String message, String code) {
    TextPosition position = TextPosition.START.advance(text, at.start());
    return new InvalidInputException(
        file.toString(), position.line(), position.column(), message, code);
  }

  /** The warnings and notices, in the order of the file. */
  public List<Diagnostic> diagnostics() {
    List<Map.Entry<Remark, Tally>> entries = new ArrayList<>(tallies.entrySet());
    entries.sort(Comparator.comparingInt(entry -> entry.getValue().first.start()));
    List<Diagnostic> diagnostics = new ArrayList<>();
    TextPosition at = TextPosition.START;
    for (Map.Entry<Remark, Tally> entry : entries) {
      Remark remark = entry.getKey();
      at = at.advance(text, entry.getValue().first.start());
      String message = remark.text() + entry.getValue().sentence();
      diagnostics.add(
          new Diagnostic(
              file.toString(), at.line(), at.column(), remark.severity(), message, remark.code()));
    }
    return diagnostics;
  }

  Path file() {
    return file;
  }

  private Tally tally(Remark remark, Origin at) {
    return tallies.computeIfAbsent(remark, first -> new Tally(at));
  }
}
