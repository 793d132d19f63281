package org.facts.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * A subcommand, which returns an {@link ExitStatus}. It lets an {@code InvalidInputException}, a
 * {@link UsageException} or an {@code IOException} with a message for the user, pass: {@link Main}
 * prints them.
 */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  final Console console() {
    return ((FldcCommand) Objects.requireNonNull(spec).root().userObject()).console();
  }

  final boolean isGiven(String option) {
    return Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option);
  }
}
