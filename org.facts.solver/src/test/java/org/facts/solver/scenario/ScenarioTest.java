package org.facts.solver.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;

class ScenarioTest {
  // g --- b --- l, and an open line from g to l
  private static final Network NETWORK =
      Network.builder()
          .bus("g", 10, 0)
          .bus("b", 2, 3)
          .bus("l", 0, 8)
          .line("g", "b", 5, Susceptance.fixed(2))
          .line("b", "l", 5, Susceptance.fixed(-4))
          .line("g", "l", 5, Susceptance.fixed(1), Line::opened)
          .build();

  @Test
  void aRemovedLineStaysInItsPlace() {
    assertThat(after(new Change.RemoveLines(List.of("g-b"))).lines())
        .extracting(Line::open)
        .containsExactly(true, false, true);
  }

  @Test
  void aRemovedBusKeepsOnlyItsDemand() {
    Network network = after(new Change.RemoveBuses(List.of("b")));
    assertThat(network.buses().get(1)).isEqualTo(new Bus("b", 0, 3));
    assertThat(network.lines()).allMatch(Line::open);
  }

  @Test
  void closesANamedLine() {
    assertThat(after(new Change.CloseLines(List.of("g-l"))).lines()).noneMatch(Line::open);
  }

  @Test
  void closingAllLeavesARemovedBusOut() {
    assertThat(after(new Change.RemoveBuses(List.of("b")), new Change.CloseAll()).lines())
        .extracting(Line::open)
        .containsExactly(true, true, false);
  }

  @Test
  void factorsMultiply() {
    Network network = after(new Change.Congestion(2, 3), new Change.Congestion(0.5, 2));
    assertThat(network.buses().get(1)).isEqualTo(new Bus("b", 2, 18));
  }

  @Test
  void aDeviceMovesAboutItsNominalValueOfEitherSign() {
    Change wide = new Change.Devices(List.of("g-b", "b-l"), 100);
    assertThat(after(wide, new Change.Devices(List.of("g-b", "b-l"), 25)).lines())
        .extracting(Line::susceptance)
        .startsWith(new Susceptance(1.5, 2.5, 2), new Susceptance(-5, -3, -4));
  }

  @Test
  void namesTheChangeThatDoesNotFit() {
    assertThatExceptionOfType(InvalidScenarioException.class)
        .isThrownBy(() -> after(new Change.CloseAll(), new Change.RemoveLines(List.of("x"))))
        .withMessage("There is no line named x.")
        .extracting(InvalidScenarioException::change)
        .isEqualTo(1);
  }

  @Test
  void refusesToDrawMoreThanAreClosed() {
    assertThatExceptionOfType(InvalidScenarioException.class)
        .isThrownBy(() -> after(new Change.RemoveRandom(new Amount.Count(3), 1)))
        .withMessageContaining("3 of the 2 closed lines");
  }

  @Test
  void refusesToCloseALineOfARemovedBus() {
    assertThatExceptionOfType(InvalidScenarioException.class)
        .isThrownBy(
            () ->
                after(new Change.RemoveBuses(List.of("l")), new Change.CloseLines(List.of("g-l"))))
        .withMessageContaining("removed bus");
  }

  @Test
  void refusesNumbersOutOfRange() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Change.Congestion(1, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> new Change.Devices(List.of(), 101));
    assertThatIllegalArgumentException().isThrownBy(() -> new Amount.Percent(-1));
  }

  private static Network after(Change... changes) {
    return Scenario.of(changes).apply(NETWORK);
  }
}
