package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.facts.cli.ProblemOptions.Task;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.io.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fldc solve}. */
@Command(
    name = "solve",
    description = {
      "Find the most that a grid can supply, and the device settings for it.",
      "Runs the file's solve and place statements; with none, MFF beside MPF and MF.",
      "Ctrl-C prints the best answer so far."
    })
final class SolveCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .fldc, .m or .mat file.")
  private Path file = Path.of("");

  @Mixin private ProblemOptions problems = new ProblemOptions();
  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Mixin private SwitchOptions switching = new SwitchOptions();
  @Mixin private AnswerOptions answers = new AnswerOptions();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    Input input = Input.read(file, console());
    Plans plans =
        new Plans(input, scenarios, options -> solver.override(problems.override(options)));
    switching.addTo(plans, input, problems.problem(), scenarios.scenario(input));
    // Plans take the place of the solves that a file without statements would get.
    List<Task> tasks =
        problems.tasks(input, scenarios.scenario(input)).stream()
            .filter(task -> plans.size() == 0 || (task.isStated() && !switching.isGiven()))
            .toList();
    answers.check(
        input, plans.size() == 0 && tasks.stream().allMatch(task -> task.problem() == Problem.MF));
    Schedule schedule = schedule(input, tasks);
    if (solver.timeLimit().isPresent() || (plans.size() == 0 && !tasks.get(0).isStated())) {
      Duration limit = solver.override(SolveOptions.defaults()).timeLimit();
      Duration share = limit.dividedBy(tasks.size() + (long) plans.size());
      schedule.finishWithin(limit.minus(share.multipliedBy(plans.size())), answers.reserve(limit));
      plans.finishWithin(limit, answers.reserve(limit), console());
    }
    Interruption interruption = console().catchInterrupt();
    List<Answer> solved = schedule.run(interruption);
    List<PlanAnswer> planned = plans.run(console(), interruption);
    return answers.present(solved, planned, input, console(), interruption.getAsBoolean());
  }

  private Schedule schedule(Input input, List<Task> tasks) {
    Schedule schedule = new Schedule(console());
    for (Task task : tasks) {
      schedule.add(
          scenarios.describe(input, task.scenario()),
          task.scenario().name(),
          scenarios.apply(input, task.scenario()),
          task.problem(),
          solver.override(task.options()));
    }
    if (problems.problem().isEmpty() && (!answers.isJson() || answers.draws())) {
      schedule.addComparisons(answers.draws());
    }
    return schedule;
  }
}
