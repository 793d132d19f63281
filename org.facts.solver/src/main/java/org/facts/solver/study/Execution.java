package org.facts.solver.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One execution of a study, fresh or resumed: which runs have no row yet, how far they are, and the
 * result.
 */
final class Execution {
  private static final Run BASELINE = new Run.Baseline();

  private final StudyPlan plan;
  private final List<Run> runs;
  private final Map<Run, Row> rows;
  private final Consumer<StudyProgress> progress;
  private final int resumed;
  private int finished;
  private long start;

  Execution(StudyPlan plan, Map<Run, Row> known, Consumer<StudyProgress> progress) {
    this.plan = plan;
    this.progress = progress;
    runs = plan.runs();
    rows = new HashMap<>(known);
    resumed = (int) runs.stream().filter(rows::containsKey).count();
    finished = resumed;
  }

  /** Reports the first progress, and gives the runs to make, any baseline first. */
  List<Run> begin() {
    progress.accept(new StudyProgress(resumed, resumed, runs.size(), 0));
    start = System.nanoTime();
    Stream<Run> baseline = Stream.of(BASELINE).filter(it -> Design.of(plan.study()).hasBaseline());
    return Stream.concat(baseline, runs.stream()).filter(run -> !rows.containsKey(run)).toList();
  }

  /** Takes the row of a run that {@link #begin} gave. */
  void add(Row row) {
    rows.put(row.run(), row);
    if (!row.run().equals(BASELINE)) {
      finished++;
      double seconds = (System.nanoTime() - start) / 1e9;
      progress.accept(new StudyProgress(finished, resumed, runs.size(), seconds));
    } else if (finished == resumed) {
      // The time for the warm start and the baseline says nothing of the pace.
      start = System.nanoTime();
    }
  }

  StudyResult result() {
    Optional<Row> baseline = Optional.ofNullable(rows.get(BASELINE));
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
}
