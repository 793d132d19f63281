package org.facts.solver.internal.ac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.facts.solver.Network;
import org.facts.solver.RandomNetworks;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.RandomAcData;
import org.facts.solver.internal.lp.Deadline;
import org.junit.jupiter.api.Test;

class AcSearchTest {
  private static final Network MESH = RandomNetworks.mesh(3, 12, 6).withBase(100).congested(5, 5);

  private static final AcData DATA = RandomAcData.of(MESH, 1);

  /** The deadline is asked once for each iteration. */
  private static Outcome stoppedAfter(int iterations) {
    AtomicInteger left = new AtomicInteger(iterations);
    Deadline deadline = Deadline.in(60, () -> left.decrementAndGet() < 0);
    List<Outcome> outcomes = new ArrayList<>();
    new AcSearch(MESH, DATA, deadline, 60, outcomes::add).runFrom(Starts.unloaded(MESH, DATA));
    return outcomes.get(outcomes.size() - 1);
  }

  @Test
  void aRunThatIsStoppedMidwayStillEndsAtAVerifiedPoint() {
    Outcome early = stoppedAfter(5);
    Outcome whole = stoppedAfter(1000);
    assertThat(early.value()).isPositive().isLessThan(whole.value());
    assertThat(early.limits()).isEmpty();
    assertThat(whole.limits()).isNotEmpty();
  }
}
