package org.facts.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.facts.report.JsonReport;
import org.facts.solver.io.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how {@code solve} and {@code place} hand over their answers. */
final class AnswerOptions {
  @Option(names = "--json", description = "Print one JSON object in place of the text.")
  private boolean json;

  @Option(names = "--all", description = "Print every row, not only what fits a screen.")
  private boolean all;

  @Mixin private ReportOptions reports = new ReportOptions();
  @Mixin private ExportOption export = new ExportOption();
  @Mixin private Output output = new Output();

  boolean isJson() {
    return json;
  }

  /** Whether a network will be laid out, which takes a while. */
  boolean draws() {
    return reports.draws();
  }

  /** What to hold back of a time limit for verifying, explaining and writing the answer. */
  Duration reserve(Duration limit) {
    return Collections.min(List.of(limit.dividedBy(20), Duration.ofSeconds(1)))
        .multipliedBy(draws() ? 3 : 1);
  }

  /** Refuses what could not be written later. */
  void check(Input input, boolean onlyMf) throws IOException, InvalidInputException {
    reports.check(output, input);
    export.check(output, input, onlyMf);
  }

  /** Prints the answers, writes the files, and returns the exit status. */
  int present(
      List<Answer> solved,
      List<PlanAnswer> plans,
      Input input,
      Console console,
      boolean interrupted)
      throws IOException {
    if (interrupted) {
      console.note("Interrupted. This is the best so far.");
    }
    List<Answer> answers = new ArrayList<>(solved);
    plans.forEach(plan -> answers.addAll(plan.answers()));
    // The answer is printed first, so that a file that cannot be written does not cost it.
    console.print(json ? JsonReport.of(Answer.results(answers)) : text(solved, plans));
    reports.write(answers, output, input, console);
    export.write(answers, console);
    boolean answered =
        solved.stream().allMatch(answer -> answer.solution().status().hasAnswer())
            && plans.stream().allMatch(plan -> plan.plan().best().status().hasAnswer());
    return answered ? ExitStatus.OK : ExitStatus.NO_ANSWER;
  }

  private String text(List<Answer> solved, List<PlanAnswer> plans) {
    List<String> parts = new ArrayList<>();
    if (!solved.isEmpty()) {
      parts.add(all ? SolveSummary.full(solved) : SolveSummary.brief(solved));
    }
    plans.stream().map(PlanText::new).forEach(plan -> parts.add(all ? plan.full() : plan.brief()));
    return String.join("\n", parts);
  }
}
