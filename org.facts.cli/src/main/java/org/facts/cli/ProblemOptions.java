package org.facts.cli;

import java.util.List;
import java.util.Optional;
import org.facts.dsl.SolveRequest;
import org.facts.solver.Method;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to solve, and how they combine with a file's statements. */
final class ProblemOptions {
  @Option(
      names = "--problem",
      paramLabel = "PROBLEM",
      description =
          "This one alone: mff (the best setting of the devices), mpf (devices at rest), im (the"
              + " iterative heuristic) or mf (capacities only).")
  private @Nullable Problem problem;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "How to solve mff: tight (the default), fast (no branching; the default of studies),"
              + " model1 (the paper's MIP) or model1-im (that, started from im).")
  private @Nullable Method method;

  /**
   * One solve.
   *
   * @param problem what to solve
   * @param scenario in what
   * @param options the defaults, with what its statement and --method set
   * @param isStated whether a statement of the file asks for it
   */
  record Task(Problem problem, Scenario scenario, SolveOptions options, boolean isStated) {}

  Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }

  SolveOptions override(SolveOptions options) {
    return method == null ? options : options.withMethod(method);
  }

  /** What to solve: at least one task. docs/command-line.md has the rules as a table. */
  List<Task> tasks(Input input, Optional<Scenario> chosen) {
    if (problem == null && chosen.isEmpty() && !input.solves().isEmpty()) {
      return input.solves().stream().map(s -> task(s, s.conditions().scenario())).toList();
    }
    Scenario scenario = chosen.orElse(Scenario.NONE);
    List<SolveRequest> stated = statements(input, scenario);
    List<Task> tasks =
        (stated.isEmpty() ? statements(input, Scenario.NONE) : stated)
            .stream().map(statement -> task(statement, scenario)).toList();
    if (!tasks.isEmpty()) {
      return problem == null ? tasks : tasks.subList(0, 1);
    }
    return (problem == null ? List.of(Problem.MFF, Problem.MPF, Problem.MF) : List.of(problem))
        .stream()
            .map(each -> new Task(each, scenario, override(SolveOptions.defaults()), false))
            .toList();
  }

  private List<SolveRequest> statements(Input input, Scenario scenario) {
    return input.solves().stream()
        .filter(statement -> problem == null || statement.problem() == problem)
        .filter(statement -> statement.conditions().scenario().equals(scenario))
        .toList();
  }

  private Task task(SolveRequest statement, Scenario scenario) {
    SolveOptions options = override(statement.conditions().over(SolveOptions.defaults()));
    return new Task(statement.problem(), scenario, options, true);
  }
}
