package org.facts.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.facts.dsl.internal.compile.FileCompiler;
import org.facts.dsl.internal.syntax.Source;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.ReadOptions;
import org.facts.solver.scenario.Scenario;

/**
 * A .fldc file, parsed, validated and compiled. It is immutable, and any thread may read one.
 *
 * <p>Reading never fails: a file with errors holds as much as could be understood, which serves an
 * editor but must not be solved. {@link #requireValid()} tells the two apart.
 */
public interface FldcFile {
  /** Reads a file in any common encoding, with what it imports. */
  static FldcFile read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file and what it imports with these options. An import's own clauses override them. */
  static FldcFile read(Path file, ReadOptions options) {
    return FileCompiler.read(file, options);
  }

  /** Reads a text as if it were in this file, which names it in messages and locates its import. */
  static FldcFile parse(Path file, String text) {
    return parse(file, text, imported -> Optional.empty());
  }

  /**
   * As {@link #parse(Path, String)}, in an editor that may hold imported .fldc files too.
   *
   * @param unsaved the text to take in place of what is on disk, for each path of {@link
   *     #dependencies()}. Every {@link #reparse} asks it again
   */
  static FldcFile parse(Path file, String text, Function<Path, Optional<String>> unsaved) {
    return FileCompiler.compile(
        file, Source.of(text), (path, options) -> unsaved.apply(path).map(Source::of), null);
  }

  /** Reads an edited text of this file. An import that is unchanged is not read again. */
  FldcFile reparse(String text);

  /** The file, as the caller named it. */
  Path path();

  /** The text that all spans refer to. */
  String text();

  /** The findings in the text, in its order: at most 100 of each severity, and a count of more. */
  List<Issue> issues();

  /**
   * The messages to print: why the file is unreadable, or those of its import and its issues. A
   * warning of the import appears once, at its place in the imported file.
   */
  List<Diagnostic> diagnostics();

  /** Whether any of the {@link #diagnostics()} is an error. */
  default boolean hasErrors() {
    return diagnostics().stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
  }

  /** This file, unless it has errors. */
  default FldcFile requireValid() throws InvalidInputException {
    if (hasErrors()) {
      throw new InvalidInputException(diagnostics());
    }
    return this;
  }

  /** The network before any scenario. Imported buses and lines come first. */
  Network network();

  /** The scenarios, each with the changes of those it extends. Imported ones come first. */
  List<Scenario> scenarios();

  /** The scenario of this name. */
  default Optional<Scenario> scenario(String name) {
    return scenarios().stream().filter(scenario -> scenario.name().equals(name)).findFirst();
  }

  /** The indices of the lines marked {@code switchable}, imported ones included. */
  List<Integer> switchable();

  /** This file's own {@code solve} statements, but for those with {@code switch}. */
  List<SolveRequest> solves();

  /** This file's own {@code solve} statements with {@code switch}. */
  List<SwitchRequest> switchings();

  /** This file's own {@code place} statements. */
  List<PlaceRequest> placements();

  /** This file's own {@code repair} statements. */
  default List<RepairRequest> repairs() {
    return List.of();
  }

  /** This file's own {@code study} statements. */
  List<StudyRequest> studies();

  /** The chain of imported files, then the files that a case at its end loads, even if missing. */
  List<Path> dependencies();

  /** The MATPOWER case, or other foreign file, in which the chain of imports ends. */
  Optional<Path> importedCase();

  /** The {@link #importedCase()} as it was read. Its buses and lines have the same indices here. */
  default Optional<NetworkFile> openedCase() {
    return Optional.empty();
  }

  /** The .fldc file that this one imports, as it was read, unless it has errors. */
  default Optional<FldcFile> importedFldc() {
    return Optional.empty();
  }

  /** Where the buses, lines, scenarios and their names stand in the text. */
  SourceMap sourceMap();
}
