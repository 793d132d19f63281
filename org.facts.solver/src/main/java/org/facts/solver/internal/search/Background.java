package org.facts.solver.internal.search;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.facts.solver.internal.lp.Deadline;

/** Work on a thread of its own. What it throws is thrown again in the thread that waits for it. */
public final class Background {
  private static final long POLL_MILLIS = 20;

  /** How long the owner waits for work that is past its deadline. */
  private static final double PATIENCE_SECONDS = 0.2;

  /** The engines' branch and bound and presolve recurse deeply, on the calling thread's stack. */
  private static final long STACK_BYTES = 64L << 20;

  private final FutureTask<Boolean> task;

  private Background(Runnable work) {
    task = new FutureTask<>(work, true);
  }

  public static Background start(String name, Runnable work) {
    Background background = new Background(work);
    Thread thread = new Thread(null, background.task, name, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return background;
  }

  /** Waits for the work to end, but only a little past the deadline. Throws what it threw. */
  public void await(Deadline deadline) {
    if (!endsBy(deadline)) {
      endsBy(Deadline.in(PATIENCE_SECONDS));
    }
  }

  boolean isDone() {
    return task.isDone();
  }

  private boolean endsBy(Deadline deadline) {
    do {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // Time to look at the deadline again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return false;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(e);
      }
    } while (!deadline.passed());
    return false;
  }
}
