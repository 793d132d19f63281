package org.facts.dsl.ui.solving;

import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.facts.dsl.ui.Engines;
import org.facts.dsl.ui.worker.SolveTask;
import org.facts.dsl.ui.worker.TaskFailedException;
import org.facts.report.Display;
import org.facts.solver.Progress;

/** Solves, showing supply, bound and gap as they move. Cancelled, it keeps the best answer. */
final class SolveJob extends RunJob {
  private final SolveTask task;

  SolveJob(Path file, Target target, SolveTask task) {
    super("Solving", file, target, task.question());
    this.task = task;
  }

  @Override
  Run execute(IProgressMonitor monitor) throws TaskFailedException {
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    report("solving…", monitor);
    return new Run.Solved(
        task.question(),
        Engines.workers()
            .run(task, progress -> report(describe(progress), monitor), monitor::isCanceled));
  }

  private static String describe(Progress progress) {
    return "solving… supply "
        + Display.megawatts(progress.supply())
        + " · bound "
        + Display.megawatts(progress.bound())
        + " · gap "
        + Display.percent(progress.gap());
  }
}
