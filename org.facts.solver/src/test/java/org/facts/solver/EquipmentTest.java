package org.facts.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facts.solver.Enumeration.value;
import static org.facts.solver.Exactly.assertSame;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.facts.internal.graph.AngleReach;
import org.facts.solver.internal.answer.OperatingPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of equipment on a network whose answer can be worked out by hand. */
class EquipmentTest {
  private static final double RADIAN = Math.toDegrees(1);
  private static final Susceptance ONE = Susceptance.fixed(1);

  private static NetworkBuilder ends() {
    return Network.builder().bus("g", 100, 0).bus("l", 0, 100);
  }

  /** Equal lines of 10 and 4 MW side by side, the weak one last. They carry 8 MW. */
  private static NetworkBuilder pair() {
    return ends().line("g", "l", 10, ONE).line("g", "l", 4, ONE);
  }

  @ParameterizedTest
  @EnumSource(Problem.class)
  void aLinkAloneFeedsAnIslandInItsOwnDirection(Problem problem) {
    Network network = ends().link("l", "g", -7, 2).link("g", "l", -9, 9, Link::opened).build();
    Solution solution = Solver.solve(network, problem);
    assertThat(solution.supply()).hasValue(7);
    assertThat(solution.linkFlows()).containsExactly(-7.0, 0.0);
    assertThat(solution.equipmentBottlenecks())
        .containsExactly(new EquipmentBottleneck(0, EquipmentBottleneck.Limit.MIN_LINK_FLOW, 1));
  }

  /** The link must send round far more than the supply, to cancel the drop across g-l. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void aLineMayCarryMoreThanTheSupplyForALink(Method method) {
    Network network =
        Network.builder()
            .bus("g", 1, 0)
            .bus("l", 0, 1)
            .bus("m", 0, 0)
            .line("g", "l", POSITIVE_INFINITY, ONE)
            .line("l", "m", POSITIVE_INFINITY, Susceptance.range(100, 200))
            .line("m", "g", 0, ONE)
            .link("l", "m", -500, 500)
            .build();
    Solution solution =
        Solver.solve(network, Problem.MFF, Exactly.on(Engine.HIGHS).withMethod(method));
    assertSame(value(solution), 1, "the supply");
    assertThat(solution.linkFlows().get(0)).isGreaterThan(99);
  }

  @Test
  void aShifterRestsInMpfAndMovesNoFurtherThanItMustInMff() {
    Network network = pair().shifter(new Shifter(0, 9 * RADIAN)).build();
    assertThat(Solver.solve(network, Problem.MPF).supply()).hasValue(8);
    Solution set = Solver.solve(network.congested(0.12, 1), Problem.MFF);
    assertSame(value(set), 12, "the supply");
    assertSame(set.shift(1), 4 * RADIAN, "the shift");
    assertThat(set.isMoved(1)).isTrue();
  }

  @Test
  void devicesOnABridgeMatterWhereItsAngleIsLimited() {
    Network network =
        ends()
            .line("g", "l", 50, Susceptance.range(1, 3))
            .shifter(new Shifter(-RADIAN, 0))
            .angleLimit(AngleLimit.within(RADIAN))
            .build();
    assertThat(AngleReach.atRest(network, 0).meetsLimit()).isTrue();
    assertSame(value(Solver.solve(network, Problem.MPF)), 2, "MPF");
    assertSame(value(Solver.solve(network, Problem.MFF)), 6, "MFF");
    assertSame(value(Solver.solve(network, Problem.MF)), 50, "MF");
  }

  /** The wide angle across the weak line must not excuse the stiff one. */
  @Test
  void aTinyLimitOnAStiffLineIsKeptOrTheEngineIsSaidToHaveFailed() {
    Network network =
        ends()
            .bus("m", 0, 0)
            .line("g", "m", 100, ONE)
            .line("m", "l", 100, Susceptance.fixed(1e10))
            .angleLimit(AngleLimit.within(1e-9 * RADIAN))
            .line("g", "m", 100, ONE)
            .build();
    Solution solution = Solver.solve(network, Problem.MPF, Exactly.on(Engine.HIGHS));
    assertThat(solution.supply().orElse(0)).isLessThan(10.01);
    assertThat(solution.bound().orElseThrow()).isGreaterThan(9.99);
  }

  @Test
  void aLimitThatTheCapacityImpliesAddsNothingToTheModel() {
    Network limited = pair().angleLimit(AngleLimit.within(5 * RADIAN)).build();
    assertThat(AngleReach.atRest(limited, 1).meetsLimit()).isFalse();
    assertThat(Solver.compile(limited, Problem.MFF, Method.TIGHT, ModelFormat.LP))
        .isEqualTo(Solver.compile(pair().build(), Problem.MFF, Method.TIGHT, ModelFormat.LP));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void theHigherPriorityIsServedFirstWhateverTheirScale(double scale) {
    Network network =
        ends()
            .bus("hospital", 0, 3)
            .line("g", "l", 10, ONE)
            .line("l", "hospital", 10, ONE)
            .priority("l", scale)
            .priority("hospital", 5 * scale)
            .build();
    List<Progress> steps = new ArrayList<>();
    Solution solution =
        Solver.solve(network, Problem.MPF, SolveOptions.defaults().withProgress(steps::add));
    assertSame(solution.supply().orElseThrow(), 10, "the supply");
    assertSame(value(solution) / scale, 7 + 5 * 3, "the value");
    assertThat(solution.gap()).hasValue(0);
    assertThat(steps.get(steps.size() - 1).value()).isEqualTo(solution.value());
  }

  @Test
  void aSolutionCrossesToAnotherProcess() throws Exception {
    Network network =
        pair().shifter(new Shifter(0, 9)).link("g", "l", 0, 1).priority("l", 2).build();
    Solution sent = Solver.solve(network, Problem.MFF);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(sent);
    Solution read =
        (Solution)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(read.network()).isEqualTo(network);
    assertThat(OperatingPoint.of(read)).isEqualTo(OperatingPoint.of(sent));
    assertThat(read.equipmentBottlenecks()).hasSize(2).isEqualTo(sent.equipmentBottlenecks());
  }

  @Test
  void equipmentFollowsItsLine() {
    Network network = pair().emergencyCapacity(6).build();
    Line strong = network.lines().get(0);
    Line weak = network.lines().get(1);
    assertThat(network.withLines(List.of(weak, strong)).emergencyCapacity(0)).isEqualTo(6);
    assertThat(network.withLines(List.of(strong, weak.withName("x"))).emergencyCapacity(1))
        .isEqualTo(6);
    assertThat(network.withLines(List.of(strong)).equipment()).isEqualTo(Equipment.NONE);
  }

  @Test
  void whatCannotBeIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ends().link("g", "l", 1, 2))
        .withMessageContaining("must hold 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ends().priority("l", 0).build())
        .withMessageContaining("above 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pair().shifter(new Shifter(1, 2)).build())
        .withMessageContaining("Line g-l#2: the shift at rest");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pair().link("g", "l", 0, 1, link -> link.withName("g-l")).build())
        .withMessageContaining("named g-l");
  }
}
