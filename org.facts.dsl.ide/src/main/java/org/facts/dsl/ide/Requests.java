package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.facts.dsl.Conditions;
import org.facts.dsl.FldcFile;
import org.facts.dsl.PlaceRequest;
import org.facts.dsl.Span;
import org.facts.dsl.SwitchRequest;
import org.facts.dsl.Syntax;
import org.facts.report.Display;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.planning.Switching;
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
        case "solve", "place" ->
            statements.add(new Statement(Statement.Kind.SOLVE, span, label(span)));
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
        .flatMap(solve -> question(solve.problem(), solve.conditions()))
        .or(() -> switching(statement))
        .or(
            () ->
                file.placements().stream()
                    .filter(place -> place.span().equals(statement.span()))
                    .findFirst()
                    .flatMap(this::placement));
  }

  Optional<Question> placement(int devices, double range, List<String> names) {
    List<Scenario> scenarios =
        names.isEmpty()
            ? List.of(Scenario.NONE)
            : names.stream().flatMap(name -> file.scenario(name).stream()).toList();
    if (scenarios.size() < names.size()) {
      return Optional.empty();
    }
    Conditions conditions = conditionsIn(scenarios.get(0));
    return placement(
        new PlaceRequest(devices, range, List.of(), scenarios, conditions, new Span(0, 0)));
  }

  /** Whether the file still has the question's scenario, and in it the question's network. */
  boolean hasNetworkOf(Question question) {
    Scenario scenario = question.conditions().scenario();
    return (scenario.equals(Scenario.NONE) || file.scenarios().contains(scenario))
        && network(scenario).equals(Optional.of(question.network()));
  }

  private static Conditions conditionsIn(Scenario scenario) {
    return new Conditions(scenario, Optional.empty(), OptionalDouble.empty(), Optional.empty());
  }

  private Optional<Question> switching(Statement statement) {
    for (SwitchRequest request : file.switchings()) {
      if (request.span().equals(statement.span())) {
        return network(request.conditions().scenario())
            .map(
                network ->
                    Question.of(
                        request.switching(network), request.problem(), request.conditions()));
      }
    }
    return Optional.empty();
  }

  private Optional<Question> placement(PlaceRequest request) {
    List<Network> networks =
        request.scenarios().stream().flatMap(scenario -> network(scenario).stream()).toList();
    return networks.size() == request.scenarios().size()
        ? Optional.of(Question.of(request.placement(networks), request.conditions()))
        : Optional.empty();
  }

  Optional<Question> defaultQuestion() {
    Conditions none = conditionsIn(Scenario.NONE);
    List<Integer> marked = file.switchable();
    return marked.isEmpty()
        ? question(Problem.MFF, none)
        : network(Scenario.NONE)
            .map(
                network ->
                    Question.of(new Switching(network, marked, marked.size()), Problem.MFF, none));
  }

  Optional<StudyQuestion> study(Statement statement) {
    return file.studies().stream()
        .filter(study -> study.span().equals(statement.span()))
        .findFirst()
        .flatMap(
            study ->
                network(study.conditions().scenario())
                    .map(
                        network ->
                            new StudyQuestion(
                                network, study.study(), study.problem(), study.conditions())));
  }

  private Optional<Question> question(Problem problem, Conditions conditions) {
    return network(conditions.scenario())
        .map(network -> new Question(network, problem, conditions));
  }

  private Optional<Network> network(Scenario scenario) {
    try {
      return file.hasErrors() ? Optional.empty() : Optional.of(scenario.apply(file.network()));
    } catch (InvalidScenarioException e) {
      // The validator tries only so many scenarios, and no imported ones.
      return Optional.empty();
    }
  }

  private String label(Span statement) {
    Roles roles = new Roles(file.text());
    List<String> parts = new ArrayList<>();
    List<String> scenarios = new ArrayList<>();
    for (Word word : Words.of(file.text(), statement)) {
      Role role = roles.next(word);
      if (role == Role.NEW_NAME) {
        return Display.name(Syntax.name(word.text()));
      } else if (role == Role.PROBLEM) {
        parts.add(Display.name(word.key()));
      } else if (role != Role.COMMENT && Set.of("place", "switch").contains(roles.clause())) {
        parts.add(Display.name(word.key()));
      } else if (role == Role.SCENARIO) {
        scenarios.add(Display.name(Syntax.name(word.text())));
      }
    }
    if (!scenarios.isEmpty()) {
      parts.add("in " + String.join(", ", scenarios));
    }
    return parts.isEmpty() ? roles.head() : String.join(" ", parts);
  }
}
