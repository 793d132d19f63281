package org.facts.solver.internal.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.facts.solver.AngleLimit;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Shifter;
import org.facts.solver.Solver;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.junit.jupiter.api.Test;

/** Three parallel lines carry 6 MW, and the last is lost. */
class OutageVerifierTest {
  private static final Network NETWORK =
      Network.builder()
          .bus("g", 6, 0)
          .bus("l", 0, 6)
          .line("g", "l", 3, new Susceptance(0.1, 4, 1))
          .emergencyCapacity(4)
          .shifter(new Shifter(-1, 1))
          .line("g", "l", 10, Susceptance.fixed(1))
          .angleLimit(AngleLimit.within(Math.toDegrees(4.5)))
          .line("g", "l", 10, Susceptance.fixed(1))
          .build();

  @Test
  void aStateThatObeysEveryLawPasses() {
    assertThat(objection(Problem.MPF, 3, 3, 1, 0)).isEmpty();
    assertThat(objection(Problem.MFF, 4, 2, 2, 0)).isEmpty();
  }

  @Test
  void eachLawIsChecked() {
    assertThat(objection(Problem.MFF, 2, 2, 1, 0)).contains("bus g is out of balance");
    assertThat(objection(Problem.MFF, 4, 2, 1, 0)).contains("line g-l breaks the power law");
    assertThat(objection(Problem.MFF, 3, 3, 1, 1)).contains("line g-l breaks the power law");
    assertThat(objection(Problem.MFF, 4.5, 1.5, 3, 0))
        .contains("line g-l is over its emergency capacity");
    assertThat(objection(Problem.MFF, 1, 5, 0.2, 0))
        .contains("line g-l#2 is beyond its angle limit");
    assertThat(objection(Problem.MFF, Double.NaN, 3, 1, 0))
        .contains("a flow or an angle is not finite");
  }

  @Test
  void settingsMustBeInRangeAndForMpfAtRest() {
    String refused = "line g-l has a setting that it cannot take";
    assertThat(objection(Problem.MPF, 4, 2, 2, 0)).contains(refused);
    assertThat(objection(Problem.MPF, 3, 3, 1, 0.5)).contains(refused);
    assertThat(objection(Problem.MFF, 3, 3, 5, 0)).contains(refused);
    assertThat(objection(Problem.MFF, 3, 3, 1, 2)).contains(refused);
  }

  /** Takes the two flows, and the setting of the first line. The angles suit the second line. */
  private static Optional<String> objection(
      Problem problem, double first, double second, double susceptance, double shift) {
    VerifiedPoint intact =
        VerifiedPoint.of(NETWORK, problem, OperatingPoint.of(Solver.solve(NETWORK, Problem.MPF)))
            .orElseThrow();
    State state =
        new State(
            2,
            new double[] {first, second, 0},
            new double[] {Math.toDegrees(second), 0},
            new double[] {susceptance, 1, 1},
            new double[] {shift, 0, 0});
    return new OutageVerifier(NETWORK, problem, intact).objection(2, state);
  }
}
