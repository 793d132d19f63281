package org.facts.cluster;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.facts.internal.cluster.Cluster;
import org.facts.internal.cluster.Master;
import org.facts.solver.EngineUnavailableException;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.StudyPlan;
import org.jspecify.annotations.Nullable;

/** The driver: it broadcasts a plan, sends its runs out in batches, and passes their rows on. */
public final class SparkCluster implements Cluster {
  private static final int STOP_SECONDS = 10;

  private @Nullable Connection connection;

  private record Connection(Settings settings, JavaSparkContext spark, List<Watch> watches) {
    /** Throws if the master or all workers have stayed away. */
    void check() throws IOException {
      for (Watch watch : watches) {
        watch.check();
      }
    }
  }

  /** For {@link java.util.ServiceLoader}. */
  public SparkCluster() {}

  @Override
  public void connect(Master master, BooleanSupplier cancelled) throws IOException {
    Settings settings = Settings.of(master);
    // Starting can wait long for a master, and must not hold up Ctrl-C.
    CompletableFuture<JavaSparkContext> starting =
        CompletableFuture.supplyAsync(
            () -> new JavaSparkContext(settings.conf()), SparkCluster::inBackground);
    try {
      while (!starting.isDone()) {
        if (cancelled.getAsBoolean()) {
          return;
        }
        Thread.sleep(50);
      }
      JavaSparkContext spark = starting.get();
      Connection made = new Connection(settings, spark, watches(settings, spark));
      connection = made;
      // With dynamic allocation, only a waiting task brings an executor.
      try (Jobs<String, String> first = new Jobs<>(spark, text -> text)) {
        first.submit(List.of(""));
        while (first.poll().isEmpty() && !cancelled.getAsBoolean()) {
          Optional<Throwable> failure = first.failure();
          if (failure.isPresent()) {
            throw notStarted(master, failure.get());
          }
          made.check();
        }
      }
    } catch (ExecutionException | IllegalStateException e) {
      throw notStarted(master, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void make(StudyPlan plan, List<Run> runs, Consumer<Row> finished) throws IOException {
    try {
      make(Objects.requireNonNull(connection), plan, runs, finished);
    } catch (IOException e) {
      String advice =
          " The finished rows are kept, and the study resumes with or without a cluster.";
      throw new IOException(e.getMessage() + advice, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void make(
      Connection connection, StudyPlan plan, List<Run> runs, Consumer<Row> finished)
      throws IOException, InterruptedException {
    JavaSparkContext spark = connection.spark();
    Batches batches = new Batches(runs, connection.settings().batchTime());
    try {
      Broadcast<SharedPlan> shared = spark.broadcast(new SharedPlan(plan));
      try (Jobs<Batch, Batch.Result> jobs =
          new Jobs<>(
              spark,
              batch -> batch.make(shared.value().forTask(TaskContext.get()::isInterrupted)))) {
        while (!batches.areDone() && !plan.options().cancellation().getAsBoolean()) {
          jobs.submit(batches.next(spark.defaultParallelism()));
          for (Batch.Result result : jobs.poll()) {
            result.rows().forEach(finished);
            batches.finish(result);
          }
          Optional<Throwable> failure = jobs.failure();
          if (failure.isPresent()) {
            throw failed(connection.settings().master(), failure.get());
          }
          if (!batches.areDone()) {
            connection.check();
          }
        }
      }
    } catch (IllegalStateException e) {
      if (!spark.sc().isStopped()) {
        throw e;
      }
      throw new IOException(
          "the cluster " + connection.settings().master().url() + " has ended the application.", e);
    }
  }

  /** Waits only so long, since Spark waits minutes for machines that are gone. */
  @Override
  public void close() {
    if (connection == null) {
      return;
    }
    Thread stopping = inBackground(connection.spark()::stop);
    try {
      stopping.join(TimeUnit.SECONDS.toMillis(STOP_SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static List<Watch> watches(Settings settings, JavaSparkContext spark) {
    String cluster = "the cluster " + settings.master().url();
    String time = settings.timeout().toSeconds() + " s";
    // Spark lists the driver among the executors.
    BooleanSupplier hasExecutor =
        () -> spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1;
    return List.of(
        new Watch(
            settings::masterListens,
            settings.timeout(),
            cluster + " has been without its master for " + time + ".",
            System::nanoTime),
        new Watch(
            hasExecutor,
            settings.timeout(),
            cluster
                + " has had no worker for this study for "
                + time
                + ". Check that one is running, has a core and the memory to spare, and can reach this machine.",
            System::nanoTime));
  }

  private static IOException notStarted(Master master, Throwable failure) {
    String advice =
        master.address().isEmpty()
            ? ""
            : " Check that a master of this version of Spark has that port.";
    return new IOException(
        "the cluster "
            + master.url()
            + " did not take the study."
            + advice
            + " Spark says: "
            + reason(failure),
        failure);
  }

  private static IOException failed(Master master, Throwable failure) {
    if (failure.getCause() instanceof EngineUnavailableException missing) {
      throw new EngineUnavailableException("On an executor: " + missing.getMessage());
    }
    return new IOException("the cluster " + master.url() + " gave up: " + reason(failure), failure);
  }

  /** The first line of the innermost message. Spark puts stack traces in the others. */
  private static String reason(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    return message.lines().findFirst().orElse("").replaceFirst("[.!]?$", ".");
  }

  private static Thread inBackground(Runnable task) {
    Thread thread = new Thread(task, "fldc-spark");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
