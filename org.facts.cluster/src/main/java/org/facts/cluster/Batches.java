package org.facts.cluster;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;

/** Cuts the runs into batches that each take about the same time, by the pace of the last ones. */
final class Batches {
  /** Keeps a task and its result far below Spark's limits on a message. */
  private static final int MOST_RUNS = 1000;

  /** How much the latest batch counts in the pace. */
  private static final double WEIGHT = 0.25;

  private final Deque<Run> waiting;
  private final Duration time;
  private double secondsPerRun = Double.POSITIVE_INFINITY;
  private int underWay;

  Batches(List<Run> runs, Duration time) {
    waiting = new ArrayDeque<>(runs);
    this.time = time;
  }

  boolean areDone() {
    return waiting.isEmpty() && underWay == 0;
  }

  /**
   * A batch for each core, unless Spark has two for each already. So a core that ends one finds the
   * next in Spark's queue. They shrink towards the end, so that the cores finish together.
   */
  List<Batch> next(int cores) {
    List<Batch> batches = new ArrayList<>();
    while (underWay < 2 * cores && batches.size() < cores && !waiting.isEmpty()) {
      double fitting = Math.min(MOST_RUNS, time.toMillis() / 1e3 / secondsPerRun);
      int size = Math.max(1, (int) Math.min(fitting, waiting.size() / (2.0 * cores)));
      List<Run> runs = Stream.generate(waiting::remove).limit(size).toList();
      batches.add(new Batch(runs, time.multipliedBy(2)));
    }
    underWay += batches.size();
    return batches;
  }

  /** Learns the pace from a batch, and takes back the runs that it left. */
  void finish(Batch.Result result) {
    underWay--;
    for (int i = result.left().size() - 1; i >= 0; i--) {
      waiting.addFirst(result.left().get(i));
    }
    double seconds =
        result.rows().stream().mapToDouble(Row::seconds).average().orElse(secondsPerRun);
    secondsPerRun =
        Double.isFinite(secondsPerRun) ? WEIGHT * seconds + (1 - WEIGHT) * secondsPerRun : seconds;
  }
}
