package org.facts.solver.internal.security;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.facts.solver.Engine;
import org.facts.solver.Problem;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.search.Incumbent;
import org.jspecify.annotations.Nullable;

/** Lets only secure answers into an {@link Incumbent}, and keeps the outages of the best. */
final class SecureIncumbent {
  /** How long verifying an answer may take past the deadline or a cancellation. */
  static final double GRACE_SECONDS = 0.5;

  private final SecureGrid secure;
  private final Problem problem;
  private final Engine engine;
  private final Incumbent incumbent;
  private @Nullable SecureAnswer best;
  private boolean closed;

  SecureIncumbent(SecureGrid secure, Problem problem, Engine engine, Incumbent incumbent) {
    this.secure = secure;
    this.problem = problem;
    this.engine = engine;
    this.incumbent = incumbent;
  }

  /** The value, the bound and the status. */
  Incumbent standing() {
    return incumbent;
  }

  synchronized Optional<SecureAnswer> best() {
    return Optional.ofNullable(best);
  }

  /** Takes an optimum, unless it is no better. Tells whether it is secure or no better. */
  boolean offer(SecureLp.Solved solved, IntConsumer failures, Deadline deadline) {
    double[] values = solved.result().values();
    SecureModel model = solved.model();
    return !Tolerances.exceeds(model.circuit().value().at(values), incumbent.value())
        || verify(model, values, model.binding(solved.result()), failures, deadline)
            .map(this::offer)
            .isPresent();
  }

  /** A solution of a model as an answer, if it passes the verifiers. */
  Optional<SecureAnswer> verify(
      SecureModel model,
      double[] values,
      Set<Integer> binding,
      IntConsumer failures,
      Deadline deadline) {
    State intact = model.intact(values);
    return VerifiedPoint.of(secure.grid().network(), problem, model.circuit().read(values).point())
        .map(
            point ->
                new SecureAnswer.Candidate(point, intact, model.states(intact, values), binding))
        .flatMap(
            candidate ->
                SecureAnswer.verify(
                    secure, problem, candidate, failures, deadline.extendedBy(GRACE_SECONDS)));
  }

  /** Keeps an answer if it is worth more than the best so far, and tells whether it did. */
  synchronized boolean offer(SecureAnswer answer) {
    return !closed
        && (best == null || answer.candidate().point().value() > best.candidate().point().value())
        && replace(answer);
  }

  /** The best answer. A thread that is still at work cannot change it any more. */
  synchronized Optional<SecureAnswer> close() {
    closed = true;
    return best();
  }

  /** Puts an answer in the place of the best unless it is worth less, and tells whether it did. */
  synchronized boolean replace(SecureAnswer answer) {
    VerifiedPoint point = answer.candidate().point();
    incumbent.replace(new Incumbent.Answer(point, new BitSet(), engine));
    boolean taken = incumbent.best().orElseThrow().point().equals(point);
    best = taken ? answer : best;
    return taken;
  }
}
