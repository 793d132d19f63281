package org.facts.solver.study;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.facts.solver.SolveOptions;

/**
 * Makes runs on a pool of threads. The workers share only what is immutable, and hand their rows to
 * the calling thread. An instance serves one call.
 */
final class ThreadedRuns {
  private final StudyPlan plan;
  private final ExecutorService pool;
  private volatile boolean stopped;

  ThreadedRuns(StudyPlan plan) {
    this.plan = plan;
    pool = Executors.newFixedThreadPool(plan.options().threads());
  }

  /** A baseline is finished before the other runs begin. */
  void make(List<Run> runs, Consumer<Row> finished) {
    try {
      SolveOptions options = plan.options().withCancellation(this::isCancelled);
      StudyPlan warm =
          new StudyPlan(plan.network(), plan.study(), plan.problem(), options).withWarmStart();
      make(warm, runs.stream().filter(run -> run instanceof Run.Baseline).toList(), finished);
      make(warm, runs.stream().filter(run -> !(run instanceof Run.Baseline)).toList(), finished);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      stop();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The completion service holds the futures.
  private void make(StudyPlan warm, List<Run> runs, Consumer<Row> finished)
      throws InterruptedException, ExecutionException {
    CompletionService<Optional<Row>> done = new ExecutorCompletionService<>(pool);
    for (Run run : runs) {
      // A solve that was cut short is not the run's answer, so its row is dropped.
      done.submit(
          () ->
              isCancelled()
                  ? Optional.empty()
                  : Optional.of(warm.solve(run)).filter(row -> !isCancelled()));
    }
    for (int i = 0; i < runs.size(); i++) {
      done.take().get().ifPresent(finished);
    }
  }

  private boolean isCancelled() {
    return stopped || plan.options().cancellation().getAsBoolean();
  }

  /** Waits for the solves to notice, so that none still holds native memory afterwards. */
  private void stop() {
    stopped = true;
    pool.shutdown();
    boolean interrupted = Thread.interrupted();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
