package org.facts.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code fldc generate}, whose subcommands are the kinds of network. */
@Command(
    name = "generate",
    description = "Write a network that is hard to solve.",
    subcommands = ExactCoverCommand.class)
final class GenerateCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UsageException("Say what to generate, as in: fldc generate exact-cover abc bcd def");
  }
}
