package org.facts.cli;

import java.io.IOException;
import org.facts.dsl.ide.server.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fldc lsp}. */
@Command(
    name = "lsp",
    description = "Serve an editor, by the Language Server Protocol on standard input and output.")
final class LspCommand extends Subcommand {
  /** Editors pass it to servers that have other ways to connect. */
  @Option(names = "--stdio", description = "Use standard input and output, as is done anyway.")
  boolean stdio;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (console().isTerminal()) {
      console().note("Waiting for an editor on standard input; see docs/editors.md. Ctrl-C ends.");
    }
    String version = new FldcCommand.Version().getVersion()[0].replace("fldc ", "");
    return Server.serve(System.in, console().out(), version);
  }
}
