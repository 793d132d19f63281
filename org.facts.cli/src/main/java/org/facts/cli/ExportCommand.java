package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.facts.runner.CaseExport;
import org.facts.runner.Input;
import org.facts.runner.Situation;
import org.facts.solver.io.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fldc export}. */
@Command(
    name = "export",
    description = {
      "Write a network as a MATPOWER case.",
      "Where it came from a case, all else in that is kept; from another format, its AC data and names are. For a solved network, see 'fldc solve --export'."
    })
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "${bundle:formats}")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write this .m or .mat file, not to standard output.")
  private Path out = Path.of("-");

  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private Output output = new Output();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    Input input = reading.read(file, console());
    Situation situation = scenarios.situation(input);
    CaseOutput.prepare(out, output, input)
        .write(CaseExport.of(input, situation.network()), Words.title(situation), console());
    return ExitStatus.OK;
  }
}
