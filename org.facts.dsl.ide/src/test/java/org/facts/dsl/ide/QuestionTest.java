package org.facts.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionTest {
  private static final String TRIANGLE =
      """
      generator g
      bus b
      load l max 30
      line g-l_10^1
      line g-b_20^[1,4] nominal 1
      line b-l_20^2
      """;

  @ParameterizedTest
  @ValueSource(strings = {"solve mff", "solve im", "solve mff method model1"})
  void comesWithTheMpfToCompareWith(String solve) {
    Answer answer = question(solve).solve(SolveOptions.defaults());
    assertThat(answer.solution().supply().orElseThrow()).isCloseTo(70 / 3.0, within(1e-6));
    assertThat(answer.mpf().orElseThrow().supply().orElseThrow()).isCloseTo(50 / 3.0, within(1e-6));
  }

  @Test
  void givesTheSearchNoTimeOnceMpfHasUsedUpTheLimit() {
    Duration limit = Duration.ofMillis(600);
    AtomicBoolean delayed = new AtomicBoolean();
    SolveOptions slowAtFirst =
        SolveOptions.defaults()
            .withTimeLimit(limit)
            .withCancellation(
                () -> {
                  if (!delayed.getAndSet(true)) {
                    Uninterruptibles.sleepUninterruptibly(limit);
                  }
                  return false;
                });
    assertThat(question("solve mff").solve(slowAtFirst).solution().status())
        .isEqualTo(Status.UNKNOWN);
  }

  private static Question question(String solve) {
    Analysis analysis = Sample.of(TRIANGLE + solve).analysis();
    return analysis.question(analysis.statements().get(0)).orElseThrow();
  }
}
