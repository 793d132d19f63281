package org.facts.cli;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.facts.dsl.Syntax;

/** Loads the grammar on another core while the arguments are parsed, which takes about as long. */
final class Preload {
  private static final Set<String> COMMANDS = Set.of("check", "solve", "study", "compile");
  private static volatile CompletableFuture<?> grammar = CompletableFuture.completedFuture(null);

  private Preload() {}

  static void start(String... args) {
    if (Arrays.stream(args).anyMatch(arg -> arg.endsWith(".fldc")) && COMMANDS.contains(args[0])) {
      grammar =
          CompletableFuture.runAsync(
              () -> Syntax.lexemes("bus a"), task -> new Thread(task, "fldc-preload").start());
    }
  }

  /** EMF's classes initialise each other in cycles, which two threads must not enter at once. */
  static void await() {
    grammar.join();
  }
}
