package org.facts.dsl.ide.server;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The messages about the workspace: settings, folders, files on disk and commands. */
final class WorkspaceMessages implements WorkspaceService {
  private final Session session;
  private final Publisher publisher;
  private final Solves solves;

  WorkspaceMessages(Session session, Publisher publisher, Solves solves) {
    this.session = session;
    this.publisher = publisher;
    this.solves = solves;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    session.act(() -> solves.configure(params.getSettings()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.act(publisher::checkImports);
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session.act(
        () -> {
          params
              .getEvent()
              .getRemoved()
              .forEach(folder -> session.workspace().removeRoot(folder.getUri()));
          params
              .getEvent()
              .getAdded()
              .forEach(folder -> session.workspace().addRoot(folder.getUri()));
        });
  }

  /** Gives out the reply itself, since cancelling a future derived from it would not reach it. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
    CompletableFuture<@Nullable Object> reply = new CompletableFuture<>();
    session
        .answer(
            () -> {
              if (QuickFixes.APPLY.equals(params.getCommand())) {
                new QuickFixes(session)
                    .apply(params)
                    .thenApply(applied -> reply.complete(null))
                    .exceptionally(reply::completeExceptionally);
              } else {
                solves.execute(params, reply);
              }
              return true;
            })
        .exceptionally(reply::completeExceptionally);
    return reply;
  }
}
