package org.facts.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.facts.dsl.FldcFile;
import org.facts.dsl.IssueCode;
import org.facts.dsl.PlaceRequest;
import org.facts.dsl.SolveRequest;
import org.facts.dsl.StudyRequest;
import org.facts.dsl.SwitchRequest;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.scenario.Scenario;

/**
 * A file of any kind that FLDC reads, with all that it declares.
 *
 * @param files the file, the one that it imports, and so on; no output may replace one
 * @param network before any scenario
 * @param scenarios the imported ones included
 * @param solves its solve statements
 * @param switchable the lines that it marks so
 * @param switchings its solve statements with switch
 * @param placements its place statements
 * @param studies its study statements
 */
record Input(
    List<Path> files,
    Network network,
    List<Scenario> scenarios,
    List<SolveRequest> solves,
    List<Integer> switchable,
    List<SwitchRequest> switchings,
    List<PlaceRequest> placements,
    List<StudyRequest> studies) {
  /** Reads the file, and notes its warnings and notices on standard error. */
  static Input read(Path file, Console console) throws InvalidInputException {
    List<Diagnostic> notices = new ArrayList<>();
    Input input = read(file, notices::add);
    // What a .fldc file is merely informed of, such as each device on a bridge, is for 'check'.
    notices.removeIf(
        notice ->
            notice.code().equals(IssueCode.DEVICE_ON_BRIDGE.id())
                || notice.code().equals(IssueCode.MORE_ISSUES.id()));
    console.note(notices);
    return input;
  }

  static Input read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException {
    for (NetworkReader reader : ServiceLoader.load(NetworkReader.class)) {
      if (reader.accepts(file)) {
        return new Input(
            List.of(file),
            reader.read(file, notices),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
      }
    }
    Preload.await();
    FldcFile text = FldcFile.read(file).requireValid();
    text.diagnostics().forEach(notices);
    return new Input(
        Stream.concat(Stream.of(file), text.dependencies().stream()).toList(),
        text.network(),
        text.scenarios(),
        text.solves(),
        text.switchable(),
        text.switchings(),
        text.placements(),
        text.studies());
  }

  Path file() {
    return files.get(0);
  }

  /** The file in which the chain of imports ends. */
  Path origin() {
    return files.get(files.size() - 1);
  }

  String title() {
    return network.name().isEmpty() ? String.valueOf(file().getFileName()) : network.name();
  }

  Scenario scenario(String name) {
    List<String> names = scenarios.stream().map(Scenario::name).toList();
    if (!names.contains(name)) {
      throw new UsageException(
          file()
              + " has no scenario named "
              + name
              + (names.isEmpty()
                  ? ", nor any other."
                  : ". It has " + String.join(", ", names) + "."));
    }
    return scenarios.get(names.indexOf(name));
  }
}
