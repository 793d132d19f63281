package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.FldcFile;
import org.facts.runner.Answer;
import org.facts.runner.Input;
import org.facts.runner.Request;
import org.facts.runner.Requests;
import org.facts.solver.Problem;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fldc solve}. */
@Command(
    name = "solve",
    description = {
      "Find the most that a grid can supply, and the device settings for it.",
      "Runs the file's solve, place and repair statements; with none, MFF, MPF, MF.",
      "Ctrl-C prints the best answer so far."
    })
final class SolveCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "${bundle:formats}")
  private Path file = Path.of("");

  @Mixin private ProblemOptions problems = new ProblemOptions();
  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private VariantOptions variants = new VariantOptions();
  @Mixin private AnswerOptions answers = new AnswerOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    variants.check(problems.problem());
    Input input = reading.read(file, console());
    Requests requests = scenarios.requests(input, solver.settings(problems.method()));
    List<Request<Answer>> asked = asked(input, requests);
    boolean unstated = asked.isEmpty();
    if (unstated) {
      Scenario scenario = scenarios.scenario(input).orElse(Scenario.NONE);
      asked = problems.unstated().stream().map(it -> requests.solve(it, scenario)).toList();
    }
    return answers.run(input, asked, solver.sharedLimit(unstated || variants.isGiven()), console());
  }

  /** What the options ask, or else the file's statements, or else its switchable lines. */
  private List<Request<Answer>> asked(Input input, Requests requests) throws InvalidInputException {
    Optional<Scenario> chosen = scenarios.scenario(input);
    Scenario scenario = chosen.orElse(Scenario.NONE);
    Optional<Problem> problem = problems.problem();
    if (variants.isGiven()) {
      boolean followsFile = chosen.isEmpty() && problem.isEmpty() && variants.followsStatements();
      List<Request<Answer>> asked = new ArrayList<>();
      for (Scenario each : followsFile ? solvedScenarios(input) : List.of(scenario)) {
        asked.add(variants.request(input, requests, problem, each));
      }
      return asked;
    }
    return (problem.isEmpty()
            ? requests.impliedSwitching(scenario)
            : Optional.<Request<Answer>>empty())
        .map(List::of)
        .orElseGet(() -> problems.stated(requests, chosen));
  }

  /** So that adding an option such as --ac to a call asks about the same networks. */
  private static List<Scenario> solvedScenarios(Input input) {
    List<Scenario> solved =
        input.declared(FldcFile::solves).stream()
            .map(statement -> statement.conditions().scenario())
            .distinct()
            .toList();
    return solved.isEmpty() ? List.of(Scenario.NONE) : solved;
  }
}
