package org.facts.solver.internal.answer;

import java.util.Optional;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.BusState;
import org.facts.solver.Line;
import org.facts.solver.LineState;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Susceptance;

/**
 * Definition 4 of the paper, with links, shifters and angle limits, and nothing else: no model,
 * engine or unit of the solver.
 *
 * <p>Limits and ranges must hold exactly. The two laws must hold to one part in a million of the
 * flows involved, plus one in a billion of the largest power in the answer. An angle is a sum along
 * a path, so its limit must hold likewise: to one part in a million, plus one in a billion of the
 * widest angle.
 */
public final class Verifier {
  private static final double LOCAL = 1e-6;
  private static final double GLOBAL = 1e-9;

  /** The relative rounding of an angle that is a sum along a long path. */
  private static final double ANGLE = 1e-13;

  private final Network network;
  private final OperatingPoint point;
  private final double floor;

  private Verifier(Network network, OperatingPoint point) {
    this.network = network;
    this.point = point;
    double largest = point.supply();
    for (LineState line : point.lines()) {
      largest = Math.max(largest, Math.abs(line.flow()));
    }
    for (double flow : point.linkFlows()) {
      largest = Math.max(largest, Math.abs(flow));
    }
    floor = GLOBAL * largest;
  }

  /** The first thing that keeps a point from being a feasible solution of a problem, if any. */
  public static Optional<String> objection(Network network, Problem problem, OperatingPoint point) {
    if (point.buses().size() != network.buses().size()
        || point.lines().size() != network.lines().size()
        || point.linkFlows().size() != network.links().size()) {
      return Optional.of("the answer is for another network");
    }
    Verifier verifier = new Verifier(network, point);
    if (!Double.isFinite(verifier.floor)) {
      return Optional.of("a flow or load is not finite");
    }
    return verifier
        .limits()
        .or(verifier::balance)
        .or(() -> problem.obeysPowerLaw() ? verifier.powerLaw(problem) : Optional.empty());
  }

  private Optional<String> limits() {
    for (int i = 0; i < network.buses().size(); i++) {
      Bus bus = network.buses().get(i);
      BusState state = point.buses().get(i);
      if (!(between(0, state.generation(), Math.min(bus.generation(), Double.MAX_VALUE))
          && between(0, state.load(), bus.demand()))) {
        return Optional.of("bus " + bus.name() + " is outside its limits");
      }
    }
    for (int i = 0; i < network.lines().size(); i++) {
      Line line = network.lines().get(i);
      if (!(Math.abs(point.lines().get(i).flow()) <= (line.open() ? 0 : line.capacity()))) {
        return Optional.of("line " + line.name() + " is over its capacity");
      }
    }
    for (int i = 0; i < network.links().size(); i++) {
      Link link = network.links().get(i);
      double flow = point.linkFlows().get(i);
      if (!(link.open() ? flow == 0 : between(link.min(), flow, link.max()))) {
        return Optional.of("link " + link.name() + " is outside its range");
      }
    }
    return Optional.empty();
  }

  /** Definition 2: flow out − flow in = generation − load. */
  private Optional<String> balance() {
    Balance balance = new Balance(network.buses().size());
    for (int i = 0; i < network.lines().size(); i++) {
      Line line = network.lines().get(i);
      balance.carry(line.from(), line.to(), point.lines().get(i).flow());
    }
    for (int i = 0; i < network.links().size(); i++) {
      Link link = network.links().get(i);
      balance.carry(link.from(), link.to(), point.linkFlows().get(i));
    }
    for (int i = 0; i < network.buses().size(); i++) {
      BusState state = point.buses().get(i);
      double missing = balance.out[i] - state.generation() + state.load();
      if (!(Math.abs(missing) <= LOCAL * balance.through[i] + floor)) {
        return Optional.of("bus " + network.buses().get(i).name() + " is out of balance");
      }
    }
    return Optional.empty();
  }

  /** Definition 3, with each susceptance and shift in its range, or for MPF at rest. */
  private Optional<String> powerLaw(Problem problem) {
    double widest = 0;
    for (BusState bus : point.buses()) {
      widest = Math.max(widest, Math.abs(bus.angle().orElse(Double.NaN)));
    }
    if (!Double.isFinite(widest)) {
      return Optional.of("a bus has no angle");
    }
    for (int i = 0; i < network.lines().size(); i++) {
      Line line = network.lines().get(i);
      if (line.open()) {
        continue;
      }
      Susceptance range = line.susceptance();
      double susceptance = point.lines().get(i).susceptance().orElse(Double.NaN);
      if (problem.setsDevices()
          ? !between(range.min(), susceptance, range.max())
          : susceptance != range.nominal()) {
        return Optional.of("line " + line.name() + " has a susceptance that it cannot take");
      }
      double shift = point.shift(network, i);
      if (shift != line.shift() && !(problem.setsDevices() && isInShiftersRange(i, shift))) {
        return Optional.of("line " + line.name() + " has a shift that it cannot take");
      }
      double across = angle(line.from()) - angle(line.to());
      double widestAngle = widest + Math.abs(shift);
      double flow = point.lines().get(i).flow();
      if (!obeys(flow, susceptance, Math.toRadians(across - shift), Math.toRadians(widestAngle))) {
        return Optional.of("line " + line.name() + " breaks the power law");
      }
      if (!isWithinAngleLimit(i, across, susceptance, widestAngle)) {
        return Optional.of("line " + line.name() + " is over its angle limit");
      }
    }
    return Optional.empty();
  }

  private boolean isInShiftersRange(int line, double shift) {
    return network.shifter(line).filter(own -> between(own.min(), shift, own.max())).isPresent();
  }

  /** Across a stiff line even a tiny angle is a real flow, so it gets no more than the floor. */
  private boolean isWithinAngleLimit(int line, double across, double susceptance, double widest) {
    AngleLimit limit = network.angleLimit(line).orElse(null);
    if (limit == null) {
      return true;
    }
    double rounding = GLOBAL * widest;
    if (susceptance != 0 && Double.isFinite(susceptance)) {
      rounding = Math.min(rounding, Math.toDegrees(floor / network.base() / Math.abs(susceptance)));
    }
    rounding += LOCAL * Math.abs(across) + ANGLE * widest;
    return between(limit.min() - rounding, across, limit.max() + rounding);
  }

  private boolean obeys(double flow, double susceptance, double drop, double widestAngle) {
    if (Double.isInfinite(susceptance)) {
      return Math.abs(drop) <= GLOBAL * widestAngle;
    }
    double perRadian = network.base() * susceptance;
    return Math.abs(flow - perRadian * drop)
        <= LOCAL * Math.abs(flow) + floor + ANGLE * widestAngle * Math.abs(perRadian);
  }

  private double angle(int bus) {
    return point.buses().get(bus).angle().orElseThrow();
  }

  private static boolean between(double lower, double value, double upper) {
    return lower <= value && value <= upper;
  }

  /** For each bus, the flow out less the flow in, and the sum of their magnitudes. */
  private static final class Balance {
    final double[] out;
    final double[] through;

    Balance(int buses) {
      out = new double[buses];
      through = new double[buses];
    }

    void carry(int from, int to, double flow) {
      out[from] += flow;
      out[to] -= flow;
      through[from] += Math.abs(flow);
      through[to] += Math.abs(flow);
    }
  }
}
