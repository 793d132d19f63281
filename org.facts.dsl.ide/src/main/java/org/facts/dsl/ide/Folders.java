package org.facts.dsl.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.report.Display;
import org.facts.solver.io.NetworkReaders;

/** The files that an import could name. */
final class Folders {
  private static final Pattern IMPORTABLE =
      Pattern.compile(
          NetworkReaders.extensions().stream()
              .map(Pattern::quote)
              .collect(Collectors.joining("|", "(?is).*\\.(fldc|", ")")));
  private static final int MOST_ENTRIES = 10_000;

  private Folders() {}

  /** A path as it is typed in an import, without its quotes and with forward slashes. */
  static String unquoted(String typed) {
    return typed.replaceAll("[\"“”„]", "").replace('\\', '/');
  }

  /** The importable files of a folder, relative to the importer, then its folders with a slash. */
  static List<String> importable(Path importer, String folder) {
    Path self = importer.toAbsolutePath().normalize();
    try (Stream<Path> entries = Files.list(self.resolveSibling(folder.isEmpty() ? "." : folder))) {
      return entries
          .limit(MOST_ENTRIES)
          .filter(entry -> !entry.normalize().equals(self))
          .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
          .filter(name -> name.endsWith("/") || IMPORTABLE.matcher(name).matches())
          .filter(
              name ->
                  !name.startsWith(".") && !name.contains("\"") && Display.name(name).equals(name))
          .sorted(
              Comparator.comparing((String name) -> name.endsWith("/")).thenComparing(name -> name))
          .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      return List.of();
    }
  }
}
