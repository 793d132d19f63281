package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.facts.cli.ProblemOptions.Task;
import org.facts.solver.ModelFormat;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solver;
import org.facts.solver.io.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fldc compile}. */
@Command(
    name = "compile",
    description = {
      "Write the model as an LP or MPS file, for any other solver.",
      "It is that of the file's first solve statement; with none, MFF."
    })
final class CompileCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .fldc, .m or .mat file.")
  private Path file = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "lp (lp_solve's format) or mps (free MPS). By default, the extension of OUT.")
  private @Nullable ModelFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, in place of standard output.")
  private @Nullable Path out;

  @Mixin private ProblemOptions problems = new ProblemOptions();
  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private Output output = new Output();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    ModelFormat chosen = format();
    if (problems.problem().filter(Problem.IM::equals).isPresent()) {
      throw new UsageException("im is a method, and has no single model. Choose mff, mpf or mf.");
    }
    Input input = Input.read(file, console());
    output.check(out, input.files());
    Task task = problems.tasks(input, scenarios.scenario(input)).get(0);
    Network network = scenarios.apply(input, task.scenario());
    // IM is a heuristic for MFF, so that is the model behind a statement that asks for it.
    Problem problem = task.problem() == Problem.IM ? Problem.MFF : task.problem();
    output.write(out, Solver.compile(network, problem, task.options().method(), chosen), console());
    return ExitStatus.OK;
  }

  private ModelFormat format() {
    if (format != null) {
      return format;
    }
    for (ModelFormat candidate : ModelFormat.values()) {
      if (out != null && out.toString().toLowerCase(Locale.ROOT).endsWith("." + candidate.id())) {
        return candidate;
      }
    }
    throw new UsageException("Choose a format with --format lp or --format mps.");
  }
}
