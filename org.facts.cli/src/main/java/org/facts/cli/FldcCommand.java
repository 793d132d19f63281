package org.facts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The list of subcommands, and what their help has in common. */
@Command(
    name = "fldc",
    description = "How much power a grid can still deliver, and how to set its FACTS devices.",
    subcommands = {
      CheckCommand.class,
      IdeCommand.class,
      SolveCommand.class,
      PlaceCommand.class,
      RepairCommand.class,
      StudyCommand.class,
      ConvertCommand.class,
      ExportCommand.class,
      CompileCommand.class,
      FormatCommand.class,
      LspCommand.class,
      GenerateCommand.class,
      CompletionCommand.class,
      CommandLine.HelpCommand.class,
    },
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = FldcCommand.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%n",
    footer = {
      "Exit status: 0 an answer, 1 bad input, 2 bad usage, 3 infeasible, unbounded or",
      "no answer found, 4 internal fault."
    })
final class FldcCommand implements Callable<Integer> {
  private final Console console;

  FldcCommand(Console console) {
    this.console = console;
  }

  Console console() {
    return console;
  }

  @Override
  public Integer call() {
    new CommandLine(this).getUsageMessage(CommandLine.Help.Ansi.OFF).lines().forEach(console::note);
    return ExitStatus.BAD_USAGE;
  }

  /** The version that the build wrote. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in =
          Objects.requireNonNull(FldcCommand.class.getResourceAsStream("version.txt"))) {
        return new String[] {"fldc " + new String(in.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}
