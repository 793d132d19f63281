package org.facts.dsl.ide.server;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The start and the end of a session, and what the server offers in between. */
final class Lifecycle implements LanguageServer {
  private final Session session;
  private final String version;
  private final Solves solves;
  private final DocumentMessages documentMessages;
  private final WorkspaceMessages workspaceMessages;
  private final CountDownLatch exited = new CountDownLatch(1);

  Lifecycle(Session session, String version) {
    this.session = session;
    this.version = version;
    Publisher publisher = new Publisher(session);
    solves = new Solves(session, publisher);
    documentMessages = new DocumentMessages(session, publisher);
    workspaceMessages = new WorkspaceMessages(session, publisher, solves);
  }

  @Override
  @SuppressWarnings("deprecation") // Older editors name their one folder in rootUri alone.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return session.inTurn(
        () -> {
          session.initialize(new Capabilities(params.getCapabilities()));
          if (params.getWorkspaceFolders() != null) {
            params
                .getWorkspaceFolders()
                .forEach(folder -> session.workspace().addRoot(folder.getUri()));
          } else if (params.getRootUri() != null) {
            session.workspace().addRoot(params.getRootUri());
          }
          solves.configure(params.getInitializationOptions());
          session.act(Completions::warmUp);
          return new InitializeResult(capabilities(), new ServerInfo("fldc", version));
        });
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    return session.<@Nullable Object>answer(
        () -> {
          solves.cancelAll();
          session.shutDown();
          return null;
        });
  }

  @Override
  public void exit() {
    exited.countDown();
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    solves.cancel(params.getToken());
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server writes no trace at any level.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documentMessages;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspaceMessages;
  }

  /** Waits for the exit and for the replies that were due before it, and gives the exit status. */
  int awaitExit() throws InterruptedException {
    exited.await();
    boolean orderly =
        session
            .inTurn(
                () -> {
                  boolean wasShutDown = session.isShutDown();
                  session.shutDown();
                  session.workspace().cases().delete();
                  return wasShutDown;
                })
            .join();
    solves.close();
    session.close();
    return orderly ? 0 : 1;
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities offers = new ServerCapabilities();
    offers.setPositionEncoding(PositionEncodingKind.UTF16);
    offers.setTextDocumentSync(sync);
    offers.setWorkspace(new WorkspaceServerCapabilities(folders));
    offers.setCompletionProvider(new CompletionOptions(false, List.of("-", "\"", "/")));
    offers.setHoverProvider(true);
    offers.setDefinitionProvider(true);
    offers.setDeclarationProvider(true);
    offers.setReferencesProvider(true);
    offers.setDocumentHighlightProvider(true);
    offers.setRenameProvider(new RenameOptions(true));
    offers.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offers.setDocumentSymbolProvider(true);
    offers.setFoldingRangeProvider(true);
    offers.setDocumentFormattingProvider(true);
    offers.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.legend(), true, true));
    offers.setCodeLensProvider(new CodeLensOptions(false));
    offers.setInlayHintProvider(true);
    offers.setExecuteCommandProvider(
        new ExecuteCommandOptions(
            List.of(Solves.SOLVE, Solves.CANCEL, Solves.SHOW, QuickFixes.APPLY)));
    return offers;
  }
}
