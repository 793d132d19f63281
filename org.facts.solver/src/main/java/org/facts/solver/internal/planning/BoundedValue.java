package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.facts.solver.internal.lp.Tolerances.exceeds;

import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.solver.Ending;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.Explanation;
import org.facts.solver.internal.answer.Result;
import org.facts.solver.internal.answer.VerifiedPoint;

/**
 * The best verified point of one network and the best proven bound, in model units.
 *
 * @param value that of the point: −∞ without one, and ∞ where unbounded
 * @param bound −∞ where infeasible
 */
record BoundedValue(Optional<VerifiedPoint> point, double value, double bound) {
  static final BoundedValue NOTHING =
      new BoundedValue(Optional.empty(), NEGATIVE_INFINITY, POSITIVE_INFINITY);

  /** Converts a solution. One model unit is {@code unit} weighted MW. */
  static BoundedValue of(Solution solution, double unit) {
    return new BoundedValue(
        ((Result) solution).answer(),
        solution.value().orElse(NEGATIVE_INFINITY) / unit,
        solution.bound().orElse(NEGATIVE_INFINITY) / unit);
  }

  /** What a verified value and a proven bound amount to. */
  static Status status(double value, double bound, double gap) {
    if (value == POSITIVE_INFINITY) {
      return Status.UNBOUNDED;
    }
    if (value == NEGATIVE_INFINITY) {
      return bound == NEGATIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return exceeds(bound, value * (1 + gap)) ? Status.FEASIBLE : Status.OPTIMAL;
  }

  Status status(double gap) {
    return status(value, bound, gap);
  }

  /** This as a solution of a problem with one scenario. The ending applies only without a proof. */
  Solution solution(
      PlanProblem posed, Network network, Ending ending, Explanation explanation, double seconds) {
    Status status = status(posed.options().gap());
    return new Result(
        network,
        posed.problem(),
        status,
        status.isProven() ? Ending.COMPLETED : ending,
        point,
        status == Status.INFEASIBLE
            ? OptionalDouble.empty()
            : OptionalDouble.of(bound * posed.unit()),
        explanation,
        posed.engine(),
        seconds);
  }

  /** The better point and the lower bound of two results for the same network. */
  BoundedValue merge(BoundedValue other) {
    return (exceeds(other.value, value) ? other : this).withBound(Math.min(bound, other.bound));
  }

  /** This bound with another point. One model unit is {@code unit} weighted MW. */
  BoundedValue withPoint(VerifiedPoint other, double unit) {
    return new BoundedValue(Optional.of(other), other.value() / unit, bound).withBound(bound);
  }

  /** This point with another bound, which rounding must not take below its value. */
  BoundedValue withBound(double other) {
    return new BoundedValue(point, value, exceeds(other, value) ? other : value);
  }
}
