package org.facts.dsl.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** The language server of .fldc files, for one editor. */
public final class Server {
  private Server() {}

  /**
   * Serves until the editor says exit or closes the input. It writes nothing but the protocol.
   *
   * @param version of the product, which the editor may show
   * @return the exit status that the protocol asks for: 0 after a shutdown, and else 1
   */
  public static int serve(InputStream in, OutputStream out, String version)
      throws InterruptedException {
    Session session = new Session();
    Lifecycle lifecycle = new Lifecycle(session, version);
    ExecutorService reader = Executors.newCachedThreadPool(Session.daemon("fldc-lsp-input"));
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(lifecycle, in, out, reader, messages -> messages);
    session.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    reader.execute(
        () -> {
          try {
            listening.get();
          } catch (ExecutionException | InterruptedException e) {
            // However the input has ended, the editor is gone.
          }
          lifecycle.exit();
        });
    try {
      return lifecycle.awaitExit();
    } finally {
      reader.shutdown();
    }
  }
}
