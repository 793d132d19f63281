package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Map;
import java.util.Optional;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.MipListener;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.search.Background;

/**
 * An engine's branch and bound on an exact {@link ChoiceModel}. It has a thread of its own, because
 * HiGHS can go many seconds without looking at a deadline.
 */
final class EngineProof implements MipListener {
  private static final double PATIENCE_SECONDS = 0.2;

  private final Question question;
  private final Ledger ledger;
  private final ChoiceModel model;
  private final int count;
  private Optional<Choice> last = Optional.empty();
  private boolean abandoned;

  EngineProof(Question question, Ledger ledger, ChoiceModel model, int count) {
    this.question = question;
    this.ledger = ledger;
    this.model = model;
    this.count = count;
  }

  /** Returns the engine's best choice, which obeys the binaries only within a tolerance. */
  Optional<Choice> run(Deadline deadline) {
    Background.start("fldc-plan", () -> branch(deadline)).await(deadline, PATIENCE_SECONDS);
    synchronized (this) {
      abandoned = true;
      return last;
    }
  }

  private void branch(Deadline deadline) {
    Map<Integer, Boolean> start =
        ledger.best(count).map(entry -> model.binaries(entry.choice())).orElse(Map.of());
    try (Session session = question.open(model.model())) {
      if (session.branch(start, question.options().gap(), this, deadline) == Outcome.INFEASIBLE) {
        proved(NEGATIVE_INFINITY);
      }
    }
  }

  @Override
  public synchronized void found(double[] values) {
    last = Optional.of(model.rounded(values));
  }

  @Override
  public synchronized void proved(double bound) {
    if (!abandoned) {
      ledger.prove(count, bound);
    }
  }
}
