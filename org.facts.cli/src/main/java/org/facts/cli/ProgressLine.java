package org.facts.cli;

import java.util.OptionalDouble;
import org.facts.runner.Monitor;
import org.facts.runner.Request;
import org.facts.solver.Progress;
import org.facts.solver.study.StudyProgress;

/** Shows on a terminal how the runner's work stands, and passes Ctrl-C on to it. */
final class ProgressLine implements Monitor, AutoCloseable {
  private final Console console;
  private final Interruption interruption;
  private final StatusLine line;
  private volatile String activity = "";

  /** From now on Ctrl-C stops the work, and not the process. */
  ProgressLine(Console console) {
    this.console = console;
    interruption = console.catchInterrupt();
    line = new StatusLine(console, interruption);
  }

  @Override
  public boolean isCancelled() {
    return interruption.getAsBoolean();
  }

  @Override
  public void began(Request<?> request) {
    activity = request.activity();
    solving(new Progress(0, OptionalDouble.empty(), Double.POSITIVE_INFINITY));
  }

  @Override
  public void solving(Progress progress) {
    boolean weighted = !progress.value().equals(progress.supply());
    line.show(
        () ->
            activity
                + "  "
                + Words.duration(console.elapsed().toMillis() / 1e3)
                + "  supply "
                + Words.megawatts(progress.supply())
                + (weighted ? "  value " + Words.number(progress.value()) : "")
                + "  bound "
                + (Double.isFinite(progress.bound())
                    ? Words.number(progress.bound()) + (weighted ? "" : " MW")
                    : "-")
                + "  gap "
                + Words.percent(progress.gap().orElse(Double.NaN)));
  }

  @Override
  public void studying(StudyProgress progress) {
    if (progress.resumed() > 0 && progress.finished() == progress.resumed()) {
      console.note(
          "Resuming: " + progress.resumed() + " of " + progress.planned() + " runs are done.");
    }
    long at = System.nanoTime();
    line.show(() -> StudySummary.bar(progress, (System.nanoTime() - at) / 1e9));
  }

  /** Shows a text in place of the progress. An empty one shows nothing. */
  void show(String text) {
    line.show(() -> text);
  }

  @Override
  public void close() {
    line.close();
  }
}
