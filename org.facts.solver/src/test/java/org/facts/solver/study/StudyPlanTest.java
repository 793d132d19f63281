package org.facts.solver.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.facts.solver.Susceptance;
import org.facts.solver.scenario.Amount;
import org.junit.jupiter.api.Test;

class StudyPlanTest {
  //  g ---3--- l
  //   \       /     MPF 14/3, MFF 5
  //    10-b-10
  static final Network TRIANGLE =
      Network.builder()
          .bus("g", 20, 0)
          .bus("b", 0, 0)
          .bus("l", 0, 20)
          .line("g", "l", 3, Susceptance.fixed(1))
          .line("g", "b", 10, Susceptance.range(0.5, 2))
          .line("b", "l", 10, Susceptance.fixed(1))
          .build();

  /** The small plant feeds only the hospital, so its 2 MW count for more than the link's 5. */
  @Test
  void tripsAreRankedByTheValueLost() {
    Network network =
        Network.builder()
            .bus("large", 30, 0)
            .bus("town", 0, 20)
            .bus("small", 2, 0)
            .bus("hospital", 0, 2)
            .line("large", "town", 10, Susceptance.fixed(1))
            .line("small", "hospital", 5, Susceptance.fixed(1))
            .link("large", "town", -5, 5)
            .priority("hospital", 4)
            .build();
    StudyResult result = StudyPlan.of(network, Study.Trip.DEFAULT).run(progress -> {});
    assertThat(result.rows())
        .extracting(row -> ((Run.Trip) row.run()).kind() + " " + rounded(result.lost(row)))
        .containsExactly("PLANT 15.0", "PLANT 8.0", "LINK 5.0");
    assertThatThrownBy(() -> StudyPlan.of(network, new Study.Trip(List.of("town"), List.of())))
        .hasMessage("There is no bus with generation named town.");
  }

  @Test
  void congestionSolvesEveryPair() {
    StudyResult result = run(new Study.Congestion(List.of(0.1, 1.0), List.of(0.0, 1.0)));
    assertThat(result.rows()).extracting(row -> rounded(row.mff())).containsExactly(0f, 2f, 0f, 5f);
    assertThat(result.rows()).allMatch(row -> row.bound().orElseThrow() >= row.mff().orElseThrow());
    assertThat(result.rows().get(3).gain().orElseThrow()).isCloseTo(1.0 / 14, within(1e-6));
  }

  @Test
  void damageThatLeavesNothingIsAnOrdinaryResult() {
    List<Amount> levels = List.of(new Amount.Count(0), new Amount.Percent(1), new Amount.Count(3));
    StudyResult result = run(new Study.Damage(levels, 2, 7));
    assertThat(result.rows())
        .extracting(Row::run)
        .containsExactly(
            new Run.Damage(0, 1, 7),
            new Run.Damage(0, 2, 8),
            new Run.Damage(3, 1, 7),
            new Run.Damage(3, 2, 8));
    assertThat(result.rows()).extracting(row -> rounded(row.mff())).containsExactly(5f, 5f, 0f, 0f);
    assertThat(result.rows()).allMatch(row -> row.bound().orElseThrow() >= row.mff().orElseThrow());
  }

  @Test
  void outagesAreRankedByLostSupplyWhichMayBeNegative() {
    StudyResult result = run(Study.Outage.DEFAULT);
    assertThat(result.rows())
        .extracting(row -> ((Run.Outage) row.run()).removed())
        .containsExactly("g-b", "b-l", "g-l");
    assertThat(result.rows()).extracting(r -> rounded(result.lost(r))).containsExactly(2f, 2f, -5f);
  }

  @Test
  void devicesAreSolvedThreeWays() {
    Row row = run(new Study.Devices(List.of(100.0), List.of(50.0), 1)).rows().get(0);
    assertThat(row.trials()).extracting(Row.Trial::approach).containsExactly(Row.Approach.values());
    // The direct line at 0.5 carries 3, and the detour at 1/(1/1.875 + 1/1.5) carries 5.
    assertThat(row.trials()).extracting(trial -> rounded(trial.supply())).containsOnly(8f);
    assertThat(rounded(row.mff())).isEqualTo(8f);
  }

