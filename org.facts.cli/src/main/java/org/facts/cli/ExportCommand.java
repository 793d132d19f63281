package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.facts.matpower.MatpowerExport;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fldc export}. */
@Command(
    name = "export",
    description = {
      "Write a network as a MATPOWER case.",
      "Where it came from a case, all else in that is kept. For a solved network, see 'fldc solve --export'."
    })
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .fldc, .m or .mat file.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write this .m or .mat file, not to standard output.")
  private Path out = Path.of("-");

  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private Output output = new Output();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    Input input = Input.read(file, console());
    String title = scenarios.describe(input, scenarios.scenario(input).orElse(Scenario.NONE));
    CaseOutput.prepare(out, output, input)
        .write(MatpowerExport.of(scenarios.apply(input)), title, console());
    return ExitStatus.OK;
  }
}
