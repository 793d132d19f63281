package org.facts.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.facts.solver.Network;
import org.facts.solver.Status;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchesTest {
  private static final List<Run> RUNS =
      IntStream.range(0, 5000).<Run>mapToObj(i -> new Run.Damage(1, i, i)).toList();

  private final Batches batches = new Batches(RUNS, Duration.ofSeconds(2));

  @Test
  void beginsWithSingleRunsAndKeepsTwoBatchesForEachCore() {
    assertThat(batches.next(3)).hasSize(3).allMatch(batch -> batch.runs().size() == 1);
    assertThat(batches.next(3)).hasSize(3);
    assertThat(batches.next(3)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 1000", "0.125, 16", "30, 1"})
  void aBatchTakesAboutItsTime(double secondsPerRun, int size) {
    batches.finish(made(batches.next(1).get(0), 1, secondsPerRun));
    assertThat(batches.next(1).get(0).runs()).hasSize(size);
  }

  @Test
  void eachRunIsMadeOnceThoughBatchesAreCutOff() {
    List<Run> made = new ArrayList<>();
    while (!batches.areDone()) {
      for (Batch batch : batches.next(4)) {
        Batch.Result result = made(batch, Math.min(7, batch.runs().size()), 0.01);
        result.rows().forEach(row -> made.add(row.run()));
        batches.finish(result);
      }
    }
    assertThat(made).hasSameSizeAs(RUNS).doesNotHaveDuplicates();
  }

  @Test
  void aBatchPastItsCutOffMakesOneRunAndGivesTheRestBack() {
    Network network = Network.builder().build();
    List<Run> runs = List.of(new Run.Congestion(1, 1), new Run.Congestion(2, 2));
    StudyPlan plan = StudyPlan.of(network, Study.Congestion.DEFAULT);
    Batch.Result result = new Batch(runs, Duration.ZERO).make(plan);
    assertThat(result.rows()).map(Row::run).containsExactly(runs.get(0));
    assertThat(result.left()).containsExactly(runs.get(1));
    assertThat(new Batch(runs, Duration.ZERO).make(new SharedPlan(plan).forTask(() -> true)))
        .as("a killed task")
        .isEqualTo(new Batch.Result(List.of(), runs));
  }

  private static Batch.Result made(Batch batch, int count, double seconds) {
    OptionalDouble one = OptionalDouble.of(1);
    return new Batch.Result(
        batch.runs().stream()
            .limit(count)
            .map(
                run ->
                    new Row(
                        run, one, one, one, Status.OPTIMAL, seconds, List.of(), Optional.empty()))
            .toList(),
        batch.runs().subList(count, batch.runs().size()));
  }
}
