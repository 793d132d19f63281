package org.facts.solver.study;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Where the runs of a study are made: on this machine's threads, or on a cluster. */
@FunctionalInterface
public interface RunMaker {
  /** As many runs at once as the plan has threads, all from one warm start. */
  RunMaker THREADS = (plan, runs, finished) -> new ThreadedRuns(plan).make(runs, finished);

  /**
   * Makes the runs in any order, and returns early once the plan's options are cancelled.
   *
   * @param finished is given each row on the calling thread, but none of a run that was cut short
   * @throws IOException with a message for the user, if the remaining runs cannot be made
   */
  void make(StudyPlan plan, List<Run> runs, Consumer<Row> finished) throws IOException;
}
