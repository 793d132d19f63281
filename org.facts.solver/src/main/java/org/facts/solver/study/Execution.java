package org.facts.solver.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.facts.internal.solving.BesideMpf;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.search.Solve;

/**
 * Makes the runs that have no row yet, on a pool of threads. The workers share only what is
 * immutable, and hand their rows to the calling thread.
 */
final class Execution {
  private final StudyPlan plan;
  private final List<Run> runs;
  private final Map<Run, Row> rows;
  private volatile boolean stopped;

  Execution(StudyPlan plan, Map<Run, Row> known) {
    this.plan = plan;
    runs = plan.runs();
    rows = new HashMap<>(known);
  }

  /** Tells {@code finished} of each new row, the baseline first. */
  StudyResult run(Consumer<Row> finished, Consumer<StudyProgress> progress) {
    List<Run> pending = runs.stream().filter(run -> !rows.containsKey(run)).toList();
    int resumed = runs.size() - pending.size();
    progress.accept(new StudyProgress(resumed, resumed, runs.size(), 0));
    Run baseline = new Run.Baseline();
    boolean needsBaseline = Design.of(plan.study()).hasBaseline() && !rows.containsKey(baseline);
    if (pending.isEmpty() && !needsBaseline) {
      return result();
    }
    ExecutorService pool = Executors.newFixedThreadPool(plan.options().threads());
    try {
      StudyPlan warm = warmPlan();
      CompletionService<Optional<Row>> done = new ExecutorCompletionService<>(pool);
      if (needsBaseline) {
        submit(done, warm, List.of(baseline));
        take(done).ifPresent(finished);
      }
      long start = System.nanoTime();
      submit(done, warm, pending);
      int count = resumed;
      for (int i = 0; i < pending.size(); i++) {
        Optional<Row> row = take(done);
        if (row.isPresent()) {
          finished.accept(row.get());
          count++;
          double seconds = (System.nanoTime() - start) / 1e9;
          progress.accept(new StudyProgress(count, resumed, runs.size(), seconds));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stop(pool);
    }
    return result();
  }

  StudyResult result() {
    Optional<Row> baseline = Optional.ofNullable(rows.get(new Run.Baseline()));
    List<Row> ordered = new ArrayList<>();
    runs.forEach(run -> Optional.ofNullable(rows.get(run)).ifPresent(ordered::add));
    if (Design.of(plan.study()).isRanked()) {
      StudyResult scale = new StudyResult(plan.study(), plan.network(), baseline, List.of(), 0);
      // Single precision ranks the rows where there is no finite baseline, and leaves those that
      // differ only by rounding in the order of the file.
      ordered.sort(
          Comparator.comparing((Row row) -> row.value().isPresent())
              .thenComparingDouble(row -> -scale.lost(row).orElse(0))
              .thenComparing(row -> (float) row.value().orElse(0)));
    }
    return new StudyResult(plan.study(), plan.network(), baseline, ordered, runs.size());
  }

  private StudyPlan warmPlan() {
    SolveOptions options =
        plan.options().withThreads(1).withoutBottlenecks().withCancellation(this::isCancelled);
    return new StudyPlan(plan.network(), plan.study(), plan.problem(), withBasis(options));
  }

  private SolveOptions withBasis(SolveOptions options) {
    try {
      Solve atRest = new Solve(plan.network(), Problem.MPF, options);
      boolean near =
          Design.of(plan.study()).staysNear() && BesideMpf.canGain(plan.network(), plan.problem());
      return options.withWarmStart(near ? atRest.warmStartForOutages() : atRest.warmStart());
    } catch (RuntimeException e) {
      // The runs can start cold. A fault that is theirs too shows in their rows.
      return options;
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The completion service holds the futures.
  private void submit(CompletionService<Optional<Row>> done, StudyPlan warm, List<Run> batch) {
    for (Run run : batch) {
      // A solve that was cut short is not the run's answer, so its row is dropped.
      done.submit(
          () ->
              isCancelled()
                  ? Optional.empty()
                  : Optional.of(warm.solve(run)).filter(row -> !isCancelled()));
    }
  }

  private Optional<Row> take(CompletionService<Optional<Row>> done) throws InterruptedException {
    try {
      Optional<Row> row = done.take().get();
      row.ifPresent(value -> rows.put(value.run(), value));
      return row;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  private boolean isCancelled() {
    return stopped || plan.options().cancellation().getAsBoolean();
  }

  /** Waits for the solves to notice, so that none still holds native memory afterwards. */
  private void stop(ExecutorService pool) {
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
