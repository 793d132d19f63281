package org.facts.solver.internal.answer;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.solver.Bottleneck;
import org.facts.solver.BusState;
import org.facts.solver.Engine;
import org.facts.solver.LineState;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Status;

/** The one implementation of {@link Solution}. Its states can only come from a verified point. */
public record Result(
    Network network,
    Problem problem,
    Status status,
    Optional<VerifiedPoint> answer,
    OptionalDouble bound,
    List<Bottleneck> bottlenecks,
    Engine engine,
    double seconds)
    implements Solution {
  /** Copies the list. */
  public Result {
    bottlenecks = List.copyOf(bottlenecks);
  }

  @Override
  public OptionalDouble supply() {
    if (status == Status.UNBOUNDED) {
      return OptionalDouble.of(POSITIVE_INFINITY);
    }
    return answer.map(point -> OptionalDouble.of(point.supply())).orElse(OptionalDouble.empty());
  }

  @Override
  public List<BusState> buses() {
    return answer.map(verified -> verified.point().buses()).orElse(List.of());
  }

  @Override
  public List<LineState> lines() {
    return answer.map(verified -> verified.point().lines()).orElse(List.of());
  }

  @Override
  public String toString() {
    return problem
        + " "
        + status.id()
        + ": supply "
        + supply().orElse(Double.NaN)
        + " MW, bound "
        + bound.orElse(Double.NaN)
        + " MW";
  }
}
