package org.facts.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Spark jobs whose results arrive task by task, which Spark's Java API does not offer. Spark makes
 * a lost task again, and hands over only one result for each.
 *
 * @param <T> the input of a task
 * @param <R> its result
 */
final class Jobs<T, R> implements AutoCloseable {
  private final JavaSparkContext spark;
  private final Task<T, R> task;
  private final BlockingQueue<R> results = new LinkedBlockingQueue<>();
  private final List<SimpleFutureAction<BoxedUnit>> running = new ArrayList<>();

  /** What an executor does with one input. */
  interface Work<T, R> extends Function<T, R>, Serializable {}

  Jobs(JavaSparkContext spark, Work<T, R> work) {
    this.spark = spark;
    task = new Task<>(work);
  }

  /** Starts a job with a task for each input. */
  void submit(List<T> inputs) {
    if (inputs.isEmpty()) {
      return;
    }
    List<Object> partitions = new ArrayList<>(IntStream.range(0, inputs.size()).boxed().toList());
    running.add(
        spark
            .sc()
            .submitJob(
                spark.parallelize(inputs, inputs.size()).rdd(),
                task,
                CollectionConverters.asScala(partitions).toSeq(),
                (partition, result) -> {
                  results.add(result);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT));
  }

  /** The results that have arrived, after a short wait if there is none yet. */
  List<R> poll() throws InterruptedException {
    List<R> arrived = new ArrayList<>();
    Optional.ofNullable(results.poll(100, TimeUnit.MILLISECONDS)).ifPresent(arrived::add);
    results.drainTo(arrived);
    return arrived;
  }

  /** Why Spark has given a job up, if it has. */
  Optional<Throwable> failure() {
    running.removeIf(job -> job.isCompleted() && job.value().get().isSuccess());
    return running.stream()
        .filter(job -> job.isCompleted() && job.value().get().isFailure())
        .findFirst()
        .map(job -> job.value().get().failed().get());
  }

  /** Kills the tasks that have not ended. */
  @Override
  public void close() {
    if (!spark.sc().isStopped()) {
      running.stream().filter(job -> !job.isCompleted()).forEach(SimpleFutureAction::cancel);
    }
  }

  /** The work on a partition, which holds one input. */
  private static final class Task<T, R> extends AbstractFunction1<Iterator<T>, R>
      implements Serializable {
    private static final long serialVersionUID = 1;

    private final Work<T, R> work;

    Task(Work<T, R> work) {
      this.work = work;
    }

    @Override
    public R apply(Iterator<T> partition) {
      return work.apply(partition.next());
    }
  }
}
