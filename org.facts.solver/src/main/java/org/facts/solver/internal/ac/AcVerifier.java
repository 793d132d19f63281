package org.facts.solver.internal.ac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Shifter;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLimit.Kind;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.AcLineState;
import org.facts.solver.ac.AcLink;
import org.facts.solver.ac.AcViolation;
import org.facts.solver.ac.Admittance;
import org.facts.solver.ac.Power;
import org.facts.solver.ac.ReactiveRange;

/**
 * Checks a point against Ohm's and Kirchhoff's laws and every limit. It works on voltages and
 * currents as phasors, and shares no arithmetic with the optimiser.
 */
final class AcVerifier {
  /** In per unit of voltage, in radians, and as a share of {@link #powerScale}. */
  private static final double TOLERANCE = 1e-6;

  private static final double LEAST_REACTANCE = 1e-5;

  /** A point that has passed, with its flows. Only the verifier makes one. */
  static final class Approved {
    final AcPoint point;
    final List<AcLineState> flows;
    final double supply;
    final double value;

    private Approved(Network network, AcPoint point, List<AcLineState> flows) {
      this.point = point;
      this.flows = List.copyOf(flows);
      double served = 0;
      double weighted = 0;
      for (int bus = 0; bus < point.buses().size(); bus++) {
        served += point.buses().get(bus).load();
        weighted += network.priority(bus) * point.buses().get(bus).load();
      }
      supply = served;
      value = weighted;
    }
  }

  private record Phasor(double re, double im) {
    static Phasor polar(double size, double degrees) {
      double radians = Math.toRadians(degrees);
      return new Phasor(size * Math.cos(radians), size * Math.sin(radians));
    }
  }

  private final Network network;
  private final AcData data;
  private final AcPoint point;

  /** In MVA: the base, or the mean load of a bus where that is more. */
  private final double powerScale;

  /** The power that leaves each bus by its lines and links. */
  private final Power[] leaving;

  private final List<AcLineState> flows = new ArrayList<>();
  private final List<AcViolation> violations = new ArrayList<>();

  /** Whether all holds that has no kind of violation, such as that a dead bus serves no load. */
  private boolean sound = true;

  AcVerifier(Network network, AcData data, AcPoint point) {
    this.network = network;
    this.data = data;
    this.point = point;
    double meanLoad = point.buses().stream().mapToDouble(AcPoint.AtBus::load).average().orElse(0);
    powerScale = Math.max(network.base(), meanLoad);
    sound &= Double.isFinite(powerScale);
    leaving = network.buses().stream().map(bus -> Power.ZERO).toArray(Power[]::new);
    for (int line = 0; line < network.lines().size(); line++) {
      checkSetting(line);
      flows.add(checkFlow(line));
    }
    for (int link = 0; link < network.links().size(); link++) {
      checkLink(link);
    }
    for (int bus = 0; bus < leaving.length; bus++) {
      checkBus(bus);
    }
  }

  /** The point, if it has passed. */
  Optional<Approved> approved() {
    return sound && violations.isEmpty()
        ? Optional.of(new Approved(network, point, flows))
        : Optional.empty();
  }

  /** The limits that are broken, the furthest out first. */
  List<AcViolation> violations() {
    return violations.stream().sorted(Comparator.comparing(this::size).reversed()).toList();
  }

  /** How far out the point is in all, in per unit and radians; infinite if it is not a number. */
  double distance() {
    double sum = violations.stream().mapToDouble(this::size).sum();
    return sound && Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
  }

  private double size(AcViolation violation) {
    return violation.excess() / scale(violation.kind());
  }

  private double scale(Kind kind) {
    return switch (kind) {
      case RATING, MIN_REACTIVE, MAX_REACTIVE, GENERATION, LINK_CAPACITY -> powerScale;
      case MIN_VOLTAGE, MAX_VOLTAGE, REACTANCE_RANGE -> 1;
      case ANGLE, SHIFT_RANGE -> Math.toDegrees(1);
    };
  }

  private void checkSetting(int index) {
    Line line = network.lines().get(index);
    AcPoint.Setting setting = point.lines().get(index);
    Shifter shifter = network.shifter(index).orElse(new Shifter(line.shift(), line.shift()));
    sound &= within(setting.susceptance(), line.susceptance().min(), line.susceptance().max());
    sound &= within(setting.shift(), shifter.min(), shifter.max());
  }

