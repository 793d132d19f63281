package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.facts.matpower.MatpowerExport;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.io.InvalidInputException;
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
  void check(Output output, Input input, boolean onlyMf) throws IOException, InvalidInputException {
    if (file == null) {
      return;
    }
    if (Output.isStandardOutput(file)) {
      throw new UsageException("--export needs a file name: standard output has the answer.");
    }
    if (onlyMf) {
      throw new UsageException(
          "MF chooses no reactances to export. Add --problem mpf or --problem mff.");
    }
    target = CaseOutput.prepare(file, output, input);
  }

  /** Writes the answer that the summary shows in detail. */
  void write(List<Answer> answers, Console console) throws IOException {
    if (target == null) {
      return;
    }
    Answer answer = Answer.main(answers);
    Solution solution = answer.solution();
    if (!solution.status().hasAnswer() || solution.problem() == Problem.MF) {
      console.note(target.file() + " is not written, since there is no answer to export.");
    } else {
      target.write(
          MatpowerExport.of(solution), solution.problem() + " of " + answer.title(), console);
    }
  }
}
