package org.facts.cluster;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.StudyPlan;

/**
 * The runs of one task.
 *
 * @param cutOff after this time no further run begins, so that slow runs hold back no finished rows
 */
record Batch(List<Run> runs, Duration cutOff) implements Serializable {
  /** What a task gives back: a row for each run that it made, and the runs that it did not. */
  record Result(List<Row> rows, List<Run> left) implements Serializable {}

  /** Makes at least one run, unless the task is killed. */
  Result make(StudyPlan plan) {
    BooleanSupplier killed = plan.options().cancellation();
    long start = System.nanoTime();
    List<Row> rows = new ArrayList<>();
    do {
      Row row = plan.solve(runs.get(rows.size()));
      if (killed.getAsBoolean()) {
        break;
      }
      rows.add(row);
    } while (rows.size() < runs.size() && System.nanoTime() - start < cutOff.toNanos());
    return new Result(rows, List.copyOf(runs.subList(rows.size(), runs.size())));
  }
}
