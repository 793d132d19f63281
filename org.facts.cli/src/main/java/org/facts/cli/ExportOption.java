package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.facts.report.Result;
import org.facts.runner.Answer;
import org.facts.runner.CaseExport;
import org.facts.runner.Input;
import org.facts.runner.Request;
import org.facts.runner.Situation;
import org.facts.runner.Solve;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code solve --export}. */
final class ExportOption {
  @Option(
      names = "--export",
      paramLabel = "CASE",
      description = "Write the answer as a MATPOWER case (.m or .mat), for an AC power flow.")
  private @Nullable Path file;

  private @Nullable CaseOutput target;

  /** Refuses what could not be written later. */
  void check(Output output, Input input, List<Request<Answer>> requests) throws IOException {
    if (file == null) {
      return;
    }
    if (Output.isStandardOutput(file)) {
      throw new UsageException("--export needs a file name: standard output has the answer.");
    }
    if (requests.stream()
        .allMatch(it -> it instanceof Solve solve && !solve.problem().obeysPowerLaw())) {
      throw new UsageException(
          "MF chooses no reactances to export. Add --problem mpf or --problem mff.");
    }
    target = CaseOutput.prepare(file, output, input);
  }

  /** Writes the answer that the summary shows in detail. */
  void write(Result main, Situation situation, Console console) throws IOException {
    if (target == null) {
      return;
    }
    Solution solution = main.solution();
    Optional<CaseExport> export = CaseExport.of(target.input(), solution);
    if (export.isEmpty()) {
      console.note(target.file() + " is not written, since there is no answer to export.");
    } else {
      target.write(
          export.get(),
          solution.problem() + " of " + Words.title(situation, main.scenario()),
          console);
      if (!(solution instanceof AcSolution)) {
        console.note("This answer is unchecked in AC. solve --ac finds one that holds there.");
      }
    }
  }
}
