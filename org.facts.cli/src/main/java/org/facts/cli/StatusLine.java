package org.facts.cli;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;

/** Keeps a line of progress up to date on a terminal. Work that is done at once shows none. */
final class StatusLine implements AutoCloseable {
  private static final long DELAY_MILLIS = 500;
  private static final long PERIOD_MILLIS = 200;

  private final Console console;
  private final Interruption interruption;
  private final Timer timer = new Timer("fldc-status", true);
  private Supplier<String> text = () -> "";

  StatusLine(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
    if (console.isTerminal()) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          DELAY_MILLIS,
          PERIOD_MILLIS);
    }
  }

  /** The text is asked for at each redraw, so that a clock in it runs. */
  synchronized void show(Supplier<String> value) {
    text = value;
  }

  private synchronized void draw() {
    String line = text.get();
    boolean stopping = interruption.getAsBoolean() && !line.isEmpty();
    console.status(stopping ? "Stopping. Press Ctrl-C again to quit at once." : line);
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    text = () -> "";
    console.status("");
  }
}
