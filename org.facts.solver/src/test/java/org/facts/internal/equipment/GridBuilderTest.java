package org.facts.internal.equipment;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.ReactiveRange;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that all utilities' formats share. */
class GridBuilderTest {
  private final Notes notes = new Notes(Path.of("grid"), "");
  private final GridBuilder grid = new GridBuilder(notes, "", 100);
  private final Node north = grid.bus("a", 220).band(0.95, 1.05);
  private final Node south = grid.bus("b", 220).band(0.95, 1.05);

  private NetworkFile build() throws InvalidInputException {
    return grid.build(GridModel.FULL, List.of());
  }

  private List<String> codes() {
    return notes.diagnostics().stream().map(Diagnostic::code).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "9999, 50, NaN, 50",
    "9999, 6000, NaN, 6000",
    "9000, 50, 80, 80",
    "1.7976931348623157E308, 50, 9999, 50",
    "NaN, 50, 20, 50",
    "0, 50, NaN, 50",
    "12000, 11000, NaN, 12000",
    "300, 50, 400, 300"
  })
  void aPlaceholderGivesWayToTheRatingOrTheOutput(
      double max, double output, double rating, double limit) throws Exception {
    north.generator(max, output).rating(rating);
    assertThat(build().network().generation()).isEqualTo(limit);
    assertThat(codes().contains("placeholder-limit")).isEqualTo(limit != max);
  }

  @Test
  void theReferenceBusCoversWhatPlaceholdersLeaveShort() throws Exception {
    north.reference(true).generator(9999, 0);
    south.load(70, 0).generator(9999, 20);
    assertThat(build().network().buses()).extracting(Bus::generation).containsExactly(50.0, 20.0);
    assertThat(codes()).contains("placeholder-shortfall");
  }

  @Test
  void negativeLoadsGenerateAndPumpsDemand() throws Exception {
    north.load(-0.1, 0).load(-0.2, 0).load(5, 0);
    south.generator(0, -30);
    assertThat(build().network().buses())
        .containsExactly(new Bus("a", 0.3, 5), new Bus("b", 0, 30));
    assertThat(codes()).contains("negative-load", "consuming-generator");
  }

  @Test
  void missingRatingsAreUnlimited() throws Exception {
    grid.branch(north, south, 0, 0.1).ratings(9999, 0);
    grid.branch(north, south, 0, -0.1);
    grid.branch(north, south, 0, 0.1).ratings(100, 90);
    NetworkFile file = build();
    assertThat(file.network().lines())
        .extracting(Line::capacity)
        .containsExactly(POSITIVE_INFINITY, POSITIVE_INFINITY, 100.0);
    assertThat(file.network().emergencyCapacity(2)).isEqualTo(100);
    assertThat(codes()).containsExactlyInAnyOrder("no-ratings", "emergency-rating");
  }

  @Test
  void namesAreUniqueAndDoNotDependOnWhatIsInService() throws Exception {
    Node dead = grid.bus("a", 0).inService(false);
    Node third = grid.bus("a", 0).band(0.9, 1.1);
    grid.branch(north, dead, 0, 0).named("x");
    grid.branch(north, north, 0, 0).named("x");
    grid.branch(north, south, 0, 0).named("x");
    grid.branch(north, third, 0, 0);
    grid.link(north, third, 5, 1e9);
    NetworkFile file = build();
    assertThat(file.network().lines()).extracting(Line::name).containsExactly("x#3", "a-a#3");
    assertThat(file.network().links())
        .containsExactly(new Link("a-a#3#2", 0, 2, 0, POSITIVE_INFINITY, false));
    assertThat(codes()).containsExactly("isolated-bus", "self-loop", "unrated-link");
  }

  @Test
  void missingAcLimitsFollowTheRules() throws Exception {
    north.band(NaN, NaN).voltage(1.15, 0).generator(80, 10).reactive(-9999, 30, 0);
    south.band(NaN, 1.05);
    Map<String, AcBus> buses = build().ac().orElseThrow().buses();
    assertThat(buses.values())
        .extracting(AcBus::band)
        .containsExactly(new AcBus.Band(0.9, 1.15), new AcBus.Band(0.9, 1.05));
    assertThat(buses.values())
        .extracting(bus -> bus.generator().reactive())
        .containsExactly(new ReactiveRange(-80, 30), ReactiveRange.NONE);
    assertThat(codes()).containsExactly("no-voltage-band", "no-reactive-limits");
  }

  @Test
  void onlyAVoltageFarOutsideItsBandWidensIt() throws Exception {
    north.band(0.9, 1.1).voltage(0.5, 0);
    south.band(0.9, 1.1).voltage(0.85, 0);
    assertThat(build().ac().orElseThrow().buses().values())
        .extracting(AcBus::band)
        .containsExactly(new AcBus.Band(0.475, 1.1), new AcBus.Band(0.9, 1.1));
    assertThat(codes()).containsExactly("voltage-far-from-band");
  }

  @Test
  void oneKindMakesOneMessage() {
    List.of("p", "q", "q", "r", "s", "t")
        .forEach(name -> notes.add(Remark.leftOut("Grounds"), Origin.FILE, name));
    assertThat(notes.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("Grounds are left out. This concerns p, q, r and 2 more.");
  }

  @Test
  void aGridNeedsABusInService() {
    north.inService(false);
    south.inService(false);
    assertThatThrownBy(this::build).hasMessageContaining("[no-buses]");
  }

  @Test
  void aBranchNeedsNumbers() {
    grid.branch(north, south, 0, NaN);
    assertThatThrownBy(this::build).hasMessageContaining("The branch a-b needs a finite impedance");
  }
}
