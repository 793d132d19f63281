package org.facts.solver.internal.answer;

import java.util.Optional;
import org.facts.solver.Network;
import org.facts.solver.Problem;

/** An operating point that has passed the {@link Verifier}. There is no other way to make one. */
public final class VerifiedPoint {
  private final OperatingPoint point;
  private final double supply;
  private final double value;

  private VerifiedPoint(Network network, OperatingPoint point) {
    this.point = point;
    supply = point.supply();
    value = network.hasPriorities() ? point.value(network) : supply;
  }

  /** The point, if it is a feasible solution of the problem. */
  public static Optional<VerifiedPoint> of(Network network, Problem problem, OperatingPoint point) {
    return Verifier.objection(network, problem, point).isEmpty()
        ? Optional.of(new VerifiedPoint(network, point))
        : Optional.empty();
  }

  /** The states of the buses, lines and links. */
  public OperatingPoint point() {
    return point;
  }

  /** What the searches maximise and the bounds refer to: the served load, by priority. */
  public double value() {
    return value;
  }

  /** The total served load, in MW. */
  public double supply() {
    return supply;
  }
}
