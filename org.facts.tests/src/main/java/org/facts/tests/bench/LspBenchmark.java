package org.facts.tests.bench;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.facts.cli.Main;
import org.facts.dsl.FldcFile;
import org.facts.solver.Bus;

/**
 * Types lines into a converted case through a fresh {@code fldc lsp}, and times each keystroke
 * until its completions or its diagnostics arrive. The argument is a MATPOWER case; case2736sp by
 * default.
 */
public final class LspBenchmark {
  private static final int LINES = 6;
  private static final int PATIENCE_SECONDS = 120;
  private static final String FILE = "untitled:case";

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final LanguageServer server;
  private int version = 1;

  @SuppressWarnings("FutureReturnValueIgnored") // Listening ends with the process.
  private LspBenchmark(Process process) {
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            new Editor(), process.getInputStream(), process.getOutputStream());
    server = launcher.getRemoteProxy();
    launcher.startListening();
  }

  /** Prints the median and the worst wait. */
  public static void main(String[] args) throws Exception {
    String source =
        args.length > 0
            ? args[0]
            : Path.of(System.getProperty("fldc.root", "."), "../shared/matpower/case2736sp.m")
                .toString();
    ByteArrayOutputStream converted = new ByteArrayOutputStream();
    int status = Main.run(converted, System.err, "convert", source);
    if (status == 0) {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:+UseSerialGC",
                  "-Xmn64m",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName(),
                  "lsp")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        new LspBenchmark(process).run(converted.toString(StandardCharsets.UTF_8));
      } finally {
        process.destroy();
      }
    }
    System.exit(status);
  }

  private void run(String text) throws Exception {
    InitializeParams start = new InitializeParams();
    start.setCapabilities(new ClientCapabilities());
    await(server.initialize(start));
    long opened = System.nanoTime();
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(FILE, "fldc", version, text)));
    awaitDiagnostics();
    int rows = (int) text.lines().count();
    System.out.printf(
        Locale.ROOT, "%,d lines; the first diagnostics after %.0f ms%n", rows, since(opened));

    List<Bus> buses = FldcFile.parse(Path.of("case.fldc"), text).network().buses();
    List<Double> completions = new ArrayList<>();
    List<Double> diagnostics = new ArrayList<>();
    Random random = new Random(1);
    for (int i = 0; i < LINES; i++) {
      int from = random.nextInt(buses.size() - 1);
      String line = "line " + buses.get(from).name() + "-" + buses.get(from + 1).name() + "\n";
      for (int column = 0; column < line.length(); column++) {
        long pressed = System.nanoTime();
        type(new Position(rows + i, column), line.substring(column, column + 1));
        if (i % 2 == 0) {
          await(
              server
                  .getTextDocumentService()
                  .completion(
                      new CompletionParams(
                          new TextDocumentIdentifier(FILE), new Position(rows + i, column + 1))));
          completions.add(since(pressed));
          awaitDiagnostics();
        } else {
          awaitDiagnostics();
          diagnostics.add(since(pressed));
        }
      }
    }
    print("completion", completions);
    print("diagnostics", diagnostics);
  }

  private void type(Position caret, String key) {
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(FILE, ++version),
                List.of(new TextDocumentContentChangeEvent(new Range(caret, caret), key))));
  }

  private void awaitDiagnostics() throws InterruptedException, TimeoutException {
    PublishDiagnosticsParams next;
    do {
      next = published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (next == null) {
        throw new TimeoutException("The server published no diagnostics");
      }
    } while (next.getVersion() != version);
  }

  private static void await(Future<?> reply) throws Exception {
    reply.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  private static double since(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  private static void print(String what, List<Double> waits) {
    List<Double> sorted = waits.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%-12s median %4.0f ms, worst %4.0f ms, of %d keystrokes%n",
        what,
        sorted.get(sorted.size() / 2),
        sorted.get(sorted.size() - 1),
        sorted.size());
  }

  /** Takes the diagnostics, and has no use for the rest. */
  private final class Editor implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
      published.add(params);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      return CompletableFuture.failedFuture(new UnsupportedOperationException());
    }
  }
}
