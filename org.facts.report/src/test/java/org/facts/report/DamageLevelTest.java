package org.facts.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.facts.report.DamageLevel.Estimate;
import org.facts.solver.Status;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamageLevelTest {
  /** The samples 101 to 100 + n have the standard error √((n + 1) / 12). */
  @ParameterizedTest
  @CsvSource({"2, 12.7062", "3, 4.3027", "6, 2.5706", "31, 2.0423", "20000, 1.9601"})
  void theMeanHasStudentsInterval(int count, double tableValue) {
    Estimate mean = level(ranks(count).map(rank -> 100 + rank)).mean();
    double error = Math.sqrt((count + 1) / 12.0);
    assertThat(mean.value()).isEqualTo(100 + (count + 1) / 2.0);
    assertThat((mean.high().orElseThrow() - mean.value()) / error)
        .isCloseTo(tableValue, within(1e-4));
    assertThat((mean.value() - mean.low().orElseThrow()) / error)
        .isCloseTo(tableValue, within(1e-4));
  }

  /** The ranks come from exact sums of the binomial distribution. */
  @ParameterizedTest
  @CsvSource({
    "6, 50, 3, 1, 6",
    "100, 50, 50, 40, 61",
    "72, 5, 4, 1, 9",
    "72, 95, 69, 64, 72",
    "1000, 5, 50, 37, 65",
    "5000, 95, 4750, 4719, 4781"
  })
  void aPercentileLiesBetweenTwoRanks(int count, int percent, int rank, int low, int high) {
    Estimate estimate = level(ranks(count)).percentiles().get(percent);
    assertThat(estimate.value()).isEqualTo(rank);
    assertThat(estimate.low()).hasValue(low);
    assertThat(estimate.high()).hasValue(high);
  }

  @Test
  void tooFewSamplesGiveNoInterval() {
    assertThat(level(ranks(1)).mean().interval()).isEqualTo("too few samples, needs 2");
    assertThat(level(ranks(5)).percentiles().get(50).interval()).endsWith("needs 6");
    assertThat(level(ranks(71)).percentiles().get(95).interval()).endsWith("needs 72");
  }

  @Test
  void anUnboundedSampleIsLeftOutAndNoSupplyIsNegative() {
    DamageLevel level = level(DoubleStream.of(0, 10, Double.POSITIVE_INFINITY));
    assertThat(level.samples()).isEqualTo(2);
    assertThat(level.mean().low()).hasValue(0);
  }

  @Test
  void theHeadlineAndThePageStateThem() {
    StudyResult result = study(ranks(10));
    assertThat(StudyFindings.of(result).headline())
        .contains("5.5 MW on average (95% confidence: 3.33", "50th 5 MW (2 to 9 MW)", "needs 72");
    assertThat(HtmlReport.of(Provenance.of(""), result)).contains("5th percentile", ">2 to 9 MW<");
  }

  private static DoubleStream ranks(int count) {
    return IntStream.range(0, count).mapToDouble(i -> count - i);
  }

  private static DamageLevel level(DoubleStream supplies) {
    return StudyFindings.of(study(supplies)).levels().get(0);
  }

  private static StudyResult study(DoubleStream supplies) {
    Run run = new Run.Damage(1, 1, 1);
    List<Row> rows =
        supplies
            .mapToObj(OptionalDouble::of)
            .map(it -> new Row(run, it, it, it, Status.OPTIMAL, 0, List.of(), Optional.empty()))
            .toList();
    return new StudyResult(
        Study.Damage.DEFAULT, Examples.triangle(), Optional.empty(), rows, rows.size());
  }
}
