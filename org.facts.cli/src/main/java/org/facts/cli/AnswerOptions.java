package org.facts.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.facts.runner.Answer;
import org.facts.runner.Input;
import org.facts.runner.Report;
import org.facts.runner.Request;
import org.facts.runner.Runner;
import org.facts.runner.SolverSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that say how {@code solve}, {@code place} and {@code repair} hand over their answers.
 */
final class AnswerOptions {
  /** A slow start must not use up a short limit before the first solve. */
  private static final Duration LEAST_SOLVING = Duration.ofSeconds(2);

  @Option(names = "--json", description = "Print one JSON object in place of the text.")
  private boolean json;

  @Option(names = "--all", description = "Print every row, not only what fits a screen.")
  private boolean all;

  @Mixin private ReportOptions reports = new ReportOptions();
  @Mixin private ExportOption export = new ExportOption();
  @Mixin private Output output = new Output();

  /**
   * Runs the requests, prints the answers, writes the files, and returns the exit status.
   *
   * @param limit the time from the command's start that all share; without one, each has its own
   */
  int run(Input input, List<Request<Answer>> requests, Optional<Duration> limit, Console console)
      throws IOException {
    reports.check(output, input, requests);
    export.check(output, input, requests);
    List<Answer> answers;
    try (ProgressLine progress = new ProgressLine(console)) {
      Runner runner = new Runner(SolverSettings.NONE, progress);
      runner.compare(comparison());
      limit.ifPresent(whole -> runner.finishWithin(timeToSolve(whole, console)));
      answers = runner.runAll(requests);
      if (progress.isCancelled()) {
        console.note("Interrupted. This is the best so far.");
      }
    }
    Report report = new Report(input, answers);
    // The answer is printed first, so that a file that cannot be written does not cost it.
    console.print(json ? report.json() : AnswerText.of(answers, all));
    if (json) {
      answers.stream().flatMap(it -> it.failure().stream()).distinct().forEach(console::note);
    }
    console.note(report.warnings());
    reports.write(report, output, console);
    export.write(report.main(), answers.get(0).situation(), console);
    boolean answered = answers.stream().allMatch(answer -> answer.status().hasAnswer());
    return answered ? ExitStatus.OK : ExitStatus.NO_ANSWER;
  }

  /**
   * The text shows the gain over MPF, a page also its bottlenecks, and JSON only its own entries.
   */
  private Runner.Comparison comparison() {
    if (reports.draws()) {
      return Runner.Comparison.WITH_BOTTLENECKS;
    }
    return json ? Runner.Comparison.NONE : Runner.Comparison.SUPPLY;
  }

  /** What is left of a limit, less a reserve for verifying, explaining and writing the answer. */
  private Duration timeToSolve(Duration limit, Console console) {
    Duration reserve =
        Collections.min(List.of(limit.dividedBy(20), Duration.ofSeconds(1)))
            .multipliedBy(reports.draws() ? 3 : 1);
    Duration least = Collections.min(List.of(limit, LEAST_SOLVING));
    return Collections.max(List.of(limit.minus(reserve).minus(console.elapsed()), least));
  }
}
