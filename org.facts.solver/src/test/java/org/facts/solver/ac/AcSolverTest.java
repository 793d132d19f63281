package org.facts.solver.ac;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.facts.solver.AngleLimit;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Problem;
import org.facts.solver.Shifter;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.ac.AcLimit.Kind;
import org.junit.jupiter.api.Test;

/** The rules, on grids whose answers can be worked out by hand. Plant a feeds city b. */
class AcSolverTest {
  private static final Susceptance STIFF = Susceptance.fixed(1000);
  private static final AcBus PLANT =
      AcBus.PLAIN.withGenerator(new AcBus.Generator(new ReactiveRange(-900, 900), 1));
  private static final AcBus HELD_AT_ONE = PLANT.withBand(1, 1);
  private static final AcData PLAIN = data(Map.of("a", PLANT));

  private static NetworkBuilder plantAndCity() {
    return Network.builder().base(100).bus("a", 500, 0).bus("b", 0, 400);
  }

  private static AcData data(Map<String, AcBus> buses) {
    return new AcData(buses, Map.of(), Map.of());
  }

  private static AcComparison solve(NetworkBuilder network, AcData data, Problem problem) {
    return AcSolver.solve(network.build(), data, problem, SolveOptions.defaults().withThreads(1));
  }

  private static AcSolution mpf(NetworkBuilder network, AcData data) {
    return solve(network, data, Problem.MPF).ac();
  }

  private static void assertSupply(AcSolution solution, double expected) {
    assertThat(solution.supply().orElseThrow()).isCloseTo(expected, within(0.01));
  }

  @Test
  void aRatingLimitsTheMvaAndTheLoadKeepsItsPowerFactor() {
    AcData data = data(Map.of("a", PLANT, "b", AcBus.PLAIN.withLoad(new Power(40, 30))));
    AcSolution ac = mpf(plantAndCity().line("a", "b", 10, STIFF), data);
    assertSupply(ac, 8);
    assertThat(ac.acBuses().get(1).reactiveLoad()).isCloseTo(6, within(0.01));
    assertThat(ac.isCongested(0)).isTrue();
    assertThat(ac.status()).isEqualTo(Status.FEASIBLE);
    assertThat(ac.bound()).isEmpty();
    assertThat(ac.gap()).isEmpty();
    assertThat(ac.limits().get(0).kind()).isEqualTo(Kind.RATING);
    assertThat(ac.limits().get(0).worth()).isCloseTo(0.8, within(1e-3));
  }

  /** At unity power factor, P = V √(E² − V²) / x. */
  @Test
  void theVoltageBandLimitsALongLine() {
    AcSolution ac = mpf(plantAndCity().line("a", "b", 999, Susceptance.fixed(2)), PLAIN);
    double root = Math.sqrt(1.1 * 1.1 - 0.9 * 0.9);
    assertSupply(ac, 200 * 0.9 * root);
    assertThat(ac.limits())
        .extracting(AcLimit::kind)
        .containsExactly(Kind.MAX_VOLTAGE, Kind.MIN_VOLTAGE);
    assertThat(ac.limits().get(0).worth()).isCloseTo(200 * 0.9 * 1.1 / root, withinPercentage(0.1));
  }

  @Test
  void reactiveLimitsFollowTheGenerationFactor() {
    AcData data = data(Map.of("a", PLANT, "b", AcBus.PLAIN.withLoad(new Power(1, 1))));
    AcSolution ac = mpf(plantAndCity().line("a", "b", 999, STIFF), data.congested(0.01, 2));
    assertSupply(ac, 9);
    assertThat(ac.limits().get(0).kind()).isEqualTo(Kind.MAX_REACTIVE);
  }

  /** The current at 1.1 p.u. is 5 / 1.1, and the loss is r times its square. */
  @Test
  void lossesComeOutOfTheGeneration() {
    AcData data =
        new AcData(Map.of("a", PLANT), Map.of("a-b", AcLine.PLAIN.withResistance(0.01)), Map.of());
    AcSolution ac =
        mpf(
            plantAndCity().line("a", "b", 999, STIFF).bus("c", 0, 400).line("b", "c", 999, STIFF),
            data);
    assertThat(ac.losses().orElseThrow()).isCloseTo(25 / 1.21, within(0.01));
    assertThat(ac.acLines().get(0).losses()).isCloseTo(25 / 1.21, within(0.01));
    assertThat(ac.limits().get(0).kind()).isEqualTo(Kind.GENERATION);
  }

