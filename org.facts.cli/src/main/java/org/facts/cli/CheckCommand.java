package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.facts.report.Display;
import org.facts.runner.Input;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fldc check}. */
@Command(
    name = "check",
    description = {
      "List the errors and warnings of files, without solving.",
      "Each reads 'file:line:column: error: message [code]'. Only errors fail."
    })
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "${bundle:formats}")
  private List<Path> files = new ArrayList<>();

  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Override
  public Integer call() throws IOException {
    boolean usable = true;
    for (Path file : files) {
      usable &= check(file);
    }
    return usable ? ExitStatus.OK : ExitStatus.BAD_INPUT;
  }

  private boolean check(Path file) throws IOException {
    List<Diagnostic> diagnostics;
    Optional<Network> network = Optional.empty();
    try {
      Input input = reading.readQuietly(file);
      diagnostics = input.notices();
      network = Optional.of(input.network());
    } catch (InvalidInputException e) {
      diagnostics = e.diagnostics();
    }
    console()
        .print(
            diagnostics.stream()
                .distinct()
                .map(diagnostic -> Display.name(diagnostic.toString()) + "\n")
                .collect(Collectors.joining()));
    if (console().isTerminal()) {
      network.ifPresent(sound -> console().note(file + ": ok, " + Words.size(sound)));
    }
    return network.isPresent();
  }
}
