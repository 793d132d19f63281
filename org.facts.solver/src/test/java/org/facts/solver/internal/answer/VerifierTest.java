package org.facts.solver.internal.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.solver.AngleLimit;
import org.facts.solver.BusState;
import org.facts.solver.Equipment;
import org.facts.solver.LineState;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Shifter;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** g ══ l: a fixed line of susceptance 1 and a device of [1,3], with an angle of 1 radian. */
class VerifierTest {
  private static final double RADIAN = Math.toDegrees(1);
  private static final Link LINK = new Link("dc", 0, 1, 0, 0.5, false);
  private static final Network NETWORK =
      Network.builder()
          .bus("g", 5, 0)
          .bus("l", 0, 9)
          .line("g", "l", 2, Susceptance.fixed(1))
          .line("g", "l", 3, Susceptance.range(1, 3))
          .build();

  private static OperatingPoint point(
      double power, double angle, double fixedFlow, double deviceFlow, double susceptance) {
    return new OperatingPoint(
        List.of(
            new BusState(OptionalDouble.of(0), power, 0),
            new BusState(OptionalDouble.of(-angle * RADIAN), 0, power)),
        List.of(
            new LineState(fixedFlow, OptionalDouble.of(1)),
            new LineState(deviceFlow, OptionalDouble.of(susceptance))),
        List.of(),
        Map.of());
  }

  @Test
  void acceptsAFeasibleSolution() {
    assertThat(Verifier.objection(NETWORK, Problem.MFF, point(4, 1, 1, 3, 3))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "6, 2, 2, 4, 2, bus g is outside its limits",
    "5, 1.25, 1.25, 3.75, 3, line g-l#2 is over its capacity",
    "4.001, 1, 1, 3, 3, bus g is out of balance",
    "4, 1.001, 1, 3, 3, line g-l breaks the power law",
    "4, -1, 1, 3, 3, line g-l breaks the power law",
    "2.5, 0.5, 0.5, 2, 4, line g-l#2 has a susceptance that it cannot take",
    "4, NaN, 1, 3, 3, a bus has no angle",
    "4, 1, NaN, 3, 3, a flow or load is not finite"
  })
  void namesWhatIsWrong(
      double power,
      double angle,
      double fixedFlow,
      double deviceFlow,
      double susceptance,
      String objection) {
    assertThat(
            Verifier.objection(
                NETWORK, Problem.MFF, point(power, angle, fixedFlow, deviceFlow, susceptance)))
        .contains(objection);
  }

  @Test
  void mpfMayNotMoveADevice() {
    assertThat(Verifier.objection(NETWORK, Problem.MPF, point(4, 1, 1, 3, 3))).isPresent();
    assertThat(Verifier.objection(NETWORK, Problem.MPF, point(3, 1, 1, 2, 2))).isEmpty();
  }

  /** The lines carry 1 and 3 MW as before, the second at b = 2 and a shift of −½ radian. */
  private static Optional<String> objectionWith(
      Equipment.Builder equipment, Problem problem, double linkFlow) {
    OperatingPoint plain = point(4.5, 1, 1, 3, 2);
    return Verifier.objection(
        NETWORK.withEquipment(equipment.build()),
        problem,
        new OperatingPoint(
            plain.buses(), plain.lines(), List.of(linkFlow), Map.of(1, -RADIAN / 2)));
  }

  private static Equipment.Builder fitting() {
    return Equipment.builder()
        .link(LINK)
        .shifter(1, new Shifter(-30, 0))
        .angleLimit(1, new AngleLimit(0, RADIAN));
  }

  @Test
  void acceptsEquipmentWithinItsLimits() {
    assertThat(objectionWith(fitting(), Problem.MFF, 0.5)).isEmpty();
  }

  @Test
  void aLinkKeepsItsRangeAndCountsInTheBalance() {
    assertThat(objectionWith(fitting(), Problem.MFF, 0.4)).contains("bus g is out of balance");
    for (Link link : List.of(LINK.opened(), LINK.withRange(-1, 0.49))) {
      assertThat(objectionWith(fitting().links(List.of(link)), Problem.MFF, 0.5))
          .contains("link dc is outside its range");
    }
  }

  @Test
  void onlyAShifterInMffMovesAShiftAndOnlyWithinItsRange() {
    assertThat(
            List.of(
                objectionWith(fitting(), Problem.MPF, 0.5),
                objectionWith(fitting().withoutShifter(1), Problem.MFF, 0.5),
                objectionWith(fitting().shifter(1, new Shifter(-28, 28)), Problem.MFF, 0.5)))
        .containsOnly(Optional.of("line g-l#2 has a shift that it cannot take"));
  }

  @Test
  void anAngleLimitIsOnTheAnglesOfTheBusesAndMfHasNone() {
    Equipment.Builder tight = fitting().angleLimit(1, AngleLimit.within(0.999 * RADIAN));
    assertThat(objectionWith(tight, Problem.MFF, 0.5))
        .contains("line g-l#2 is over its angle limit");
    assertThat(objectionWith(tight, Problem.MF, 0.5)).isEmpty();
  }

  @Test
  void anOpenLineCarriesNothing() {
    Network open =
        NETWORK.withLines(List.of(NETWORK.lines().get(0).opened(), NETWORK.lines().get(1)));
    assertThat(Verifier.objection(open, Problem.MF, point(4, 1, 1, 3, 3)))
        .contains("line g-l is over its capacity");
  }
}
