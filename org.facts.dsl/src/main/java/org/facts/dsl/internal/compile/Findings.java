package org.facts.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Limits;
import org.facts.solver.io.Diagnostic.Severity;

/** Collects the issues of one file, and only counts those past the cap for their severity. */
final class Findings {
  private final List<Issue> issues = new ArrayList<>();
  private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

  void add(IssueCode code, Span span, String message, String... replacements) {
    add(new Issue(code, span, message, List.of(replacements)));
  }

  void add(Issue issue) {
    add(issue.code().severity(), () -> issue);
  }

  /** Adds an issue that is costly to word, such as one that searches for the nearest name. */
  void add(Severity severity, Supplier<Issue> issue) {
    if (counts.merge(severity, 1, Integer::sum) <= Limits.ISSUES) {
      issues.add(issue.get());
    }
  }

  /** Says that a limit is exceeded, however many errors came before. */
  void addLimit(Span span, int limit, String what, String advice) {
    String message =
        String.format(Locale.ROOT, "FLDC reads at most %,d %s. %s", limit, what, advice);
    issues.add(new Issue(IssueCode.LIMIT_EXCEEDED, span, message, List.of()));
  }

  boolean hasErrors() {
    return issues.stream().anyMatch(issue -> issue.code().severity() == Severity.ERROR);
  }

  /** The issues in the order of the text, and last the count of those left out. */
  List<Issue> sorted() {
    List<Issue> sorted = new ArrayList<>(issues);
    sorted.sort(Comparator.comparingInt(issue -> issue.span().start()));
    List<String> more = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      int count = counts.getOrDefault(severity, 0) - Limits.ISSUES;
      if (count > 0) {
        String noun = severity == Severity.INFO ? "note" : severity.name().toLowerCase(Locale.ROOT);
        more.add(count + " more " + noun + (count == 1 ? "" : "s"));
      }
    }
    if (!more.isEmpty()) {
      Span last = sorted.get(sorted.size() - 1).span();
      String message = "Not shown: " + String.join(" and ", more) + ".";
      sorted.add(new Issue(IssueCode.MORE_ISSUES, last, message, List.of()));
    }
    return List.copyOf(sorted);
  }
}