  @Test
  void theSourcesAngleLimitHoldsUnlessTheNetworkHasItsOwn() {
    AcData data =
        new AcData(
            Map.of("a", HELD_AT_ONE, "b", HELD_AT_ONE),
            Map.of("a-b", AcLine.PLAIN.withAngleLimits(-5, 30)),
            Map.of());
    NetworkBuilder network = plantAndCity().line("a", "b", 999, Susceptance.fixed(1));
    assertSupply(mpf(network, data), 50);
    AcSolution wider = mpf(network.angleLimit(AngleLimit.within(45)), data);
    assertSupply(wider, 100 * Math.sqrt(0.5));
    assertThat(wider.limits()).extracting(AcLimit::kind).contains(Kind.ANGLE);
  }

  @Test
  void aDeviceThatGainsIsSetAndOneThatDoesNotRests() {
    NetworkBuilder network =
        plantAndCity()
            .line("a", "b", 999, Susceptance.range(1, 3))
            .bus("c", 0, 1)
            .line("a", "c", 999, Susceptance.range(5, 15))
            .shifter(new Shifter(-5, 20));
    AcComparison both = solve(network, PLAIN, Problem.MFF);
    assertSupply(both.acAtRest(), 1 + 200 * 0.9 * Math.sqrt(0.4));
    assertSupply(both.ac(), 1 + 300 * 0.9 * Math.sqrt(0.4));
    assertThat(both.acAtRest().isMoved(0)).isFalse();
    assertThat(both.ac().lines().get(0).susceptance().orElseThrow()).isCloseTo(3, within(1e-5));
    assertThat(both.ac().isMoved(1)).isFalse();
    assertThat(both.ac().limits()).extracting(AcLimit::kind).contains(Kind.REACTANCE_RANGE);
  }

  @Test
  void aShifterFillsTheParallelLine() {
    NetworkBuilder network =
        plantAndCity()
            .line("a", "b", 10, Susceptance.fixed(10))
            .line("a", "b", 30, Susceptance.fixed(10))
            .shifter(new Shifter(-10, 10));
    AcComparison both = solve(network, data(Map.of("a", PLANT, "b", PLANT)), Problem.MFF);
    assertSupply(both.acAtRest(), 20);
    assertSupply(both.ac(), 40);
    assertThat(both.ac().shift(1)).isNegative();
  }

  @Test
  void rangesMayReachZeroAndInfinity() {
    NetworkBuilder network =
        plantAndCity()
            .line("a", "b", 1, new Susceptance(0, 10, 10))
            .line("a", "b", 100, new Susceptance(10, POSITIVE_INFINITY, 10))
            .line("a", "b", 20, new Susceptance(0, 1000, 0));
    AcComparison both = solve(network, data(Map.of("a", PLANT, "b", PLANT)), Problem.MFF);
    assertSupply(both.acAtRest(), 2);
    assertThat(both.ac().supply().orElseThrow()).isCloseTo(121, withinPercentage(0.1));
  }

  @Test
  void anIdealTieGetsTheLeastReactance() {
    AcSolution ac =
        mpf(plantAndCity().line("a", "b", 999, Susceptance.fixed(POSITIVE_INFINITY)), PLAIN);
    assertThat(ac.supply()).hasValue(400);
    assertThat(ac.acLines().get(0).reactance()).isEqualTo(1e-5);
    assertThat(ac.limits()).isEmpty();
  }

  @Test
  void theLoadThatMattersMoreIsServedFirst() {
    NetworkBuilder network =
        plantAndCity()
            .bus("hospital", 0, 150)
            .priority("hospital", 10)
            .line("a", "b", 999, STIFF)
            .line("b", "hospital", 999, STIFF);
    AcSolution ac = mpf(network, PLAIN);
    assertThat(ac.unserved(2)).isZero();
    assertThat(ac.value().orElseThrow()).isCloseTo(1850, within(0.01));
  }

