package org.facts.dsl.ide.server;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.facts.dsl.Span;

/** The messages about one text. */
final class DocumentMessages implements TextDocumentService {
  private final Session session;
  private final Publisher publisher;
  private final Navigation navigation;

  DocumentMessages(Session session, Publisher publisher) {
    this.session = session;
    this.publisher = publisher;
    navigation = new Navigation(session);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    session.act(
        () -> {
          session.workspace().open(item.getUri(), item.getText(), item.getVersion());
          publisher.checkImports();
        });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    session.act(
        () ->
            session
                .workspace()
                .document(params.getTextDocument().getUri())
                .ifPresent(
                    document -> {
                      document.change(
                          params.getContentChanges(), params.getTextDocument().getVersion());
                      publisher.edited(document);
                    }));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.act(
        () ->
            session
                .workspace()
                .close(params.getTextDocument().getUri())
                .ifPresent(
                    document -> {
                      document.results().cancelAll();
                      publisher.closed(document);
                    }));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.act(publisher::checkImports);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return ask(
        params.getTextDocument(),
        document ->
            Either.forRight(
                Completions.at(
                    document,
                    params.getPosition(),
                    session.can("textDocument.completion.completionItem.snippetSupport"))));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return session.answer(
        params.getTextDocument(),
        document ->
            hover(document, document.positions().offset(params.getPosition()))
                .map(
                    hover ->
                        new Hover(
                            new MarkupContent(
                                MarkupKind.PLAINTEXT, hover.title() + "\n" + hover.text()),
                            document.positions().range(hover.span()))));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return locate(params, "textDocument.definition.linkSupport");
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      declaration(DeclarationParams params) {
    return locate(params, "textDocument.declaration.linkSupport");
  }

  private CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> locate(
      TextDocumentPositionParams params, String links) {
    return session.answer(
        params.getTextDocument(),
        document -> navigation.definition(document, params.getPosition(), session.can(links)));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclaration =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return session.answer(
        params.getTextDocument(),
        document -> navigation.references(document, params.getPosition(), withDeclaration));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return ask(
        params.getTextDocument(),
        document ->
            document
                .analysis()
                .references(document.positions().offset(params.getPosition()))
                .stream()
                .map(span -> new DocumentHighlight(document.positions().range(span)))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return session.answer(
        params.getTextDocument(),
        document ->
            navigation
                .symbol(document, params.getPosition())
                .map(
                    symbol ->
                        Either3.forSecond(
                            new PrepareRenameResult(
                                document.positions().range(symbol.span()), symbol.name()))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return ask(
        params.getTextDocument(),
        document -> navigation.rename(document, params.getPosition(), params.getNewName()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return ask(
        params.getTextDocument(), document -> new QuickFixes(session).list(document, params));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    String trees = "textDocument.documentSymbol.hierarchicalDocumentSymbolSupport";
    return ask(
        params.getTextDocument(),
        document -> session.can(trees) ? Symbols.tree(document) : Symbols.flat(document));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return ask(
        params.getTextDocument(),
        document ->
            document.analysis().folds().stream().map(span -> fold(document, span)).toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return ask(
        params.getTextDocument(),
        document -> document.positions().edits(document.analysis().format()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return ask(
        params.getTextDocument(),
        document -> Colours.of(document, new Span(0, document.text().length())));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
    return ask(
        params.getTextDocument(),
        document -> Colours.of(document, document.positions().span(params.getRange())));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return ask(
        params.getTextDocument(),
        document ->
            session.workspace().isView(document)
                ? session
                    .workspace()
                    .importerOf(document)
                    .map(Annotations::lensesOfView)
                    .orElse(List.of())
                : Annotations.lenses(document));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return ask(
        params.getTextDocument(),
        document ->
            Annotations.hints(document, session.workspace().shown(document), params.getRange()));
  }

  private Optional<org.facts.dsl.ide.Hover> hover(Document document, int offset) {
    return session
        .workspace()
        .shown(document)
        .map(answer -> answer.hover(offset))
        .orElseGet(() -> document.analysis().hover(offset));
  }

  private <T> CompletableFuture<T> ask(TextDocumentIdentifier id, Function<Document, T> question) {
    return session.answer(id, document -> Optional.of(question.apply(document)));
  }

  private static FoldingRange fold(Document document, Span span) {
    Range range = document.positions().range(span);
    FoldingRange fold = new FoldingRange(range.getStart().getLine(), range.getEnd().getLine());
    if (document.text().startsWith("/", span.start())) {
      fold.setKind(FoldingRangeKind.Comment);
    }
    return fold;
  }
}
