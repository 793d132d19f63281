package org.facts.dsl.ide.server;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.facts.dsl.ide.Target;
import org.facts.report.Display;
import org.facts.runner.Answer;
import org.facts.runner.Request;
import org.facts.runner.SolverSettings;
import org.facts.solver.EngineUnavailableException;
import org.facts.solver.SolveOptions;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.io.Diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/** The commands. Each takes the URI of a document, and a solve by its name or its line. */
final class Solves {
  static final String SOLVE = "fldc.solve";
  static final String CANCEL = "fldc.cancel";
  static final String SHOW = "fldc.show";
  private static final Duration LAST_WAIT = Duration.ofSeconds(2);

  private final Session session;
  private final Publisher publisher;
  private final ExecutorService solver =
      Executors.newSingleThreadExecutor(Session.daemon("fldc-solve"));
  private final Set<RunningSolve> runs = ConcurrentHashMap.newKeySet();
  private SolveOptions preferences = SolveOptions.defaults();

  Solves(Session session, Publisher publisher) {
    this.session = session;
    this.publisher = publisher;
  }

  void configure(@Nullable Object settings) {
    if (settings instanceof JsonObject given) {
      preferences =
          Settings.read(
              given, preferences, complaint -> session.tell(MessageType.Warning, complaint));
    }
  }

  /** Carries a command out. The reply to a solve is its summary; cancelling it stops the solve. */
  void execute(ExecuteCommandParams command, CompletableFuture<@Nullable Object> reply) {
    Document named =
        argument(command, 0)
            .map(JsonPrimitive::getAsString)
            .flatMap(session.workspace()::document)
            .orElseThrow(
                () ->
                    Session.refusal(
                        ResponseErrorCode.InvalidParams,
                        "The first argument must be the URI of an open .fldc file."));
    Document document = named;
    Optional<JsonPrimitive> which = argument(command, 1);
    if (session.workspace().isView(named)) {
      document =
          session
              .workspace()
              .importerOf(named)
              .orElseThrow(
                  () ->
                      Session.refusal(
                          ResponseErrorCode.RequestFailed,
                          "Open the file that imports this case, and solve that."));
      String shown = document.results().shownOrFirst(document.analysis()).name();
      which = Optional.of(new JsonPrimitive(shown));
    }
    execute(command, document, which, reply);
  }

  private void execute(
      ExecuteCommandParams command,
      Document document,
      Optional<JsonPrimitive> which,
      CompletableFuture<@Nullable Object> reply) {
    switch (command.getCommand()) {
      case SOLVE -> solve(document, target(document, which), command.getWorkDoneToken(), reply);
      case CANCEL -> {
        which
            .filter(JsonPrimitive::isString)
            .map(name -> document.results().run(name.getAsString()).stream().toList())
            .orElse(document.results().runs())
            .forEach(RunningSolve::cancel);
        reply.complete(null);
      }
      case SHOW -> {
        document.results().show(target(document, which).name());
        publisher.publish(document);
        reply.complete(null);
      }
      default ->
          throw Session.refusal(
              ResponseErrorCode.InvalidParams,
              "There is no command " + Display.name(command.getCommand()) + ".");
    }
  }

  void cancel(Either<String, Integer> token) {
    runs.stream().filter(run -> run.token().equals(token)).forEach(RunningSolve::cancel);
  }

  void cancelAll() {
    runs.forEach(RunningSolve::cancel);
  }

