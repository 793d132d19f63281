package org.facts.solver.internal.answer;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.internal.SerialDouble;
import org.facts.solver.Bottleneck;
import org.facts.solver.BusState;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.LineState;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Solution}. Its states can only come from a verified point. */
public record Result(
    Network network,
    Problem problem,
    Status status,
    Ending ending,
    Optional<VerifiedPoint> answer,
    OptionalDouble bound,
    Explanation explanation,
    Engine engine,
    double seconds)
    implements Solution, Serializable {
  /** This result as that of another problem, which must be the same one on this network. */
  public Result as(Problem other) {
    return new Result(network, other, status, ending, answer, bound, explanation, engine, seconds);
  }

  /** This result with the lines that make it infeasible, which were found at a later time. */
  public Result withConflict(List<Integer> lines, double later) {
    Explanation why = new Explanation(List.of(), List.of(), lines);
    return new Result(network, problem, status, ending, answer, bound, why, engine, later);
  }

  @Override
  public OptionalDouble supply() {
    if (status == Status.UNBOUNDED) {
      return OptionalDouble.of(POSITIVE_INFINITY);
    }
    return answer.map(point -> OptionalDouble.of(point.supply())).orElse(OptionalDouble.empty());
  }

  @Override
  public OptionalDouble value() {
    return answer.map(point -> OptionalDouble.of(point.value())).orElseGet(this::supply);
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
  public List<Double> linkFlows() {
    return answer.map(verified -> verified.point().linkFlows()).orElse(List.of());
  }

  @Override
  public double shift(int line) {
    return answer.isPresent()
        ? answer.get().point().shift(network, line)
        : Solution.super.shift(line);
  }

  @Override
  public List<Bottleneck> bottlenecks() {
    return explanation.bottlenecks();
  }

  @Override
  public List<EquipmentBottleneck> equipmentBottlenecks() {
    return explanation.equipmentBottlenecks();
  }

  @Override
  public List<Integer> conflict() {
    return explanation.conflict();
  }

  @Override
  public String toString() {
    return problem
        + " "
        + status.id()
        + ": supply "
        + supply().orElse(Double.NaN)
        + (network.hasPriorities() ? " MW, value " + value().orElse(Double.NaN) : " MW")
        + ", bound "
        + bound.orElse(Double.NaN)
        + (network.hasPriorities() ? "" : " MW");
  }

  private Object writeReplace() {
    return new Serial(
        network,
        problem,
        status,
        ending,
        answer.map(VerifiedPoint::point).orElse(null),
        SerialDouble.of(bound),
        explanation,
        engine,
        seconds);
  }

  /** The serial form. Its point passes the verifier again when it is read. */
  private record Serial(
      Network network,
      Problem problem,
      Status status,
      Ending ending,
      @Nullable OperatingPoint point,
      double bound,
      Explanation explanation,
      Engine engine,
      double seconds)
      implements Serializable {
    private Object readResolve() {
      Optional<VerifiedPoint> answer =
          Optional.ofNullable(point)
              .map(read -> VerifiedPoint.of(network, problem, read).orElseThrow());
      return new Result(
          network,
          problem,
          status,
          ending,
          answer,
          SerialDouble.read(bound),
          explanation,
          engine,
          seconds);
    }
  }
}
