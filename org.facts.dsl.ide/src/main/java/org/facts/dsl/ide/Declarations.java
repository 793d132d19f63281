package org.facts.dsl.ide;

import java.nio.file.Files;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Span;
import org.facts.solver.io.NetworkFile;

/** Finds where a bus, a line, a link or a scenario is declared, along the chain of imports. */
final class Declarations {
  private final FldcFile file;

  Declarations(FldcFile file) {
    this.file = file;
  }

  /** The place of its name. What is imported comes first, so an index holds in each file. */
  Optional<Location> find(Kind kind, int index) {
    return Stream.iterate(file, Objects::nonNull, source -> source.importedFldc().orElse(null))
        .flatMap(source -> in(source, kind, index).stream())
        .findFirst()
        .or(() -> file.openedCase().map(source -> inCase(source, kind, index)));
  }

  /** As {@link #find}, but what a case declares is in its {@link CaseView}. */
  Optional<Location> findAsFldc(Kind kind, int index) {
    return CaseView.of(file).flatMap(view -> view.locate(kind, index)).or(() -> find(kind, index));
  }

  /** The start of the imported file, or of its view if it is a case that could be read. */
  Optional<Location> imported() {
    return CaseView.of(file)
        .filter(view -> file.importedFldc().isEmpty())
        .map(CaseView::path)
        .or(() -> file.dependencies().stream().limit(1).filter(Files::isRegularFile).findFirst())
        .map(target -> new Location(target, new Span(0, 0)));
  }

  private static Optional<Location> in(FldcFile source, Kind kind, int index) {
    return source.sourceMap().occurrences().stream()
        .filter(found -> found.kind() == kind && found.index() == index)
        .filter(found -> found.role() == Occurrence.Role.DECLARATION)
        .findFirst()
        .map(found -> new Location(source.path(), found.span()));
  }

  /** A binary file has no text to point into, so its elements stand at its start. */
  private static Location inCase(NetworkFile source, Kind kind, int index) {
    Optional<NetworkFile.Place> place = Optional.empty();
    if (kind == Kind.BUS && index < source.network().buses().size()) {
      place = source.busPlace(index);
    } else if (kind == Kind.LINE && index < source.network().lines().size()) {
      place = source.linePlace(index);
    } else if (kind == Kind.LINK && index < source.network().links().size()) {
      place = source.linkPlace(index);
    }
    return place
        .map(row -> new Location(row.file(), new Span(row.start(), row.end())))
        .orElse(new Location(source.files().get(0), new Span(0, 0)));
  }
}
