package org.facts.dsl.ide.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.ShownAnswer;
import org.facts.internal.text.TextFile;
import org.facts.solver.io.InvalidInputException;

/** The open documents, and the .fldc files round them. */
final class Workspace {
  private static final int MOST_ENTRIES = 50_000;
  private static final Set<String> SKIPPED = Set.of("target", "node_modules", "model-gen");

  private final Map<String, Document> open = new LinkedHashMap<>();
  private final CaseFiles cases = new CaseFiles();
  private final Set<Path> roots = new LinkedHashSet<>();

  CaseFiles cases() {
    return cases;
  }

  /** Whether a document is the read-only view of a case. */
  boolean isView(Document document) {
    return cases.importerOf(document.path()).isPresent();
  }

  /** The open document that imports the case which this view shows. */
  Optional<Document> importerOf(Document view) {
    return cases.importerOf(view.path()).flatMap(this::document);
  }

  /** The answer on a document's lines, unless it is stale. A view has that of its importer. */
  Optional<ShownAnswer> shown(Document document) {
    Analysis analysis = document.analysis();
    return isView(document)
        ? importerOf(document)
            .flatMap(this::shown)
            .flatMap(answer -> document.results().borrow(answer, analysis))
        : document.results().shown(analysis);
  }

  void addRoot(String uri) {
    FileUris.path(uri).ifPresent(roots::add);
  }

  void removeRoot(String uri) {
    FileUris.path(uri).ifPresent(roots::remove);
  }

  void open(String uri, String text, int version) {
    open.put(uri, new Document(uri, text, version, this::openText));
  }

  Optional<Document> close(String uri) {
    return Optional.ofNullable(open.remove(uri));
  }

  Optional<Document> document(String uri) {
    return Optional.ofNullable(open.get(uri));
  }

  List<Document> documents() {
    return List.copyOf(open.values());
  }

  /** A file as the editor has it, or else as it is saved. */
  Optional<Document> latest(Path file) {
    return opened(file).or(() -> saved(file));
  }

  private Optional<String> openText(Path file) {
    return opened(file).map(Document::text);
  }

  private Optional<Document> saved(Path file) {
    try {
      return Optional.of(new Document(uri(file), TextFile.read(file), null, this::openText));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** Editors differ in how they spell the address of a file, so an open one keeps its own. */
  String uri(Path file) {
    return opened(file).map(Document::uri).orElseGet(() -> file.toUri().toString());
  }

  /** Those that import a file, directly or not: open, in a workspace folder, or in its folder. */
  List<Document> importers(Document imported) {
    Set<Path> files = new TreeSet<>();
    open.values().forEach(document -> files.add(real(document.path())));
    roots.forEach(root -> collect(root, Integer.MAX_VALUE, files));
    Optional.ofNullable(imported.path().getParent()).ifPresent(folder -> collect(folder, 1, files));
    Path target = real(imported.path());
    files.remove(target);
    return files.stream()
        .flatMap(file -> latest(file).stream())
        .filter(document -> document.text().toLowerCase(Locale.ROOT).contains("import"))
        .filter(
            document ->
                document.analysis().imports().stream()
                    .map(Workspace::real)
                    .anyMatch(target::equals))
        .toList();
  }

  private Optional<Document> opened(Path file) {
    Path wanted = real(file);
    return open.values().stream()
        .filter(document -> real(document.path()).equals(wanted))
        .findFirst();
  }

  /** Breadth first, so that in a huge tree it is the deepest files that are left out. */
  private static void collect(Path root, int depth, Set<Path> files) {
    List<Path> folders = List.of(root);
    int seen = 0;
    for (int level = 0; level < depth && !folders.isEmpty(); level++) {
      List<Path> next = new ArrayList<>();
      for (int i = 0; i < folders.size() && seen < MOST_ENTRIES; i++) {
        for (Path entry : entries(folders.get(i))) {
          String name = String.valueOf(entry.getFileName());
          seen++;
          if (name.toLowerCase(Locale.ROOT).endsWith(".fldc") && Files.isRegularFile(entry)) {
            files.add(real(entry));
          } else if (Files.isDirectory(entry)
              && !Files.isSymbolicLink(entry)
              && !name.startsWith(".")
              && !SKIPPED.contains(name)) {
            next.add(entry);
          }
        }
      }
      folders = next;
    }
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(MOST_ENTRIES).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