  private AcLineState checkFlow(int index) {
    Line line = network.lines().get(index);
    AcLine ac = data.of(line);
    AcPoint.Setting setting = point.lines().get(index);
    AcPoint.AtBus from = point.buses().get(line.from());
    AcPoint.AtBus to = point.buses().get(line.to());
    double exact = 1 / (setting.susceptance() * ac.tap());
    double x = Math.abs(exact) < LEAST_REACTANCE ? Math.copySign(LEAST_REACTANCE, exact) : exact;
    if (line.open() || Double.isInfinite(x) || (from.voltage() == 0 && to.voltage() == 0)) {
      return new AcLineState(Power.ZERO, Power.ZERO, x);
    }
    sound &= from.voltage() > 0 && to.voltage() > 0;

    // The series current is (V behind the transformer − V at the second bus) / (r + jx).
    Phasor near = Phasor.polar(from.voltage() / ac.tap(), from.angle() - setting.shift());
    Phasor far = Phasor.polar(to.voltage(), to.angle());
    Phasor drop = new Phasor(near.re - far.re, near.im - far.im);
    double r = ac.resistance();
    double squared = r * r + x * x;
    Phasor current =
        new Phasor((drop.re * r + drop.im * x) / squared, (drop.im * r - drop.re * x) / squared);
    AcLineState flow =
        new AcLineState(
            power(near, current).plus(drawnBy(ac.fromShunt(), near)),
            power(far, current).times(-1).plus(drawnBy(ac.toShunt(), far)),
            x);
    leaving[line.from()] = leaving[line.from()].plus(flow.from());
    leaving[line.to()] = leaving[line.to()].plus(flow.to());

    atMost(Kind.RATING, index, flow.apparent(), line.capacity());
    double across = from.angle() - to.angle();
    double least = network.angleLimit(index).map(own -> own.min()).orElse(ac.minAngle());
    double most = network.angleLimit(index).map(own -> own.max()).orElse(ac.maxAngle());
    atLeast(Kind.ANGLE, index, across, least);
    atMost(Kind.ANGLE, index, across, most);
    return flow;
  }

  /** S = V × conjugate of I, in MW and MVAr. */
  private Power power(Phasor voltage, Phasor current) {
    return new Power(
            voltage.re * current.re + voltage.im * current.im,
            voltage.im * current.re - voltage.re * current.im)
        .times(network.base());
  }

  private Power drawnBy(Admittance shunt, Phasor voltage) {
    double g = shunt.conductance();
    double b = shunt.susceptance();
    return power(
        voltage, new Phasor(g * voltage.re - b * voltage.im, g * voltage.im + b * voltage.re));
  }

  private void checkLink(int index) {
    Link link = network.links().get(index);
    AcPoint.OnLink state = point.links().get(index);
    if (link.open()
        || point.buses().get(link.from()).voltage() == 0
        || point.buses().get(link.to()).voltage() == 0) {
      sound &= state.equals(AcPoint.OnLink.IDLE);
      return;
    }
    AcLink ac = data.ofLink(link.name());
    sound &= within(state.flow(), link.min(), link.max());
    sound &= within(state.fromReactive(), ac.from()) && within(state.toReactive(), ac.to());
    leaving[link.from()] =
        leaving[link.from()].plus(new Power(state.flow(), -state.fromReactive()));
    leaving[link.to()] = leaving[link.to()].plus(new Power(-state.flow(), -state.toReactive()));
  }

  private void checkBus(int index) {
    Bus bus = network.buses().get(index);
    AcBus ac = data.of(bus);
    AcPoint.AtBus state = point.buses().get(index);
    if (state.voltage() == 0) {
      sound &= state.equals(AcPoint.AtBus.DE_ENERGISED);
      return;
    }
    sound &= state.voltage() > 0 && Double.isFinite(state.angle());
    sound &= within(state.load(), 0, bus.demand());
    sound &= within(state.generation(), 0, bus.generation());
    sound &= within(state.reactiveGeneration(), ac.generator().reactive());
    atLeast(Kind.MIN_VOLTAGE, index, state.voltage(), ac.band().min());
    atMost(Kind.MAX_VOLTAGE, index, state.voltage(), ac.band().max());

    Power needed =
        new Power(state.load(), state.load() * ac.reactivePerMw() + ac.fixedReactiveLoad())
            .plus(drawnBy(ac.shunt(), Phasor.polar(state.voltage(), state.angle())))
            .plus(leaving[index]);
    atLeast(Kind.GENERATION, index, needed.real(), state.generation());
    atMost(Kind.GENERATION, index, needed.real(), state.generation());
    atLeast(Kind.MIN_REACTIVE, index, needed.reactive(), state.reactiveGeneration());
    atMost(Kind.MAX_REACTIVE, index, needed.reactive(), state.reactiveGeneration());
  }

  private void atLeast(Kind kind, int index, double value, double limit) {
    if (!(value >= limit - TOLERANCE * scale(kind))) {
      violations.add(new AcViolation(kind, index, value, limit));
    }
  }

  private void atMost(Kind kind, int index, double value, double limit) {
    if (!(value <= limit + TOLERANCE * scale(kind))) {
      violations.add(new AcViolation(kind, index, value, limit));
    }
  }

  private static boolean within(double value, ReactiveRange range) {
    return within(value, range.min(), range.max());
  }

  private static boolean within(double value, double min, double max) {
    return value >= min && value <= max;
  }
}
