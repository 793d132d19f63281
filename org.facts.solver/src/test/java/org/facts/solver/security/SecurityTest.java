package org.facts.solver.security;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.facts.solver.AngleLimit;
import org.facts.solver.Ending;
import org.facts.solver.Line;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.RandomNetworks;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;

class SecurityTest {
  private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);
  private static final Susceptance ONE = Susceptance.fixed(1);

  /**
   *
   *
   * <pre>
   *    ┌─ 10, a device ─┐
   *  g ┼─ 20 ───────────┼ l ── 5 ── far
   *    └─ 40 ───────────┘
   * </pre>
   */
  private static final Network CORRIDOR =
      ends()
          .bus("far", 0, 5)
          .line("g", "l", 10, new Susceptance(0.5, 1, 1))
          .line("g", "l", 20, ONE)
          .line("g", "l", 40, ONE)
          .line("l", "far", 5, ONE)
          .build();

  @Test
  void aDeviceIsSetAnewForTheOutageThatNeedsIt() {
    SecurityComparison found = Security.solve(CORRIDOR, Problem.MFF, List.of(2), EXACT);

    assertThat(found.atRest().supply().orElseThrow()).isCloseTo(20, within(1e-9));
    assertThat(found.secure().supply().orElseThrow()).isCloseTo(30, within(1e-9));
    assertThat(found.cost().orElseThrow()).isCloseTo(20, within(1e-9));
    assertThat(found.secure().isMoved(0)).isFalse();
    Outage outage = found.secure().binding().get(0);
    assertThat(outage.line()).isEqualTo(2);
    assertThat(outage.congested()).containsExactly(0, 1);
    assertThat(outage.settings()).hasSize(1);
    assertThat(outage.settings().get(0).susceptance()).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void bridgesArePassedOverUnlessTheyAreNamed() {
    SecureSolution all = Security.solve(CORRIDOR, Problem.MPF, EXACT).secure();
    assertThat(all.checked()).containsExactly(0, 1, 2);
    assertThat(all.bridges()).containsExactly(3);

    Network onlyFar =
        CORRIDOR.withBuses(
            List.of(
                CORRIDOR.buses().get(0),
                CORRIDOR.buses().get(1).withDemand(2),
                CORRIDOR.buses().get(2)));
    SecureSolution named = Security.solve(onlyFar, Problem.MPF, List.of(3, 3), EXACT).secure();
    assertThat(named.checked()).containsExactly(3);
    assertThat(named.bridges()).isEmpty();
    assertThat(named.lines().get(3).flow()).isZero();
    assertThat(named.supply()).hasValue(2);
    assertThat(named.binding()).extracting(Outage::line).containsExactly(3);
  }

  @Test
  void theBindingOutageIsNamedWhereAScaledDispatchIsOptimal() {
    Network network =
        ends().line("g", "l", 20, ONE).line("g", "l", 60, ONE).line("g", "l", 99, ONE).build();
    SecureSolution secure = Security.solve(network, Problem.MPF, List.of(1), EXACT).secure();
    assertThat(secure.supply()).hasValue(40);
    assertThat(secure.binding())
        .containsExactly(new Outage(1, true, List.of(), List.of(0), List.of()));
  }

  @Test
  void anOutageCanBoundWhatIsUnboundedIntact() {
    NetworkBuilder ties =
        ends().line("g", "l", POSITIVE_INFINITY, Susceptance.fixed(POSITIVE_INFINITY));
    SecurityComparison found =
        Security.solve(ties.line("g", "l", 7, ONE).build(), Problem.MPF, EXACT);
    assertThat(found.unsecured().status()).isEqualTo(Status.UNBOUNDED);
    assertThat(found.secure().supply()).hasValue(7);
    assertThat(found.cost()).isEmpty();

    Network unbounded =
        ties.line("g", "l", POSITIVE_INFINITY, Susceptance.fixed(POSITIVE_INFINITY)).build();
    assertThat(Security.solve(unbounded, Problem.MFF, EXACT).secure().status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void anOutageCanLeaveNoDispatchAtAll() {
    // Without the strong line, the shift opens an angle of 5° across the limited one.
    Network network =
        Network.builder()
            .bus("a", 0, 0)
            .bus("b", 0, 0)
            .line("a", "b", 10, ONE, line -> line.withShift(10))
            .line("a", "b", 10, ONE)
            .angleLimit(AngleLimit.within(2))
            .line("a", "b", 10, Susceptance.fixed(10))
            .build();
    SecurityComparison found = Security.solve(network, Problem.MPF, EXACT);
    assertThat(found.unsecured().status()).isEqualTo(Status.OPTIMAL);
    assertThat(found.secure().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(found.secure().outages()).isEmpty();
  }

  @Test
  void whatCannotBeAnsweredIsRefusedByName() {
    Network opened = ends().line("g", "l", 1, ONE, Line::opened).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Security.solve(opened, Problem.MPF, List.of(0), EXACT))
        .withMessageContaining("g-l is open");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Security.solve(CORRIDOR, Problem.MPF, List.of(4), EXACT))
        .withMessageContaining("index 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Security.solve(CORRIDOR, Problem.IM, EXACT))
        .withMessageContaining("not with im");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Security.solve(CORRIDOR, Problem.MFF, EXACT.withMethod(Method.MODEL1)))
        .withMessageContaining("not with model1");
  }

  @Test
  void cancellingKeepsTheFirstSecureAnswer() {
    AtomicBoolean answered = new AtomicBoolean();
    SolveOptions options =
        EXACT
            .withProgress(now -> answered.compareAndSet(false, now.value().isPresent()))
            .withCancellation(answered::get);
    SecurityComparison found = Security.solve(RandomNetworks.mesh(1, 60, 30), Problem.MFF, options);

    assertThat(found.secure().ending()).isEqualTo(Ending.CANCELLED);
    assertThat(found.secure().status()).isEqualTo(Status.FEASIBLE);
    assertThat(found.secure().supply().orElseThrow()).isPositive();
    assertThat(found.cost()).isEmpty();
  }

  @Test
  void withoutTimeThereIsNoAnswer() {
    SecureSolution secure =
        Security.solve(CORRIDOR, Problem.MFF, EXACT.withTimeLimit(Duration.ZERO)).secure();
    assertThat(secure.status()).isEqualTo(Status.UNKNOWN);
    assertThat(secure.ending()).isEqualTo(Ending.TIME_LIMIT);
  }

  @Test
  void aLargeNetworkGainsUnderEveryBoundThatWasReported() {
    List<Progress> reports = new CopyOnWriteArrayList<>();
    SolveOptions options =
        SolveOptions.defaults().withMethod(Method.FAST).withThreads(2).withProgress(reports::add);
    SecurityComparison found = Security.solve(RandomNetworks.mesh(2, 250, 4), Problem.MFF, options);

    double value = found.secure().value().orElseThrow();
    assertThat(found.secure().ending()).isEqualTo(Ending.COMPLETED);
    assertThat(value).isGreaterThan(found.atRest().value().orElseThrow());
    assertThat(reports).allMatch(report -> report.bound() >= value - 1e-6);
    assertThat(reports.stream().map(report -> report.value().orElse(0))).isSorted();
  }

  @Test
  void anAnswerCrossesToAnotherProcess() throws IOException, ClassNotFoundException {
    SecurityComparison found = Security.solve(CORRIDOR, Problem.MFF, EXACT);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(found);
    }
    SecurityComparison read =
        (SecurityComparison)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(read.secure().outages()).isNotEmpty().isEqualTo(found.secure().outages());
    assertThat(read.secure().lines()).isEqualTo(found.secure().lines());
  }

  private static NetworkBuilder ends() {
    return Network.builder().bus("g", POSITIVE_INFINITY, 0).bus("l", 0, POSITIVE_INFINITY);
  }
}
