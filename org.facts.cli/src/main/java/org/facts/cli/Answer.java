package org.facts.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.facts.report.Result;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.planning.Plan;

/**
 * One result of {@code solve}.
 *
 * @param title the network, its scenario and any factors, in words
 * @param scenario the scenario's name; may be empty
 * @param solution what was found
 * @param mpf the same network with its devices at rest, where the solution sets them
 * @param plan the placement or switching that gave the solution's network, if any
 */
record Answer(
    String title, String scenario, Solution solution, Optional<Solution> mpf, Optional<Plan> plan) {
  private static final List<Problem> BY_INTEREST =
      List.of(Problem.MF, Problem.MPF, Problem.IM, Problem.MFF);

  Answer(String title, String scenario, Solution solution, Optional<Solution> mpf) {
    this(title, scenario, solution, mpf, Optional.empty());
  }

  /** The one to show in detail: at best, the last that has an answer and sets devices. */
  static Answer main(List<Answer> answers) {
    return answers.stream()
        .sorted(
            Comparator.comparing((Answer answer) -> answer.solution.status().hasAnswer())
                .thenComparing(answer -> BY_INTEREST.indexOf(answer.solution.problem()))
                .thenComparing(answer -> answer.plan.isPresent()))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  static List<Result> results(List<Answer> answers) {
    return answers.stream()
        .map(answer -> new Result(answer.scenario, answer.solution, answer.plan))
        .toList();
  }

  /** The results, followed by each MPF that was solved only to be compared with. */
  static List<Result> compared(List<Answer> answers) {
    Stream<Result> mpfs =
        answers.stream()
            .flatMap(answer -> answer.mpf.stream().map(mpf -> new Result(answer.scenario, mpf)));
    return Stream.concat(results(answers).stream(), mpfs).distinct().toList();
  }
}
