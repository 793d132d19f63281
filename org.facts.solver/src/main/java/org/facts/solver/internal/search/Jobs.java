package org.facts.solver.internal.search;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.facts.solver.internal.lp.Deadline;

/** Small jobs that one thread hands out and any thread with nothing better to do may take. */
final class Jobs {
  private static final long POLL_MILLIS = 10;

  private final LinkedBlockingDeque<Runnable> queue = new LinkedBlockingDeque<>();

  /** Runs the jobs, with whoever helps, and returns their results in order. */
  <T> List<T> runAll(List<Supplier<T>> jobs) {
    List<CompletableFuture<T>> results =
        jobs.stream().map(job -> CompletableFuture.supplyAsync(job, queue::add)).toList();
    for (Runnable job = queue.poll(); job != null; job = queue.poll()) {
      job.run();
    }
    return results.stream().map(CompletableFuture::join).toList();
  }

  /** Takes jobs until the deadline. */
  void help(Deadline deadline) {
    try {
      while (!deadline.passed()) {
        Runnable job = queue.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (job != null) {
          job.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
