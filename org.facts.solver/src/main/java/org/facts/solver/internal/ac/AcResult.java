package org.facts.solver.internal.ac;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.facts.solver.BusState;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.LineState;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Status;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcBusState;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcLineState;
import org.facts.solver.ac.AcLinkState;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.ac.AcViolation;
import org.facts.solver.internal.ac.AcVerifier.Approved;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link AcSolution}. Its states can only come from the verifier, which
 * also checks it again when it is deserialised.
 */
final class AcResult implements AcSolution, Serializable {
  private static final long serialVersionUID = 1;

  /**
   * What a solve found.
   *
   * @param engine that of the DC answer
   * @param point null without an answer
   */
  record Found(
      Network network,
      AcData data,
      Problem problem,
      Ending ending,
      Engine engine,
      double seconds,
      @Nullable AcPoint point,
      List<AcLimit> limits,
      List<AcViolation> violations)
      implements Serializable {
    private Object readResolve() {
      return new AcResult(this);
    }
  }

  private final Found found;
  private final transient Optional<Approved> answer;
  private final transient List<BusState> buses;
  private final transient List<AcBusState> acBuses;
  private final transient List<LineState> lines;

  /** Throws if the point does not pass the verifier. */
  AcResult(Found found) {
    this.found = found;
    Network allowed = found.network().withDevicesAtRest(line -> !found.problem().setsDevices());
    answer =
        Optional.ofNullable(found.point())
            .map(point -> new AcVerifier(allowed, found.data(), point))
            .map(verifier -> verifier.approved().orElseThrow());
    int busCount = found.network().buses().size();
    buses = states(busCount, AcResult::busState);
    acBuses = states(busCount, this::acBusState);
    lines = states(found.network().lines().size(), this::lineState);
  }

  private <T> List<T> states(int count, BiFunction<Approved, Integer, T> state) {
    return answer
        .map(own -> IntStream.range(0, count).mapToObj(index -> state.apply(own, index)).toList())
        .orElse(List.of());
  }

  private static BusState busState(Approved approved, int bus) {
    AcPoint.AtBus state = approved.point.buses().get(bus);
    return new BusState(OptionalDouble.of(state.angle()), state.generation(), state.load());
  }

  private AcBusState acBusState(Approved approved, int bus) {
    AcPoint.AtBus state = approved.point.buses().get(bus);
    AcBus ac = data().of(network().buses().get(bus));
    double load = state.load() * ac.reactivePerMw() + ac.fixedReactiveLoad();
    return new AcBusState(
        state.voltage(), state.reactiveGeneration(), state.voltage() == 0 ? 0 : load);
  }

  private LineState lineState(Approved approved, int line) {
    return new LineState(
        approved.flows.get(line).from().real(),
        network().lines().get(line).open()
            ? OptionalDouble.empty()
            : OptionalDouble.of(approved.point.lines().get(line).susceptance()));
  }

  @Override
  public Network network() {
    return found.network();
  }

  @Override
  public AcData data() {
    return found.data();
  }

  @Override
  public Problem problem() {
    return found.problem();
  }

  @Override
  public Status status() {
    return answer.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
  }

  @Override
  public Ending ending() {
    return found.ending();
  }

  @Override
  public String verdict() {
    if (ending() != Ending.COMPLETED) {
      return AcSolution.super.verdict();
    }
    return answer.isPresent() ? "feasible" : "no feasible point found";
  }

  @Override
  public Engine engine() {
    return found.engine();
  }

  @Override
  public double seconds() {
    return found.seconds();
  }

  @Override
  public OptionalDouble supply() {
    return answer.map(own -> OptionalDouble.of(own.supply)).orElse(OptionalDouble.empty());
  }

  @Override
  public List<BusState> buses() {
    return buses;
  }

  @Override
  public List<AcBusState> acBuses() {
    return acBuses;
  }

  @Override
  public List<LineState> lines() {
    return lines;
  }

  @Override
  public List<AcLineState> acLines() {
    return answer.map(own -> own.flows).orElse(List.of());
  }

  @Override
  public double shift(int line) {
    return answer.isPresent()
        ? answer.get().point.lines().get(line).shift()
        : AcSolution.super.shift(line);
  }

  @Override
  public List<Double> linkFlows() {
    return links().stream().map(AcPoint.OnLink::flow).toList();
  }

  @Override
  public List<AcLinkState> acLinks() {
    return links().stream()
        .map(link -> new AcLinkState(link.fromReactive(), link.toReactive()))
        .toList();
  }

  private List<AcPoint.OnLink> links() {
    return answer.map(own -> own.point.links()).orElse(List.of());
  }

  @Override
  public List<AcLimit> limits() {
    return found.limits();
  }

  @Override
  public List<AcViolation> violations() {
    return found.violations();
  }

  @Override
  public String toString() {
    return problem() + " in AC, " + verdict() + ": supply " + supply().orElse(Double.NaN) + " MW";
  }

  private Object writeReplace() {
    return found;
  }
}
