package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.report.Display;
import org.facts.runner.Answer;
import org.facts.runner.Factors;
import org.facts.runner.Input;
import org.facts.runner.InvalidRequestException;
import org.facts.runner.Request;
import org.facts.runner.Requests;
import org.facts.runner.RunStudy;
import org.facts.runner.Situation;
import org.facts.runner.SolverSettings;
import org.facts.solver.Problem;
import org.facts.solver.planning.Placement;
import org.facts.solver.scenario.InvalidScenarioException;
import org.facts.solver.scenario.Scenario;
import org.facts.solver.study.Run;

/** The statements of a file that can be run, and what each asks. */
final class Statements {
  /** The keywords that, with their numbers, are part of a statement's label. */
  private static final Set<String> QUESTIONS =
      Set.of("place", "repair", "switch", "moves", "secure", "ac");

  private final FldcFile file;
  private final Input input;
  private final Requests requests;

  Statements(FldcFile file) {
    this.file = file;
    input = Input.of(file);
    requests = new Requests(input, Factors.NONE, SolverSettings.NONE);
  }

  Input input() {
    return input;
  }

  /** Read from the words, so that a half-typed one keeps its place. */
  List<Statement> list() {
    List<Statement> statements = new ArrayList<>();
    for (Span span : file.sourceMap().statements()) {
      switch (Words.keyAt(file.text(), span.start())) {
        case "solve", "place", "repair" ->
            statements.add(new Statement(Statement.Kind.SOLVE, span, label(span)));
        case "study" -> statements.add(new Statement(Statement.Kind.STUDY, span, label(span)));
        default -> {}
      }
    }
    return List.copyOf(statements);
  }

  Optional<Request<Answer>> solveAt(Span span) {
    return ifValid(() -> requests.at(span));
  }

  /** What a file without a solve asks. */
  Optional<Request<Answer>> implied() {
    return ifValid(
        () ->
            requests
                .impliedSwitching(Scenario.NONE)
                .or(() -> Optional.of(requests.solve(Problem.MFF, Scenario.NONE))));
  }

  Optional<RunStudy> studyAt(Span span) {
    return ifValid(
        () ->
            file.studies().stream()
                .filter(study -> study.span().equals(span))
                .findFirst()
                .map(study -> requests.study(study, study.conditions().scenario())));
  }

  Optional<Request<Answer>> runAt(Span span, Run run) {
    return ifValid(() -> studyAt(span).map(study -> study.solve(run)));
  }

  Optional<Request<Answer>> placement(int devices, double range, List<String> names) {
    return ifValid(
        () ->
            Optional.of(
                requests.place(
                    networks -> Placement.anywhere(networks, devices, range),
                    names.isEmpty()
                        ? List.of(Scenario.NONE)
                        : names.stream().map(input::scenario).toList())));
  }

  /** Whether the file still has this scenario, and in it this network. */
  boolean gives(Situation situation) {
    Scenario scenario = situation.scenario();
    return (scenario.equals(Scenario.NONE) || file.scenarios().contains(scenario))
        && ifValid(() -> Optional.of(input.in(scenario, Factors.NONE)))
            .equals(Optional.of(situation));
  }

  /** What only an answer shows about the imported case, at the path of the import. */
  List<Finding> warnings(Answer answer) {
    Span path = file.sourceMap().importPath().orElse(new Span(0, 0));
    int line = file.sourceMap().lineNumber(path.start());
    return input.warningsAbout(answer.results()).stream()
        .map(it -> new Finding(path, line, it.severity(), it.code(), it.message()))
        .toList();
  }

  private <T> Optional<T> ifValid(Supplier<Optional<T>> request) {
    try {
      return file.hasErrors() ? Optional.empty() : request.get();
    } catch (InvalidScenarioException | InvalidRequestException e) {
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
      } else if (role != Role.COMMENT && QUESTIONS.contains(roles.clause())) {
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
