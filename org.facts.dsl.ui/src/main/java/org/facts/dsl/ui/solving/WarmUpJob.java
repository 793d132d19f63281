package org.facts.dsl.ui.solving;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.facts.dsl.ui.Background;
import org.facts.dsl.ui.Engines;
import org.facts.dsl.ui.worker.TaskFailedException;
import org.facts.dsl.ui.worker.WarmUpTask;

/** Starts a solver process where there is none. */
final class WarmUpJob extends Background {
  WarmUpJob() {
    super("Starting the solver");
    setSystem(true);
    setRule(RunJob.UNASKED);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      if (Engines.workers().isCold()) {
        Engines.workers().run(new WarmUpTask(), ignored -> {}, monitor::isCanceled);
      }
      return Status.OK_STATUS;
    } catch (TaskFailedException e) {
      // The first real solve meets the same fault, and has a place to show it.
      return Status.CANCEL_STATUS;
    }
  }
}
