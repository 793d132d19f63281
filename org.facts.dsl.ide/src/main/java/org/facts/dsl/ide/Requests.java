package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.dsl.Conditions;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.report.Display;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.scenario.InvalidScenarioException;
import org.facts.solver.scenario.Scenario;

/** The statements of a file that can be run, and what each asks. */
final class Requests {
  private final FldcFile file;

  Requests(FldcFile file) {
    this.file = file;
  }

  /** Read from the words, so that a half-typed one keeps its place. */
  List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    for (Span span : file.sourceMap().statements()) {
      switch (Words.keyAt(file.text(), span.start())) {
        case "solve" -> statements.add(new Statement(Statement.Kind.SOLVE, span, label(span)));
        case "study" -> statements.add(new Statement(Statement.Kind.STUDY, span, label(span)));
        default -> {}
      }
    }
    return List.copyOf(statements);
  }

  Optional<Question> question(Statement statement) {
    return file.solves().stream()
        .filter(solve -> solve.span().equals(statement.span()))
        .findFirst()
        .flatMap(solve -> question(solve.problem(), solve.conditions()));
  }

  Optional<Question> defaultQuestion() {
    return question(
        Problem.MFF,
        new Conditions(Scenario.NONE, Optional.empty(), OptionalDouble.empty(), Optional.empty()));
  }

  Optional<StudyQuestion> study(Statement statement) {
    return file.studies().stream()
        .filter(study -> study.span().equals(statement.span()))
        .findFirst()
        .flatMap(
            study ->
                network(study.conditions())
                    .map(
                        network ->
                            new StudyQuestion(
                                network, study.study(), study.problem(), study.conditions())));
  }

  private Optional<Question> question(Problem problem, Conditions conditions) {
    return network(conditions).map(network -> new Question(network, problem, conditions));
  }

  private Optional<Network> network(Conditions conditions) {
    try {
      return file.hasErrors()
          ? Optional.empty()
          : Optional.of(conditions.scenario().apply(file.network()));
    } catch (InvalidScenarioException e) {
      // The validator tries only so many scenarios, and no imported ones.
      return Optional.empty();
    }
  }

  private String label(Span statement) {
    Roles roles = new Roles(file.text());
    List<String> parts = new ArrayList<>();
    for (Word word : Words.of(file.text(), statement)) {
      Role role = roles.next(word);
      if (role == Role.NEW_NAME) {
        return Display.name(Syntax.name(word.text()));
      } else if (role == Role.PROBLEM) {
        parts.add(Display.name(word.key()));
      } else if (role == Role.SCENARIO) {
        parts.add("in " + Display.name(Syntax.name(word.text())));
      }
    }
    return parts.isEmpty() ? roles.head() : String.join(" ", parts);
  }
}
