package org.facts.dsl.ui;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** A job of this plug-in. They all belong to the family {@code Background.class}. */
public abstract class Background extends Job {
  /** Takes the name that the Progress view shows. */
  protected Background(String name) {
    super(name);
  }

  /** Does short {@code work} off the UI thread. */
  public static void run(String name, Runnable work) {
    Job job =
        new Background(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            work.run();
            return Status.OK_STATUS;
          }
        };
    job.setSystem(true);
    job.setPriority(INTERACTIVE);
    job.schedule();
  }

  /** Does short {@code work} off the UI thread, and hands its result to {@code then} on it. */
  public static <T> void compute(String name, Supplier<T> work, Consumer<T> then) {
    run(
        name,
        () -> {
          T result = work.get();
          Ui.later(() -> then.accept(result));
        });
  }

  @Override
  public boolean belongsTo(Object family) {
    return Background.class.equals(family);
  }
}
