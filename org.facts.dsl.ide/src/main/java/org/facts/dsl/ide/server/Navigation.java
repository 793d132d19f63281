package org.facts.dsl.ide.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.CaseView;
import org.facts.dsl.ide.Edit;
import org.facts.dsl.ide.FileEdits;
import org.facts.dsl.ide.Link;
import org.facts.dsl.ide.RenameException;
import org.facts.dsl.ide.Symbol;

/** Declarations, references and renames, across the files of the workspace. */
final class Navigation {
  private final Session session;
  private final Workspace workspace;

  Navigation(Session session) {
    this.session = session;
    workspace = session.workspace();
  }

  Optional<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
      Document document, Position position, boolean asLink) {
    int offset = document.positions().offset(position);
    Optional<Link> link =
        workspace
            .importerOf(document)
            .flatMap(importer -> importer.analysis().rowInCase(document.analysis(), offset))
            .or(() -> document.analysis().definition(offset));
    if (link.isEmpty()) {
      return Optional.empty();
    }
    Path file = link.get().target().file();
    Optional<Document> holder =
        file.equals(document.path())
            ? Optional.of(document)
            : view(document, file).or(() -> workspace.latest(file));
    String uri = holder.map(Document::uri).orElseGet(() -> workspace.uri(file));
    Range range =
        holder.map(Document::positions).orElse(new Positions("")).range(link.get().target().span());
    Range origin = document.positions().range(link.get().origin());
    return Optional.of(
        asLink
            ? Either.forRight(List.of(new LocationLink(uri, range, range, origin)))
            : Either.forLeft(List.of(new Location(uri, range))));
  }

  /** The current view of a document's case; empty unless the path is that view's. */
  private Optional<Document> view(Document importer, Path path) {
    Optional<CaseView> view = importer.analysis().caseView().filter(it -> it.path().equals(path));
    if (view.isEmpty()) {
      return Optional.empty();
    }
    try {
      String uri = workspace.uri(workspace.cases().write(importer, view.get()));
      return Optional.of(new Document(uri, view.get().text(), null, file -> Optional.empty()));
    } catch (IOException e) {
      throw Session.refusal(
          ResponseErrorCode.RequestFailed,
          "The view of the case cannot be written to the temporary folder: " + e.getMessage());
    }
  }

  /** In the file that declares the name, and in all that import that. */
  Optional<List<? extends Location>> references(
      Document document, Position position, boolean withDeclaration) {
    return symbol(document, position)
        .map(
            symbol -> {
              Document home = home(document, symbol).orElse(document);
              List<Document> documents = new ArrayList<>(workspace.importers(home));
              if (isFldc(home) || home.equals(document)) {
                documents.add(0, home);
              }
              return documents.stream()
                  .flatMap(member -> references(member, symbol, withDeclaration))
                  .toList();
            });
  }

  private static Stream<Location> references(
      Document document, Symbol symbol, boolean withDeclaration) {
    Optional<Span> skipped =
        withDeclaration
            ? Optional.empty()
            : document
                .analysis()
                .declaration(symbol)
                .filter(found -> found.file().equals(document.path()))
                .map(found -> found.span());
    return document.analysis().references(symbol).stream()
        .filter(span -> !skipped.equals(Optional.of(span)))
        .map(span -> new Location(document.uri(), document.positions().range(span)));
  }

  Optional<Symbol> symbol(Document document, Position position) {
    return document.analysis().symbol(document.positions().offset(position));
  }

  /** An imported name is renamed from the file that declares it. */
  WorkspaceEdit rename(Document document, Position position, String name) {
    if (workspace.isView(document)) {
      throw Session.refusal(ResponseErrorCode.RequestFailed, CaseView.READ_ONLY);
    }
    Document home = document;
    int offset = document.positions().offset(position);
    Optional<Symbol> symbol = symbol(document, position);
    Optional<Document> other =
        symbol.flatMap(found -> home(document, found)).filter(Navigation::isFldc);
    if (symbol.isPresent() && other.isPresent() && !other.get().equals(document)) {
      home = other.get();
      offset = offsetOf(home, symbol.get());
    }
    List<Document> importers = workspace.importers(home);
    try {
      List<FileEdits> files =
          home.analysis().rename(offset, name, importers.stream().map(Document::analysis).toList());
      Map<Document, List<Edit>> edits = new LinkedHashMap<>();
      for (Document member : Stream.concat(Stream.of(home), importers.stream()).toList()) {
        files.stream()
            .filter(file -> file.file().equals(member.path()))
            .forEach(file -> edits.put(member, file.edits()));
      }
      return edit(edits);
    } catch (RenameException e) {
      throw Session.refusal(ResponseErrorCode.RequestFailed, String.valueOf(e.getMessage()));
    }
  }

  /** With versions where the editor takes them, so that it refuses edits of an older text. */
  WorkspaceEdit edit(Map<Document, List<Edit>> edits) {
    List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
    Map<String, List<TextEdit>> plain = new LinkedHashMap<>();
    edits.forEach(
        (document, changes) -> {
          List<TextEdit> converted = document.positions().edits(changes);
          plain.put(document.uri(), converted);
          versioned.add(
              Either.forLeft(
                  new TextDocumentEdit(
                      new VersionedTextDocumentIdentifier(document.uri(), document.version()),
                      converted)));
        });
    return session.can("workspace.workspaceEdit.documentChanges")
        ? new WorkspaceEdit(versioned)
        : new WorkspaceEdit(plain);
  }

  private Optional<Document> home(Document document, Symbol symbol) {
    return document
        .analysis()
        .declaration(symbol)
        .flatMap(
            found ->
                found.file().equals(document.path())
                    ? Optional.of(document)
                    : workspace.latest(found.file()));
  }

  private static int offsetOf(Document home, Symbol symbol) {
    Analysis analysis = home.analysis();
    Optional<Span> span =
        symbol.kind().matches("line|link")
            ? analysis.lineSpan(symbol.name())
            : analysis.declaration(symbol).map(found -> found.span());
    return span.orElseThrow(
            () ->
                Session.refusal(
                    ResponseErrorCode.RequestFailed,
                    "Mend the errors of " + home.path().getFileName() + ", then try again."))
        .start();
  }

  private static boolean isFldc(Document document) {
    return document.path().toString().toLowerCase(Locale.ROOT).endsWith(".fldc");
  }
}
