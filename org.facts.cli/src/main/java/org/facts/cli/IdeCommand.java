package org.facts.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fldc ide}: hands over to the workbench in the system property {@code fldc.workbench}. */
@Command(
    name = "ide",
    description = {
      "Open a file, a folder or the examples in the workbench.",
      "It writes nothing into your folders but the files that you save."
    })
final class IdeCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE|FOLDER",
      arity = "0..1",
      description = "A .fldc file, a case to convert, or a folder of them.")
  private @Nullable Path path;

  @Option(
      names = "--workspace",
      paramLabel = "FOLDER",
      description = "Where the workbench keeps its settings, projects and generated models.")
  private @Nullable Path workspace;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path launcher = Path.of(System.getProperty("fldc.workbench", "workbench"), "fldc-ide.jar");
    if (!Files.isRegularFile(launcher)) {
      throw new IOException(
          "This copy of FLDC has no workbench. Unpack the fldc-ide archive and start fldc-ide"
              + " there, or run ./fldc ide in a checkout.");
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-jar", launcher.toString()));
    if (workspace != null) {
      command.addAll(List.of("--workspace", workspace.toAbsolutePath().toString()));
    }
    if (path != null) {
      command.add(path.toAbsolutePath().toString());
    }
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }
}
