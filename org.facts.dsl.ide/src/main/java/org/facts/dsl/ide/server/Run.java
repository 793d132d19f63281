package org.facts.dsl.ide.server;

import java.time.Duration;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.facts.dsl.ide.Answer;
import org.facts.dsl.ide.Question;
import org.facts.report.Display;
import org.facts.solver.Progress;
import org.facts.solver.SolveOptions;

/** One solve, as the editor sees it: a progress report that can be cancelled. For any thread. */
final class Run {
  private static final long REPORT_NANOS = Duration.ofMillis(200).toNanos();

  private final LanguageClient client;
  private final Either<String, Integer> token;
  private final Question question;
  private volatile boolean cancelled;
  private boolean reporting;
  private boolean ended;
  private long lastReport = System.nanoTime() - REPORT_NANOS;

  Run(LanguageClient client, Either<String, Integer> token, Question question) {
    this.client = client;
    this.token = token;
    this.question = question;
  }

  Either<String, Integer> token() {
    return token;
  }

  /** Starts to report, once the editor knows the token. */
  synchronized void begin(String title) {
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(true);
    reporting = true;
    send(begin);
    if (ended) {
      send(new WorkDoneProgressEnd());
    }
  }

  Answer solve(SolveOptions preferences) {
    return question.solve(preferences.withCancellation(() -> cancelled).withProgress(this::report));
  }

  /** Makes the solve end soon, with the best answer that it has. */
  void cancel() {
    cancelled = true;
  }

  synchronized void end(String message) {
    WorkDoneProgressEnd end = new WorkDoneProgressEnd();
    end.setMessage(message);
    send(end);
    ended = true;
  }

  private synchronized void report(Progress progress) {
    if (!ended && System.nanoTime() - lastReport >= REPORT_NANOS) {
      lastReport = System.nanoTime();
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(
          "supply "
              + Display.megawatts(progress.supply())
              + " · bound "
              + Display.megawatts(progress.bound())
              + " · gap "
              + Display.percent(progress.gap()));
      send(report);
    }
  }

  private void send(WorkDoneProgressNotification value) {
    if (reporting) {
      client.notifyProgress(new ProgressParams(token, Either.forLeft(value)));
    }
  }
}
