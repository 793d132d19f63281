package org.facts.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.scenario.Scenario;

/** A file of any kind that FLDC reads, with all that it declares. */
record Input(Path file, Network network, Path origin, List<Scenario> scenarios) {
  /** Reads the file, and notes its warnings on standard error. */
  static Input read(Path file, Console console) throws InvalidInputException {
    return read(file, diagnostic -> console.note(diagnostic.toString()));
  }

  static Input read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException {
    for (NetworkReader reader : ServiceLoader.load(NetworkReader.class)) {
      if (reader.accepts(file)) {
        return new Input(file, reader.read(file, notices), file, List.of());
      }
    }
    throw new InvalidInputException(
        file.toString(), 1, 1, "No reader takes files of this kind.", "unknown-format");
  }

  /** The files that no output may replace: this one, and the one that its network comes from. */
  List<Path> files() {
    return List.of(file, origin);
  }

  String title() {
    return network.name().isEmpty() ? String.valueOf(file.getFileName()) : network.name();
  }

  Scenario scenario(String name) {
    List<String> names = scenarios.stream().map(Scenario::name).toList();
    if (!names.contains(name)) {
      throw new UsageException(
          file
              + " has no scenario named "
              + name
              + (names.isEmpty()
                  ? ", nor any other."
                  : ". It has " + String.join(", ", names) + "."));
    }
    return scenarios.get(names.indexOf(name));
  }
}