  /** Gives an engine a moment to stop, so that the process does not end under native code. */
  void close() throws InterruptedException {
    cancelAll();
    solver.shutdown();
    solver.awaitTermination(LAST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Empty unless the command has a string, a number or a flag at this index. */
  static Optional<JsonPrimitive> argument(ExecuteCommandParams command, int index) {
    List<Object> arguments = command.getArguments();
    return arguments != null
            && index < arguments.size()
            && arguments.get(index) instanceof JsonPrimitive value
        ? Optional.of(value)
        : Optional.empty();
  }

  /** The solve of a name, or that on a line counted from 0, or else the first. */
  private static Target target(Document document, Optional<JsonPrimitive> which) {
    List<Target> targets = Target.solves(document.analysis());
    if (which.isPresent() && which.get().isString()) {
      String name = which.get().getAsString();
      return targets.stream()
          .filter(target -> target.name().equals(name))
          .findFirst()
          .orElseThrow(
              () ->
                  Session.refusal(
                      ResponseErrorCode.RequestFailed,
                      "The file has no 'solve " + Display.name(name) + "'."));
    }
    int line = which.filter(JsonPrimitive::isNumber).map(JsonPrimitive::getAsInt).orElse(-1);
    return targets.stream()
        .filter(target -> document.positions().position(target.span().start()).getLine() == line)
        .findFirst()
        .orElse(targets.get(0));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Their failures mean only that no progress shows.
  private void solve(
      Document document,
      Target target,
      @Nullable Either<String, Integer> given,
      CompletableFuture<@Nullable Object> reply) {
    Request<Answer> request =
        target.solve(document.analysis()).orElseThrow(() -> unsolvable(document));
    RunningSolve run =
        new RunningSolve(
            session.client(),
            given != null ? given : Either.forLeft(UUID.randomUUID().toString()),
            request);
    String title = "Solving " + target.name();
    if (given != null) {
      run.begin(title);
    } else if (session.can("window.workDoneProgress")) {
      session
          .client()
          .createProgress(new WorkDoneProgressCreateParams(run.token()))
          .thenRun(() -> run.begin(title));
    }
    document.results().run(target.name()).ifPresent(RunningSolve::cancel);
    document.results().started(target.name(), run);
    runs.add(run);
    reply.whenComplete((result, failure) -> run.cancel());
    publisher.refreshResults();
    var options =
        new SolverSettings(
            preferences.engine(), null, preferences.timeLimit(), preferences.gap(), null);
    CompletableFuture.supplyAsync(() -> run.solve(options), solver)
        .whenComplete(
            (answer, failure) ->
                session.inTurn(
                    () -> {
                      runs.remove(run);
                      document.results().ended(target.name(), run);
                      if (failure != null) {
                        String message =
                            message(Objects.requireNonNullElse(failure.getCause(), failure));
                        announce(document, run, message);
                        return reply.completeExceptionally(
                            Session.refusal(ResponseErrorCode.RequestFailed, message));
                      }
                      document.results().put(target.name(), answer);
                      explain(answer);
                      announce(document, run, answer.summary());
                      return reply.complete(answer.summary());
                    }));
  }

  private void explain(Answer answer) {
    if (answer.needsExplaining() && !session.isShutDown()) {
      session.tell(MessageType.Warning, answer.explanation());
    }
  }

  private void announce(Document document, RunningSolve run, String message) {
    run.end(message);
    if (!session.isShutDown() && session.workspace().documents().contains(document)) {
      publisher.publish(document);
      if (document.results().isEmpty()) {
        publisher.refreshResults();
      }
    }
  }

  private static ResponseErrorException unsolvable(Document document) {
    String message =
        document.analysis().findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .findFirst()
            .map(first -> "Mend the errors first. Line " + first.line() + ": " + first.message())
            .orElse("The scenario does not fit this network. 'fldc solve' tells why.");
    return Session.refusal(ResponseErrorCode.RequestFailed, message);
  }

  private static String message(Throwable failure) {
    if (failure instanceof EngineUnavailableException
        || failure instanceof UnsupportedModelException) {
      return String.valueOf(failure.getMessage());
    }
    return failure instanceof OutOfMemoryError
        ? "Out of memory. Give Java more, for example with JAVA_OPTS=-Xmx8g."
        : "Internal fault in the solve: " + failure;
  }
}
