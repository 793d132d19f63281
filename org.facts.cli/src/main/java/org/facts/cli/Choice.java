package org.facts.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.facts.solver.Engine;
import org.facts.solver.Method;
import org.facts.solver.ModelFormat;
import org.facts.solver.Problem;
import picocli.CommandLine;

/** An enum whose constants an option chooses among, each by a word. */
record Choice<T extends Enum<T>>(Class<T> type, Function<T, String> word) {
  private static final List<Choice<?>> ALL =
      List.of(
          new Choice<>(Problem.class, Problem::id),
          new Choice<>(Engine.class, Engine::id),
          new Choice<>(Method.class, Method::id),
          new Choice<>(ModelFormat.class, ModelFormat::id));

  /** Lets the command and its subcommands read the words. */
  static CommandLine registerAll(CommandLine command) {
    ALL.forEach(choice -> choice.register(command));
    return command;
  }

  static Optional<List<String>> wordsFor(Class<?> optionType) {
    return ALL.stream().filter(choice -> choice.type() == optionType).findAny().map(Choice::words);
  }

  private void register(CommandLine command) {
    command.registerConverter(type, Values.oneOf(type.getEnumConstants(), word));
  }

  private List<String> words() {
    return Arrays.stream(type.getEnumConstants()).map(word).toList();
  }
}
