package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.internal.compile.Imported.Stamp;
import org.facts.dsl.internal.syntax.Limits;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Wording;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.NetworkReaders;

/** Follows the {@code import} statement of one file. */
final class Importer {
  private final Context context;
  private final Origin origin;
  private final Span span;

  /** Takes the span of the quoted path. */
  Importer(Context context, Origin origin, Span span) {
    this.context = context;
    this.origin = origin;
    this.span = span;
  }

  /** An editor shows only this file's issues, so the import's warnings are repeated at its path. */
  Imported load(Imported previous) {
    Imported imported = read(previous);
    for (Diagnostic found : imported.diagnostics()) {
      if (found.severity() == Diagnostic.Severity.WARNING) {
        String place =
            Names.harmless(found.file().replaceFirst(".*[/\\\\]", "")) + ", line " + found.line();
        context
            .findings()
            .add(IssueCode.IMPORT_WARNING, span, "In " + place + ": " + found.message());
      }
    }
    return imported;
  }

  private Imported read(Imported previous) {
    Optional<Path> target = target();
    if (target.isEmpty()) {
      return Imported.failure(List.of(), List.of());
    }
    Path file = target.get();
    if (previous.isCurrent(file, origin)) {
      return previous;
    }
    Stamp stamp = Stamp.of(file, origin);
    if (!Files.isRegularFile(file) && !Files.isDirectory(file) && origin.held(file).isEmpty()) {
      String message =
          "There is no file '"
              + Names.harmless(file.toString())
              + "'. A relative path starts at the folder of the importing file.";
      return refuse(IssueCode.MISSING_IMPORT, message, stamp);
    }
    Optional<NetworkReader> reader =
        origin.held(file).isPresent() ? Optional.empty() : NetworkReaders.detect(file);
    if (reader.isPresent()) {
      return loadForeign(reader.get(), stamp);
    }
    if (Origin.isFldc(file)) {
      return loadFldc(stamp);
    }
    String formats = NetworkReaders.describe("a .fldc file");
    return refuse(
        IssueCode.BAD_IMPORT, name(file) + " cannot be imported. Name " + formats + ".", stamp);
  }

  /** A backslash separates folders on every system, so that a file from Windows works anywhere. */
  private Optional<Path> target() {
    if (!context.values().isWhole(span)) {
      return Optional.empty();
    }
    String written = Names.unquoted(context.values().written(span));
    try {
      Path file = origin.imports().locate(origin.file(), written.replace('\\', '/'));
      // Past a symbolic link, ".." is not the folder that the path shows.
      return Optional.of(
          !Files.exists(file) || isSame(file, file.normalize()) ? file.normalize() : file);
    } catch (InvalidPathException e) {
      String message = show(written) + " is not a file name that this system can open.";
      context.findings().add(IssueCode.MISSING_IMPORT, span, message);
      return Optional.empty();
    }
  }

  private Imported loadFldc(Stamp stamp) {
    Path file = stamp.file();
    List<Path> chain = origin.chain();
    if (chain.stream().anyMatch(earlier -> isSame(earlier, file))) {
      String cycle =
          Stream.concat(
                  chain.stream().dropWhile(earlier -> !isSame(earlier, file)), Stream.of(file))
              .map(Importer::name)
              .collect(Collectors.joining(" imports "));
      return refuse(
          IssueCode.IMPORT_CYCLE,
          "The imports form a cycle: " + cycle + ". Remove one of them.",
          stamp);
    }
    if (chain.size() >= Limits.IMPORT_DEPTH) {
      context
          .findings()
          .addLimit(
              span, Limits.IMPORT_DEPTH, "files in a chain of imports", "Merge some of them.");
      return Imported.failure(List.of(), List.of(stamp));
    }
    CompiledFile read = FileCompiler.read(origin.importing(file));
    List<Stamp> files = Stream.concat(Stream.of(stamp), read.imported().files().stream()).toList();
    if (read.hasErrors()) {
      return faulty(read.diagnostics(), files);
    }
    return new Imported(
        false, Optional.of(read), read.openedCase(), read.notices(), files, origin.options());
  }

  private Imported loadForeign(NetworkReader reader, Stamp stamp) {
    List<Diagnostic> notices = new ArrayList<>();
    try {
      NetworkFile opened = reader.open(stamp.file(), origin.options(), notices::add);
      List<Stamp> files = withLoaded(stamp, opened.files());
      return new Imported(
          false, Optional.empty(), Optional.of(opened), notices, files, origin.options());
    } catch (InvalidInputException e) {
      return faulty(e.diagnostics(), withLoaded(stamp, e.files()));
    }
  }

  private List<Stamp> withLoaded(Stamp opened, List<Path> files) {
    Stream<Stamp> loaded =
        files.stream()
            .filter(file -> !file.equals(opened.file()))
            .map(file -> Stamp.of(file, origin));
    return Stream.concat(Stream.of(opened), loaded).toList();
  }

  /** An editor shows only this file's issues, so the one at the import repeats the first cause. */
  private Imported faulty(List<Diagnostic> diagnostics, List<Stamp> files) {
    List<Diagnostic> errors =
        diagnostics.stream()
            .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
            .toList();
    Diagnostic cause = errors.get(0);
    if (cause.code().equals(IssueCode.IMPORT_CYCLE.id())) {
      context.findings().add(IssueCode.IMPORT_CYCLE, span, cause.message());
      return Imported.failure(List.of(), files);
    }
    String message = "The import has errors. " + Wording.firstError(cause);
    context.findings().add(IssueCode.BAD_IMPORT, span, message);
    return Imported.failure(errors, files);
  }

  private Imported refuse(IssueCode code, String message, Stamp stamp) {
    context.findings().add(code, span, message);
    return Imported.failure(List.of(), List.of(stamp));
  }

  private static String name(Path file) {
    return show(String.valueOf(file.getFileName()));
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
