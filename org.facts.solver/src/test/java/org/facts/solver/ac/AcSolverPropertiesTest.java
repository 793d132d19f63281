package org.facts.solver.ac;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.facts.solver.Ending;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.RandomNetworks;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.junit.jupiter.api.Test;

/** What holds of every solve, on random networks. */
class AcSolverPropertiesTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
  private static final Network MESH = RandomNetworks.mesh(3, 12, 6).withBase(100).congested(5, 5);

  private static AcComparison solve(Network network, SolveOptions options) {
    return AcSolver.solve(network, RandomAcData.of(network, 1), Problem.MFF, options);
  }

  @Test
  void awkwardNetworksGetAnAnswerNoWorseThanAtRestOrElseTheirViolations() {
    int answers = 0;
    for (long seed = 0; seed < 30; seed++) {
      Network network = RandomNetworks.equipped(seed).withBase(100);
      if (Solver.solve(network, Problem.MF).status() == Status.UNBOUNDED) {
        continue;
      }
      AcComparison both = solve(network, OPTIONS);
      assertThat(both.ac().value().orElse(-1))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(both.acAtRest().value().orElse(-1));
      if (both.ac().status().hasAnswer()) {
        answers++;
      } else {
        assertThat(both.ac().violations()).as("seed %d", seed).isNotEmpty();
      }
    }
    assertThat(answers).isGreaterThan(10);
  }

  @Test
  void progressTellsOfVerifiedAcAnswersAndNoBound() {
    List<Progress> seen = new CopyOnWriteArrayList<>();
    AcComparison both = solve(MESH, OPTIONS.withProgress(seen::add));
    assertThat(seen).allMatch(progress -> Double.isInfinite(progress.bound()));
    assertThat(seen.stream().map(Progress::supply).filter(own -> own.isPresent()).distinct())
        .containsExactly(both.acAtRest().supply(), both.ac().supply());
  }

  @Test
  void cancellingKeepsTheAnswerAtRest() {
    AtomicBoolean stop = new AtomicBoolean();
    AcComparison both =
        solve(
            MESH,
            OPTIONS
                .withProgress(progress -> stop.set(progress.supply().isPresent()))
                .withCancellation(stop::get));
    assertThat(both.ac().ending()).isEqualTo(Ending.CANCELLED);
    assertThat(both.ac().supply()).isPresent().isEqualTo(both.acAtRest().supply());
  }

  @Test
  void withoutTimeThereIsNoAnswer() {
    AcSolution ac = solve(MESH, OPTIONS.withTimeLimit(Duration.ZERO)).ac();
    assertThat(ac.status()).isEqualTo(Status.UNKNOWN);
    assertThat(ac.ending()).isEqualTo(Ending.TIME_LIMIT);
  }

  @Test
  void answersSurviveSerialisation() throws IOException, ClassNotFoundException {
    AcComparison both = solve(MESH, OPTIONS);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(both);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      AcSolution read = ((AcComparison) in.readObject()).ac();
      assertThat(read.acLines()).isNotEmpty().isEqualTo(both.ac().acLines());
      assertThat(read.limits()).isEqualTo(both.ac().limits());
    }
  }
}
