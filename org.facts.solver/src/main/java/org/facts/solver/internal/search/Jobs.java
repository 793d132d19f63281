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
    List<CompletableFuture<T>> results = post(jobs);
    for (Runnable job = queue.poll(); job != null; job = queue.poll()) {
      job.run();
    }
    return results.stream().map(CompletableFuture::join).toList();
  }

  /** Leaves the jobs to whoever helps. Asking for the results withdraws those not yet done. */
  <T> Supplier<List<T>> offerAll(List<Supplier<T>> jobs) {
    List<CompletableFuture<T>> results = post(jobs);
    return () -> {
      queue.clear();
      return results.stream()
          .filter(CompletableFuture::isDone)
          .map(CompletableFuture::join)
          .toList();
    };
  }

  private <T> List<CompletableFuture<T>> post(List<Supplier<T>> jobs) {
    return jobs.stream().map(job -> CompletableFuture.supplyAsync(job, queue::add)).toList();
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
