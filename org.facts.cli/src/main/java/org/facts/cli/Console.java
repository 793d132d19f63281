package org.facts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.facts.report.Display;
import org.facts.solver.io.Diagnostic;

/** The streams of one command: results on standard output, and all else on standard error. */
final class Console {
  private static final int MOST_DIAGNOSTICS = 20;

  private final OutputStream out;
  private final PrintStream err;
  private final Charset charset;
  private final int columns;
  private final boolean ownsProcess;
  private final long created = System.nanoTime();
  private int statusWidth;

  private Console(
      OutputStream out, OutputStream err, Charset charset, int columns, boolean ownsProcess) {
    this.out = out;
    this.err = new PrintStream(err, true, charset);
    this.charset = charset;
    this.columns = columns;
    this.ownsProcess = ownsProcess;
  }

  /** {@code columns} is the width of the terminal behind {@code err}, or 0 where there is none. */
  static Console of(OutputStream out, OutputStream err, int columns) {
    return new Console(out, err, UTF_8, columns, false);
  }

  static Console ofProcess() {
    // Nothing that a library prints may mix with the JSON or the language server's messages.
    System.setOut(System.err);
    System.setProperty("fldc.silenceNativeOutput", "true");
    Optional<java.io.Console> terminal =
        Optional.ofNullable(System.console()).filter(Console::isReal);
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    // Java cannot tell whether standard error alone is a terminal, so the launcher says.
    return new Console(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        terminal.filter(any -> windows).map(java.io.Console::charset).orElse(UTF_8),
        Integer.getInteger("fldc.columns", terminal.isEmpty() ? 0 : 80),
        true);
  }

  /** Java 22 to 24 also give a console where the streams are redirected, and a way to tell. */
  private static boolean isReal(java.io.Console console) {
    try {
      return Boolean.TRUE.equals(java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException earlierJava) {
      return true;
    }
  }

  /** Standard output itself, unbuffered. */
  OutputStream out() {
    return out;
  }

  boolean isTerminal() {
    return columns > 0;
  }

  /** The time since the user started the command. */
  Duration elapsed() {
    return ownsProcess
        ? Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime())
        : Duration.ofNanos(System.nanoTime() - created);
  }

  /** From now on Ctrl-C sets the returned flag, in place of ending the process. */
  Interruption catchInterrupt() {
    return ownsProcess ? Interruption.ofSignals() : new Interruption();
  }

  /** Writes text to standard output as it is. A reader that has left, as head does, is no fault. */
  void print(String text) throws IOException {
    status("");
    try {
      out.write(text.getBytes(charset));
      out.flush();
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).contains("pipe")) {
        throw new IOException("standard output cannot be written: " + e.getMessage(), e);
      }
    }
  }

  /** Writes one line to standard error, with its control characters made harmless. */
  synchronized void note(String line) {
    status("");
    err.print(Display.name(line) + "\n");
  }

  /** Notes the first of a file's messages, errors before the rest. */
  void note(List<Diagnostic> diagnostics) {
    boolean tooMany = diagnostics.size() > MOST_DIAGNOSTICS;
    (tooMany
            ? diagnostics.stream().sorted(Comparator.comparing(Diagnostic::severity))
            : diagnostics.stream())
        .limit(MOST_DIAGNOSTICS)
        .forEach(diagnostic -> note(diagnostic.toString()));
    if (tooMany) {
      note("... and " + (diagnostics.size() - MOST_DIAGNOSTICS) + " more. 'fldc check' lists all.");
    }
  }

  void error(String message) {
    note("fldc: error: " + message);
  }

  /** On a terminal, shows a line that the next one overwrites. An empty one clears it. */
  synchronized void status(String line) {
    if (!isTerminal() || (line.isEmpty() && statusWidth == 0)) {
      return;
    }
    String safe = Display.name(line);
    String shown = safe.substring(0, Math.min(safe.length(), columns - 1));
    // Two more, for the ^C that the terminal echoes.
    int dirty = Math.min(statusWidth + 2, columns - 1);
    err.print("\r" + " ".repeat(dirty) + "\r" + shown);
    statusWidth = shown.length();
  }
}
