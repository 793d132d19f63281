package org.facts.dsl.ide.server;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** What the parts of the server share, and the one thread on which they use it. */
final class Session {
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(daemon("fldc-lsp"));
  private final Workspace workspace = new Workspace();
  private @Nullable LanguageClient client;
  private @Nullable Capabilities capabilities;
  private boolean shutDown;

  static ThreadFactory daemon(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  void connect(LanguageClient remote) {
    client = remote;
  }

  LanguageClient client() {
    return Objects.requireNonNull(client);
  }

  Workspace workspace() {
    return workspace;
  }

  void initialize(Capabilities declared) {
    capabilities = declared;
  }

  boolean can(String capability) {
    return capabilities != null && capabilities.has(capability);
  }

  void shutDown() {
    shutDown = true;
  }

  boolean isShutDown() {
    return shutDown;
  }

  /** Runs after all earlier messages, at any stage of the session, unless it is cancelled first. */
  <T> CompletableFuture<T> inTurn(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, thread);
  }

  /** Answers a request, which the protocol allows only between initialize and shutdown. */
  <T> CompletableFuture<T> answer(Supplier<T> work) {
    return inTurn(
        () -> {
          if (capabilities == null) {
            throw refusal(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
          }
          if (shutDown) {
            throw refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
          }
          return work.get();
        });
  }

  /** Answers a request about a document; with null if that is not open or there is no answer. */
  <T> CompletableFuture<T> answer(TextDocumentIdentifier id, Function<Document, Optional<T>> work) {
    return answer(() -> workspace.document(id.getUri()).flatMap(work).orElse(null));
  }

  /** Does work that has no reply, between initialize and shutdown. */
  void act(Runnable work) {
    thread.execute(() -> guarded(work));
  }

  /** As {@link #act}, after a pause. */
  Future<?> actLater(Duration pause, Runnable work) {
    return thread.schedule(() -> guarded(work), pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  void tell(MessageType type, String message) {
    client().showMessage(new MessageParams(type, message));
  }

  void close() {
    thread.shutdownNow();
  }

  private void guarded(Runnable work) {
    try {
      if (capabilities != null && !shutDown) {
        work.run();
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      client().logMessage(new MessageParams(MessageType.Error, "Internal fault: " + e));
    }
  }
}
