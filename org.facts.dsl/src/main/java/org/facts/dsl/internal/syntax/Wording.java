package org.facts.dsl.internal.syntax;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.internal.text.Numbers;
import org.facts.solver.io.Diagnostic;

/** Parts of messages: lists of choices, and the nearest name to a mistyped one. */
public final class Wording {
  private static final int LONGEST_COMPARED = 64;

  private Wording() {}

  /** "a", "a or b", "a, b or c". */
  public static String either(List<String> choices) {
    int last = choices.size() - 1;
    return last < 1
        ? String.join("", choices)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  /** The error for an unknown bus or scenario, with the nearest name or else with the advice. */
  public static Issue unknown(
      IssueCode code, Span span, String name, Iterable<String> known, String advice) {
    Optional<String> nearest = nearest(name, known);
    return new Issue(
        code,
        span,
        "There is no "
            + (code == IssueCode.UNKNOWN_BUS ? "bus" : "scenario")
            + " named "
            + Names.show(name)
            + ". "
            + nearest.map(other -> "Did you mean " + Names.show(other) + "?").orElse(advice),
        nearest.map(Names::spell).stream().toList());
  }

  /** Says where the first error of an imported file is, and what it says. */
  public static String firstError(Diagnostic error) {
    return "The first is in "
        + Names.harmless(error.file())
        + ", line "
        + error.line()
        + ": "
        + error.message();
  }

  /** The error for a congestion factor that is written as a percentage. */
  public static Issue factorAsPercent(IssueCode code, Span span, double percent) {
    List<String> factor =
        Double.isFinite(percent)
            ? List.of(Numbers.exact(BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()))
            : List.of();
    return new Issue(code, span, "A congestion factor is a plain number, such as 1.5.", factor);
  }

  /** The first candidate with the least edit distance to this word, if that is small. */
  public static Optional<String> nearest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    char[] wanted = word.toLowerCase(Locale.ROOT).toCharArray();
    int[][] rows = new int[3][wanted.length + 1];
    int allowed = Math.min(3, 1 + wanted.length / 4);
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length) <= allowed) {
        int distance = distance(wanted, candidate, allowed, rows);
        // A word with every letter replaced is no typo.
        if (distance <= allowed && distance < Math.max(wanted.length, candidate.length())) {
          best = candidate;
          allowed = distance - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Edit distance with swaps of neighbours, ignoring case; any larger value once past a limit. */
  private static int distance(char[] word, String other, int limit, int[][] rows) {
    for (int j = 0; j <= word.length; j++) {
      rows[0][j] = j;
    }
    char before = 0;
    for (int i = 1; i <= other.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      char c = Character.toLowerCase(other.charAt(i - 1));
      row[0] = i;
      int least = i;
      for (int j = 1; j <= word.length; j++) {
        int cost = above[j - 1] + (word[j - 1] == c ? 0 : 1);
        cost = Math.min(cost, 1 + Math.min(above[j], row[j - 1]));
        if (i > 1 && j > 1 && word[j - 1] == before && word[j - 2] == c) {
          cost = Math.min(cost, rows[(i + 1) % 3][j - 2] + 1);
        }
        row[j] = cost;
        least = Math.min(least, cost);
      }
      if (least > limit) {
        return least;
      }
      before = c;
    }
    return rows[other.length() % 3][word.length];
  }
}
