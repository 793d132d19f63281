package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.facts.runner.Answer;
import org.facts.runner.Compile;
import org.facts.runner.Input;
import org.facts.runner.Request;
import org.facts.runner.Requests;
import org.facts.runner.Runner;
import org.facts.runner.Solve;
import org.facts.runner.SolverSettings;
import org.facts.solver.ModelFormat;
import org.facts.solver.Problem;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;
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
      "It is that of the file's first solve statement; with none, MFF.",
      "Only a plain solve has a single model."
    })
final class CompileCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "${bundle:formats}")
  private Path file = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "lp (lp_solve's format), mps (free MPS) or mps-min (free MPS that minimises, for"
              + " CBC and GLPK too). By default, the extension of OUT.")
  private @Nullable ModelFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, in place of standard output.")
  private @Nullable Path out;

  @Mixin private ProblemOptions problems = new ProblemOptions();
  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private Output output = new Output();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    ModelFormat chosen = format();
    if (problems.problem().filter(Problem::isHeuristic).isPresent()) {
      throw new UsageException("im is a method, and has no single model. Choose mff, mpf or mf.");
    }
    Input input = reading.read(file, console());
    output.check(out, input.files());
    SolverSettings given = new SolverSettings(null, problems.method(), null, null, null);
    Requests requests = scenarios.requests(input, given);
    Optional<Scenario> scenario = scenarios.scenario(input);
    Request<Answer> first =
        problems.stated(requests, scenario).stream()
            .findFirst()
            .orElseGet(
                () -> requests.solve(problems.unstated().get(0), scenario.orElse(Scenario.NONE)));
    output.write(out, model(new Compile(first, chosen)), console());
    chosen.notice().ifPresent(notice -> console().note("fldc: note: " + notice));
    return ExitStatus.OK;
  }

  private static String model(Compile request) throws IOException {
    try {
      return new Runner(SolverSettings.NONE, () -> false).run(request).text();
    } catch (UnsupportedModelException e) {
      if (request.subject() instanceof Solve) {
        throw e;
      }
      throw new UnsupportedModelException(
          e.getMessage() + " For the model of the network as it is, add --problem mff.");
    }
  }

  private ModelFormat format() {
    if (format != null) {
      return format;
    }
    for (ModelFormat candidate : ModelFormat.values()) {
      if (out != null
          && out.toString().toLowerCase(Locale.ROOT).endsWith("." + candidate.extension())) {
        return candidate;
      }
    }
    throw new UsageException("Choose a format with --format lp, mps or mps-min.");
  }
}
