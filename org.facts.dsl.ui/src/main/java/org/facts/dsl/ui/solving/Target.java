package org.facts.dsl.ui.solving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Question;
import org.facts.dsl.ide.Statement;

/**
 * Something in a file that can be run.
 *
 * @param name unique in its file, and the same after edits elsewhere: "mff in storm", "mff (2)"
 * @param statement empty for the MFF that a file without a solve statement gets
 */
public record Target(String name, Optional<Statement> statement) {
  /** The statements in file order, after the implied MFF if there is no solve among them. */
  public static List<Target> of(Analysis analysis) {
    List<Target> targets = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Statement statement : analysis.statements()) {
      int count = seen.merge(statement.label(), 1, Integer::sum);
      String name = count == 1 ? statement.label() : statement.label() + " (" + count + ")";
      targets.add(new Target(name, Optional.of(statement)));
    }
    if (targets.stream().allMatch(Target::isStudy)) {
      targets.add(0, new Target("mff", Optional.empty()));
    }
    return targets;
  }

  /** Those of {@link #of} that are no study. */
  public static List<Target> solves(Analysis analysis) {
    return of(analysis).stream().filter(target -> !target.isStudy()).toList();
  }

  /** Whether it is a study, which has a report and no answer. */
  public boolean isStudy() {
    return statement.filter(found -> found.kind() == Statement.Kind.STUDY).isPresent();
  }

  /** Where it is written; for the implied MFF, the start of the file. */
  public Span span() {
    return statement.map(Statement::span).orElse(new Span(0, 0));
  }

  /** What a solve asks; empty while the file has errors. */
  public Optional<Question> question(Analysis analysis) {
    return statement.isPresent() ? analysis.question(statement.get()) : analysis.defaultQuestion();
  }

  /** All that its run depends on, but for the preferences; empty while the file has errors. */
  public Optional<?> input(Analysis analysis) {
    return isStudy() ? statement.flatMap(analysis::study) : question(analysis);
  }

  /** Its name with only what every file system takes. */
  public String fileName() {
    String safe = name.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '-');
    return safe.codePoints()
        .limit(60)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