  @Test
  void aStudyOfMpfHasNoMff() {
    StudyPlan plan =
        new StudyPlan(TRIANGLE, Study.Outage.DEFAULT, Problem.MPF, StudyPlan.DEFAULT_OPTIONS);
    assertThat(plan.run(progress -> {}).rows()).allMatch(r -> r.mff().isEmpty()).hasSize(3);
  }

  @Test
  void aRunAloneGivesWhatItGivesInTheStudy() {
    StudyPlan plan = StudyPlan.of(TRIANGLE, Study.Damage.DEFAULT);
    assertThat(plan.run(progress -> {}).rows())
        .hasSize(10)
        .allSatisfy(
            row -> assertThat(rounded(plan.solve(row.run()).mff())).isEqualTo(rounded(row.mff())));
  }

  @Test
  void aFailureIsReportedInItsRow() {
    Row row = StudyPlan.of(TRIANGLE, Study.Outage.DEFAULT).solve(new Run.Outage("nowhere"));
    assertThat(row.status()).isEqualTo(Status.UNKNOWN);
    assertThat(row.failure()).contains("There is no line named nowhere.");
  }

  @Test
  void oneFailedRunDoesNotEndTheRest() {
    AtomicBoolean armed = new AtomicBoolean();
    SolveOptions faulty =
        StudyPlan.DEFAULT_OPTIONS
            .withThreads(1)
            .withProgress(
                progress -> {
                  if (Math.abs(progress.supply().orElse(0) - 2) < 1e-6 && !armed.getAndSet(true)) {
                    throw new IllegalStateException("broken");
                  }
                });
    Study study = new Study.Congestion(List.of(0.1, 1.0), List.of(1.0));
    StudyResult result = new StudyPlan(TRIANGLE, study, Problem.MFF, faulty).run(progress -> {});
    assertThat(result.rows())
        .extracting(Row::failure)
        .containsExactly(Optional.of("broken"), Optional.empty());
  }

  @Test
  void anInfeasibleRunRanksFirst() {
    Network shifted =
        Network.builder()
            .bus("a", 1, 0)
            .bus("b", 0, 1)
            .line("a", "b", 0.1, Susceptance.fixed(1), line -> line.withShift(30))
            .line("a", "b", 0.1, Susceptance.fixed(1))
            .line("a", "b", 0.1, Susceptance.fixed(1), line -> line.withShift(30))
            .build();
    StudyResult result = StudyPlan.of(shifted, Study.Outage.DEFAULT).run(progress -> {});
    assertThat(result.rows())
        .extracting(Row::status)
        .containsExactly(Status.INFEASIBLE, Status.INFEASIBLE, Status.OPTIMAL);
  }

  @Test
  void progressCountsEveryRow() {
    List<StudyProgress> seen = new ArrayList<>();
    StudyPlan.of(TRIANGLE, Study.Outage.DEFAULT).run(seen::add);
    assertThat(seen).extracting(StudyProgress::finished).containsExactly(0, 1, 2, 3);
    assertThat(new StudyProgress(30, 10, 70, 5).secondsLeft()).hasValue(10);
  }

  @Test
  void refusesWhatDoesNotFitTheNetwork() {
    Network open = TRIANGLE.withLines(TRIANGLE.lines().stream().map(Line::opened).toList());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StudyPlan.of(open, new Study.Outage(List.of("g-l"))));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StudyPlan.of(open, new Study.Damage(List.of(new Amount.Count(1)), 1, 1)));
  }

  private static StudyResult run(Study study) {
    return StudyPlan.of(TRIANGLE, study).run(progress -> {});
  }

  private static float rounded(OptionalDouble value) {
    return Math.round(value.orElseThrow() * 1000) / 1000f;
  }
}
