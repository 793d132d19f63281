package org.facts.dsl.internal.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Issue;
import org.facts.dsl.PlaceRequest;
import org.facts.dsl.RepairRequest;
import org.facts.dsl.SolveRequest;
import org.facts.dsl.SourceMap;
import org.facts.dsl.StudyRequest;
import org.facts.dsl.SwitchRequest;
import org.facts.dsl.internal.syntax.Source;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.scenario.Scenario;

/**
 * The result of compiling one file.
 *
 * @param notices the diagnostics that are no issues of its text, which an importing file passes on
 */
record CompiledFile(
    Origin origin,
    String text,
    List<Issue> issues,
    List<Diagnostic> diagnostics,
    List<Diagnostic> notices,
    Network network,
    List<Scenario> scenarios,
    List<Integer> switchable,
    List<SolveRequest> solves,
    List<SwitchRequest> switchings,
    List<PlaceRequest> placements,
    List<RepairRequest> repairs,
    List<StudyRequest> studies,
    Imported imported,
    SourceMap sourceMap)
    implements FldcFile {
  static CompiledFile unreadable(Origin origin, List<Diagnostic> diagnostics) {
    return new CompiledFile(
        origin,
        "",
        List.of(),
        diagnostics,
        List.of(),
        Imported.EMPTY,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Imported.NOTHING,
        new MutableSourceMap(""));
  }

  @Override
  public Path path() {
    return origin.file();
  }

  @Override
  public FldcFile reparse(String edited) {
    return new FileCompiler(origin, Source.of(edited)).compile(imported);
  }

  @Override
  public List<Path> dependencies() {
    return imported.files().stream().map(Imported.Stamp::file).toList();
  }

  @Override
  public Optional<Path> importedCase() {
    return openedCase().map(opened -> opened.files().get(0));
  }

  @Override
  public Optional<NetworkFile> openedCase() {
    return imported.foreign();
  }

  @Override
  public Optional<FldcFile> importedFldc() {
    return imported.fldc();
  }

  @Override
  public String toString() {
    return path().toString();
  }
}
