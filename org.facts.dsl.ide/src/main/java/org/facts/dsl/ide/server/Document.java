package org.facts.dsl.ide.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.facts.dsl.FldcFile;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Edit;
import org.jspecify.annotations.Nullable;

/** A text that is open in the editor, or a file as it is on disk. It is analysed when asked. */
final class Document {
  private static final int LONG_TEXT = 50_000;

  private final String uri;
  private final Path path;
  private final Results results = new Results();
  private final Function<Path, Optional<String>> openTexts;
  private String text;
  private @Nullable FldcFile file;
  private Positions positions;
  private @Nullable Integer version;
  private @Nullable Analysis analysis;
  private boolean edited;
  private List<String> importStamps = List.of();

  /**
   * A file that is not open has no version.
   *
   * @param openTexts gives the editor's text of a file, which counts in place of the saved one
   */
  Document(
      String uri,
      String text,
      @Nullable Integer version,
      Function<Path, Optional<String>> openTexts) {
    this.openTexts = openTexts;
    this.uri = uri;
    this.text = text;
    this.version = version;
    path = FileUris.path(uri).orElse(Path.of("untitled.fldc").toAbsolutePath());
    positions = new Positions(text);
  }

  String uri() {
    return uri;
  }

  Path path() {
    return path;
  }

  String text() {
    return text;
  }

  @Nullable Integer version() {
    return version;
  }

  Positions positions() {
    return positions;
  }

  Results results() {
    return results;
  }

  /** Each change refers to the text that the one before it left. */
  void change(List<TextDocumentContentChangeEvent> changes, @Nullable Integer newVersion) {
    for (TextDocumentContentChangeEvent change : changes) {
      text =
          change.getRange() == null
              ? change.getText()
              : Edit.apply(
                  text, List.of(new Edit(positions.span(change.getRange()), change.getText())));
      positions = new Positions(text);
    }
    version = newVersion;
    edited = true;
  }

  /** The analysis of the present text and the present imports. */
  Analysis analysis() {
    // Stamps are taken before reading, so that a write during the reading shows as a change.
    List<String> stamps =
        analysis == null ? List.of() : analysis.imports().stream().map(this::stamp).toList();
    if (analysis == null || edited || !stamps.equals(importStamps)) {
      file = file == null ? FldcFile.parse(path, text, openTexts) : file.reparse(text);
      analysis = Analysis.of(file);
      importStamps = stamps;
      edited = false;
    }
    return analysis;
  }

  /** For the names alone. In a long text, a parse at each keystroke would hold completion up. */
  Analysis recentAnalysis() {
    return analysis != null && edited && text.length() > LONG_TEXT ? analysis : analysis();
  }

  /** What differs after a change of an import: its text in the editor, or its size and time. */
  private String stamp(Path imported) {
    return openTexts.apply(imported).orElseGet(() -> stampOnDisk(imported));
  }

  private static String stampOnDisk(Path file) {
    try {
      return file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file);
    } catch (IOException e) {
      return file + " missing";
    }
  }
}
