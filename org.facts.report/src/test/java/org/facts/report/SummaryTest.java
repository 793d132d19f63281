package org.facts.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Solver;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private final Solution mff = Solver.solve(Examples.triangle(), Problem.MFF);

  @Test
  void saysWhatTheDevicesGainAndWhatIsShort() {
    Summary summary = Summary.of(mff, List.of(Solver.solve(Examples.triangle(), Problem.MPF)));
    assertThat(summary.headline()).startsWith("supply 5 MW of 30 · +11.11% over MPF · gap 0%");
    assertThat(summary.congestedLines()).containsExactly(0);
    assertThat(summary.movedDevices()).containsExactly(1);
    assertThat(summary.shedBuses()).containsExactly(1);
    assertThat(Display.megawatts(summary.unserved())).isEqualTo("25 MW");
  }

  @Test
  void theMpfOfAnotherNetworkGivesNoGain() {
    Solution other = Solver.solve(Examples.triangle().congested(1, 0.1), Problem.MPF);
    assertThat(Summary.of(mff, List.of(other)).gain()).isEmpty();
  }

  @Test
  void withoutAnAnswerThereIsOnlyAdvice() {
    Summary summary = Summary.of(Solver.solve(Examples.infeasible(), Problem.MPF), List.of());
    assertThat(summary.headline()).startsWith("infeasible");
    assertThat(summary.explanation()).contains("Reduce a shift");
    assertThat(summary.unserved()).isEmpty();
    assertThat(summary.congestedLines()).isEmpty();
  }
}
