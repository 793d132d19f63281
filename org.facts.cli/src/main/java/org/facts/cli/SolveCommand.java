package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.facts.cli.ProblemOptions.Task;
import org.facts.report.JsonReport;
import org.facts.solver.SolveOptions;
import org.facts.solver.io.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fldc solve}. */
@Command(
    name = "solve",
    description = {
      "Find the most that a grid can supply, and the device settings for it.",
      "Runs the file's solve statements; with none, MFF beside MPF and MF.",
      "Ctrl-C prints the best answer so far."
    })
final class SolveCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .fldc, .m or .mat file.")
  private Path file = Path.of("");

  @Mixin private ProblemOptions problems = new ProblemOptions();
  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Option(names = "--json", description = "Print one JSON object in place of the text.")
  private boolean json;

  @Option(names = "--all", description = "Print every row, not only what fits a screen.")
  private boolean all;

  @Mixin private ReportOptions reports = new ReportOptions();
  @Mixin private ExportOption export = new ExportOption();
  @Mixin private Output output = new Output();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    Input input = Input.read(file, console());
    List<Task> tasks = problems.tasks(input, scenarios.scenario(input));
    reports.check(output, input);
    export.check(output, input, tasks);
    List<Answer> answers = schedule(input, tasks).run();
    // The answer is printed first, so that a file that cannot be written does not cost it.
    if (json) {
      console().print(JsonReport.of(Answer.results(answers)));
    } else {
      console().print(all ? SolveSummary.full(answers) : SolveSummary.brief(answers));
    }
    reports.write(answers, output, input, console());
    export.write(answers, console());
    boolean answered = answers.stream().allMatch(answer -> answer.solution().status().hasAnswer());
    return answered ? ExitStatus.OK : ExitStatus.NO_ANSWER;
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
    if (problems.problem().isEmpty() && (!json || reports.draws())) {
      schedule.addComparisons(reports.draws());
    }
    if (solver.timeLimit().isPresent() || !tasks.get(0).isStated()) {
      Duration limit = solver.override(SolveOptions.defaults()).timeLimit();
      // What is held back is for verifying, explaining and writing the answer.
      Duration reserve = Collections.min(List.of(limit.dividedBy(20), Duration.ofSeconds(1)));
      schedule.finishWithin(limit, reserve.multipliedBy(reports.draws() ? 3 : 1));
    }
    return schedule;
  }
}
