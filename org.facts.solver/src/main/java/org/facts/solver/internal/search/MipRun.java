package org.facts.solver.internal.search;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.facts.solver.internal.formulation.DirectionMip;
import org.facts.solver.internal.lp.MipListener;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.jspecify.annotations.Nullable;

/**
 * An engine's branch and bound on a model of MFF.
 *
 * <p>It has a thread of its own, because HiGHS can go many seconds without looking at a deadline.
 * The solve then returns without it, and the thread frees the engine when that stops.
 */
final class MipRun implements MipListener {

  private final Search search;
  private final DirectionMip mip;
  private @Nullable BitSet lastDirections;
  private boolean abandoned;

  private MipRun(Search search, DirectionMip mip) {
    this.search = search;
    this.mip = mip;
  }

  /**
   * Runs from the incumbent, if there is one, and returns the directions of the engine's best
   * solution. That obeys its binaries only within a tolerance, so it needs solving again as MVF.
   */
  static Optional<BitSet> run(Search search, DirectionMip mip) {
    MipRun run = new MipRun(search, mip);
    Background.start("fldc-mip", run::branch).await(search.deadline(), Search.PATIENCE_SECONDS);
    return run.abandon();
  }

  private void branch() {
    Map<Integer, Boolean> start =
        search.incumbent().best().map(answer -> mip.binaries(answer.backward())).orElse(Map.of());
    try (Session session = search.open(mip.circuit())) {
      Outcome outcome =
          session.branch(
              start,
              search.options().gap(),
              this,
              search.deadline().orWhen(search.incumbent()::isSettled));
      if (outcome == Outcome.INFEASIBLE) {
        proved(NEGATIVE_INFINITY);
      }
    }
  }

  private synchronized Optional<BitSet> abandon() {
    abandoned = true;
    return Optional.ofNullable(lastDirections);
  }

  @Override
  public synchronized void found(double[] values) {
    if (!abandoned
        && mip.circuit().supply().at(values)
            > search.incumbent().supply() * (1 + Incumbent.ACCURACY)) {
      lastDirections = mip.backward(values);
      search.offer(mip.circuit().read(values), lastDirections);
    }
  }

  @Override
  public synchronized void proved(double bound) {
    if (!abandoned) {
      search.incumbent().prove(bound);
    }
  }
}
