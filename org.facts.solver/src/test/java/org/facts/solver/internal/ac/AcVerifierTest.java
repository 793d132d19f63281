package org.facts.solver.internal.ac;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.Equipment;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLimit.Kind;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.AcViolation;
import org.facts.solver.ac.Admittance;
import org.facts.solver.ac.Power;
import org.facts.solver.ac.ReactiveRange;
import org.facts.solver.internal.ac.AcPoint.AtBus;
import org.facts.solver.internal.ac.AcPoint.OnLink;
import org.facts.solver.internal.ac.AcPoint.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A point worked out by hand, and spoiled in every way. Two buses at 1 p.u. are 30° apart across x
 * = 1, so 50 MW flow, and each end feeds in 100 (1 − cos 30°) MVAr. A link brings 5 MW more.
 */
class AcVerifierTest {
  private static final double MVAR = 100 * (1 - Math.sqrt(3) / 2);
  private static final AtBus PLANT = new AtBus(1, 0, 55, MVAR, 0);
  private static final AtBus CITY = new AtBus(1, -30, 0, MVAR, 55);
  private static final Setting REST = new Setting(1, 0);
  private static final OnLink FULL = new OnLink(5, 0, 0);
  private static final AcBus REGULATED =
      AcBus.PLAIN.withGenerator(new AcBus.Generator(new ReactiveRange(-20, 20), 1));
  private static final Line LINE = new Line("a-b", 0, 1, 60, Susceptance.fixed(1), 0, false);
  private static final Link LINK = new Link("dc", 0, 1, -5, 5, false);
  private static final Network NETWORK =
      new Network("", 100, List.of(new Bus("a", 60, 0), new Bus("b", 0, 60)), List.of(LINE))
          .withLinks(List.of(LINK));
  private static final AcData DATA = data(REGULATED, AcLine.PLAIN);
  private static final AcPoint POINT = point(PLANT, CITY, REST, FULL);

  private static AcData data(AcBus city, AcLine line) {
    return new AcData(Map.of("a", REGULATED, "b", city), Map.of("a-b", line), Map.of());
  }

  private static AcPoint point(AtBus plant, AtBus city, Setting setting, OnLink link) {
    return new AcPoint(List.of(plant, city), List.of(setting), List.of(link));
  }

  @Test
  void approvesThePointAndGivesItsFlows() {
    AcVerifier.Approved approved = new AcVerifier(NETWORK, DATA, POINT).approved().orElseThrow();
    assertThat(approved.supply).isEqualTo(55);
    assertThat(approved.flows.get(0).from().real()).isCloseTo(50, within(1e-9));
    assertThat(approved.flows.get(0).to().reactive()).isCloseTo(MVAR, within(1e-9));
  }

  static Stream<AcPoint> spoiledPoints() {
    return Stream.of(
        point(PLANT, new AtBus(1.0001, -30, 0, MVAR, 55), REST, FULL),
        point(PLANT, new AtBus(1, -30.001, 0, MVAR, 55), REST, FULL),
        point(PLANT, new AtBus(1, -30, 0, MVAR + 0.001, 55), REST, FULL),
        point(PLANT, new AtBus(1, -30, 0, MVAR, 55.001), REST, FULL),
        point(PLANT, new AtBus(1, -30, 1, MVAR, 56), REST, FULL),
        point(PLANT, new AtBus(Double.NaN, -30, 0, MVAR, 55), REST, FULL),
        point(PLANT, new AtBus(1, -30, 0, MVAR, Double.NaN), REST, FULL),
        point(PLANT, new AtBus(1, -40, 0, MVAR, 55), new Setting(1, 10), FULL),
        point(PLANT, CITY, new Setting(1.0000001, 0), FULL),
        point(PLANT, AtBus.DE_ENERGISED, REST, OnLink.IDLE),
        point(AtBus.DE_ENERGISED, new AtBus(0, 0, 0, 0, 55), REST, OnLink.IDLE),
        point(AtBus.DE_ENERGISED, AtBus.DE_ENERGISED, REST, FULL),
        point(new AtBus(1, 0, 55, MVAR - 1, 0), CITY, REST, new OnLink(5, 1, 0)),
        point(
            new AtBus(1, 0, 56, MVAR, 0),
            new AtBus(1, -30, 0, MVAR, 56),
            REST,
            new OnLink(6, 0, 0)));
  }

  @ParameterizedTest
  @MethodSource("spoiledPoints")
  void refusesSpoiledPoints(AcPoint point) {
    assertThat(new AcVerifier(NETWORK, DATA, point).approved()).isEmpty();
  }

  static Stream<Network> otherNetworks() {
    return Stream.of(
        NETWORK.congested(0.9, 1),
        NETWORK.congested(1, 0.9),
        NETWORK.withLines(List.of(LINE.opened())),
        NETWORK.withLinks(List.of(LINK.opened())),
        NETWORK.withEquipment(
            Equipment.builder().link(LINK).angleLimit(0, AngleLimit.within(29)).build()));
  }

  @ParameterizedTest
  @MethodSource("otherNetworks")
  void refusesThePointOnOtherNetworks(Network network) {
    assertThat(new AcVerifier(network, DATA, POINT).approved()).isEmpty();
  }

  static Stream<AcData> otherData() {
    return Stream.of(
        DATA.congested(0.5, 1),
        DATA.withoutGeneration(List.of("b")),
        data(REGULATED.withBand(0.9, 0.999), AcLine.PLAIN),
        data(REGULATED.withShunt(new Admittance(0.001, 0)), AcLine.PLAIN),
        data(REGULATED.withLoad(new Power(60, 1)), AcLine.PLAIN),
        data(REGULATED.withLoad(new Power(0, 1)), AcLine.PLAIN),
        data(REGULATED, AcLine.PLAIN.withResistance(0.001)),
        data(REGULATED, AcLine.PLAIN.withCharging(0.001)),
        data(REGULATED, AcLine.PLAIN.withTap(1.001)),
        data(REGULATED, AcLine.PLAIN.withAngleLimits(31, POSITIVE_INFINITY)));
  }

  @ParameterizedTest
  @MethodSource("otherData")
  void refusesThePointWithOtherData(AcData data) {
    assertThat(new AcVerifier(NETWORK, data, POINT).approved()).isEmpty();
  }

  @Test
  void ratesLinesInMvaAndNamesTheWorstViolationFirst() {
    Network weak = NETWORK.withLines(List.of(LINE.withCapacity(51)));
    AcData narrow = data(REGULATED.withBand(1.05, 1.1), AcLine.PLAIN);
    List<AcViolation> violations = new AcVerifier(weak, narrow, POINT).violations();
    assertThat(violations)
        .extracting(AcViolation::kind)
        .containsExactly(Kind.MIN_VOLTAGE, Kind.RATING);
    assertThat(violations.get(1).value()).isCloseTo(Math.hypot(50, MVAR), within(1e-9));
  }
}
