package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.dsl.Span;
import org.facts.runner.Answer;
import org.facts.runner.Request;
import org.facts.runner.RunStudy;
import org.facts.solver.study.Run;

/**
 * Something in a file that can be run.
 *
 * @param name unique in its file, and the same after edits elsewhere: "mff in storm", "mff (2)"
 * @param statement empty for the MFF that a file without a solve statement gets
 * @param run the one run of the statement's study that is solved alone, if it is that
 */
public record Target(String name, Optional<Statement> statement, Optional<Run> run) {
  /** A whole statement, or the implied MFF. */
  public Target(String name, Optional<Statement> statement) {
    this(name, statement, Optional.empty());
  }

  /** One run of this study, as a solve with flows and settings. */
  public Target only(Run one) {
    return new Target(
        name + ": " + Descriptions.run(one.scenario().changes()), statement, Optional.of(one));
  }

  /** Whether a name is this target's, or that of a run which {@link #only} took from it. */
  public boolean covers(String other) {
    return other.equals(name) || (isStudy() && other.startsWith(name + ": "));
  }

  /** The statements in file order, after the implied MFF if there is no solve among them. */
  public static List<Target> of(Analysis analysis) {
    List<Statement> statements = analysis.statements();
    List<Target> targets = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    // Solves are named first, so that no study's name can change theirs.
    for (Statement.Kind kind : List.of(Statement.Kind.SOLVE, Statement.Kind.STUDY)) {
      for (Statement statement : statements) {
        if (statement.kind() == kind) {
          int count = seen.merge(statement.label(), 1, Integer::sum);
          String name = count == 1 ? statement.label() : statement.label() + " (" + count + ")";
          targets.add(new Target(name, Optional.of(statement)));
        }
      }
      if (targets.isEmpty()) {
        seen.put("mff", 1);
        targets.add(new Target("mff", Optional.empty()));
      }
    }
    targets.sort(Comparator.comparingInt(target -> target.span().start()));
    return targets;
  }

  /** Those of {@link #of} that are no study. */
  public static List<Target> solves(Analysis analysis) {
    return of(analysis).stream().filter(target -> !target.isStudy()).toList();
  }

  /** Whether it is a study, which has a report and no answer. */
  public boolean isStudy() {
    return run.isEmpty()
        && statement.filter(found -> found.kind() == Statement.Kind.STUDY).isPresent();
  }

  /** Where it is written; for the implied MFF, the start of the file. */
  public Span span() {
    return statement.map(Statement::span).orElse(new Span(0, 0));
  }

  /** What a solve asks; empty for a study, and while the file has errors. */
  public Optional<Request<Answer>> solve(Analysis analysis) {
    if (run.isPresent()) {
      return analysis.runnable().runAt(span(), run.get());
    }
    return statement.isPresent()
        ? analysis.runnable().solveAt(span())
        : analysis.runnable().implied();
  }

  /** What a study asks; empty for a solve, and while the file has errors. */
  public Optional<RunStudy> study(Analysis analysis) {
    return analysis.runnable().studyAt(span());
  }

  /** Whichever of the two it is. */
  public Optional<? extends Request<?>> request(Analysis analysis) {
    return isStudy() ? study(analysis) : solve(analysis);
  }

  /** The scenario from which a run of a study goes on. */
  Optional<String> scenarioName(Analysis analysis) {
    return run.flatMap(one -> study(analysis)).map(study -> study.situation().scenario().name());
  }

  /** Its name, reduced to characters that every file system accepts. */
  public String fileName() {
    String safe = name.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '-');
    return safe.codePoints()
        .limit(60)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