  @Test
  void aLackWithinRoundingIsNoUnservedDemand() {
    assertThat(mpf(plantAndCity().line("a", "b", 399.99, STIFF), PLAIN).unserved(1)).isZero();
    assertThat(mpf(plantAndCity().line("a", "b", 399, STIFF), PLAIN).unserved(1))
        .isCloseTo(1, within(0.01));
  }

  @Test
  void linksFeedAnIslandThroughABusWithoutLines() {
    NetworkBuilder network =
        plantAndCity().bus("dc", 0, 0).link("a", "dc", -90, 90).link("dc", "b", 0, 70);
    AcData data =
        new AcData(
            Map.of("b", AcBus.PLAIN.withLoad(new Power(2, 1))),
            Map.of(),
            Map.of("dc-b", new AcLink(ReactiveRange.NONE, new ReactiveRange(-50, 50))));
    AcSolution ac = mpf(network, data);
    assertSupply(ac, 70);
    assertThat(ac.acLinks().get(1).toReactive()).isCloseTo(35, within(0.01));
    assertThat(ac.limits()).extracting(AcLimit::kind).containsExactly(Kind.LINK_CAPACITY);
  }

  @Test
  void anIslandWithoutASourceIsDeEnergised() {
    NetworkBuilder network =
        plantAndCity()
            .line("a", "b", 999, STIFF)
            .bus("c", 0, 10)
            .line("b", "c", 999, STIFF, line -> line.opened());
    AcBus condenser = PLANT.withShunt(new Admittance(0.1, 1)).withLoad(new Power(0, 5));
    AcSolution ac = mpf(network, data(Map.of("a", PLANT, "c", condenser)));
    assertSupply(ac, 400);
    assertThat(ac.acBuses().get(2)).isEqualTo(new AcBusState(0, 0, 0));
    assertThat(ac.violations()).isEmpty();
  }

  @Test
  void aGridWithoutGenerationSuppliesNothing() {
    Network dark = plantAndCity().line("a", "b", 999, STIFF).build().congested(0, 1);
    assertThat(AcSolver.solve(dark, PLAIN, Problem.MFF, SolveOptions.defaults()).ac().supply())
        .hasValue(0);
  }

  @Test
  void aLesserIslandWithoutAFeasiblePointIsSwitchedOffWithItsReason() {
    NetworkBuilder network = plantAndCity().line("a", "b", 999, STIFF).bus("c", 5, 10);
    AcBus capacitor = AcBus.PLAIN.withShunt(new Admittance(0, 1));
    AcSolution ac = mpf(network, data(Map.of("a", PLANT, "c", capacitor)));
    assertSupply(ac, 400);
    assertThat(ac.acBuses().get(2).isEnergised()).isFalse();
    assertThat(ac.violations()).isNotEmpty().allMatch(violation -> violation.index() == 2);
  }

  @Test
  void aGridWithoutAFeasiblePointNamesWhatIsFurthestOut() {
    AcData reactor = data(Map.of("a", PLANT, "b", AcBus.PLAIN.withLoad(new Power(0, 30))));
    AcSolution ac = mpf(plantAndCity().line("a", "b", 20, STIFF), reactor);
    assertThat(ac.status()).isEqualTo(Status.UNKNOWN);
    assertThat(ac.verdict()).isEqualTo("no feasible point found");
    assertThat(ac.supply()).isEmpty();
    assertThat(ac.buses()).isEmpty();
    assertThat(ac.violations()).extracting(AcViolation::kind).isEqualTo(List.of(Kind.RATING));
    assertThat(ac.violations().get(0).excess()).isCloseTo(10, within(0.1));
  }

  @Test
  void whatHasNoAnswerInAcIsRefused() {
    assertThatThrownBy(() -> solve(plantAndCity(), PLAIN, Problem.MF))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("MF");
    NetworkBuilder unlimited = Network.builder().bus("a", POSITIVE_INFINITY, POSITIVE_INFINITY);
    assertThatThrownBy(() -> mpf(unlimited, PLAIN)).isInstanceOf(UnsupportedModelException.class);
  }
}
