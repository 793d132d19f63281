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
 * What has been found and proven of one network, in model units.
 *
 * @param value that of the point: −∞ without one, and ∞ where unbounded
 * @param bound −∞ where infeasible
 */
record Attained(Optional<VerifiedPoint> point, double value, double bound) {
  static final Attained NOTHING =
      new Attained(Optional.empty(), NEGATIVE_INFINITY, POSITIVE_INFINITY);

  /** Takes a solution over, for a unit of value. */
  static Attained of(Solution solution, double unit) {
    return new Attained(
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

  /** This as a solution of a problem with one scenario, which ended so unless it is proven. */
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
  Attained and(Attained other) {
    return (exceeds(other.value, value) ? other : this).boundedBy(Math.min(bound, other.bound));
  }

  /** This bound with another point, for a unit of value. */
  Attained at(VerifiedPoint other, double unit) {
    return new Attained(Optional.of(other), other.value() / unit, bound).boundedBy(bound);
  }

  /** This point with another bound, which rounding must not take below its value. */
  Attained boundedBy(double other) {
    return new Attained(point, value, exceeds(other, value) ? other : value);
  }
}
