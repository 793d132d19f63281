package org.facts.solver.internal.security;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.solver.AngleLimit;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.answer.VerifiedPoint;

/**
 * Checks the state after an outage against a verified dispatch, from the definition alone: it knows
 * no model and no distribution factor. Any thread may ask.
 *
 * <p>Settings must be exactly within their ranges. Balance, the power law, emergency capacities and
 * angle limits must hold to one part in a million of the flows or angles involved, plus one in a
 * billion of the largest.
 */
final class OutageVerifier {
  private static final double LOCAL = 1e-6;
  private static final double GLOBAL = 1e-9;

  /** The relative rounding of an angle that is a sum along a long path. */
  private static final double ANGLE = 1e-13;

  private final Network network;
  private final Problem problem;
  private final Line[] lines;
  private final double[] capacity;
  private final int[] angleLimited;

  /** What enters each bus other than by a line, in MW. */
  private final double[] injection;

  private final double largestPower;
  private final double widestAngle;

  OutageVerifier(Network network, Problem problem, VerifiedPoint intact) {
    this.network = network;
    this.problem = problem;
    lines = network.lines().toArray(Line[]::new);
    capacity = IntStream.range(0, lines.length).mapToDouble(network::emergencyCapacity).toArray();
    angleLimited =
        IntStream.range(0, lines.length)
            .filter(line -> !lines[line].open() && network.angleLimit(line).isPresent())
            .toArray();
    OperatingPoint point = intact.point();
    injection = point.buses().stream().mapToDouble(bus -> bus.generation() - bus.load()).toArray();
    double largest = intact.supply();
    for (int i = 0; i < network.links().size(); i++) {
      Link link = network.links().get(i);
      injection[link.from()] -= point.linkFlows().get(i);
      injection[link.to()] += point.linkFlows().get(i);
      largest = Math.max(largest, Math.abs(point.linkFlows().get(i)));
    }
    largestPower =
        point.lines().stream()
            .mapToDouble(line -> Math.abs(line.flow()))
            .reduce(largest, Math::max);
    widestAngle =
        point.buses().stream()
                .mapToDouble(bus -> Math.abs(bus.angle().orElseThrow()))
                .reduce(0, Math::max)
            + Arrays.stream(lines).mapToDouble(line -> Math.abs(line.shift())).reduce(0, Math::max);
  }

  /** The first thing that keeps a state from being one of this dispatch after an outage, if any. */
  Optional<String> objection(int outage, State state) {
    double floor = GLOBAL * Math.max(largestPower, largest(state.flow));
    double widest = Math.max(widestAngle, largest(state.angle) + largest(state.shift));
    if (!Double.isFinite(floor + widest)) {
      return Optional.of("a flow or an angle is not finite");
    }
    double[] imbalance = injection.clone();
    double[] through = new double[imbalance.length];
    for (int index = 0; index < lines.length; index++) {
      Line line = lines[index];
      if (line.open() || index == outage) {
        continue;
      }
      double flow = state.flow[index];
      imbalance[line.from()] -= flow;
      imbalance[line.to()] += flow;
      through[line.from()] += Math.abs(flow);
      through[line.to()] += Math.abs(flow);
      if (Math.abs(flow) > capacity[index] * (1 + LOCAL) + floor) {
        return Optional.of("line " + line.name() + " is over its emergency capacity");
      }
      if (!canTake(index, state.susceptance[index], state.shift[index])) {
        return Optional.of("line " + line.name() + " has a setting that it cannot take");
      }
      if (!obeysPowerLaw(index, state, floor, widest)) {
        return Optional.of("line " + line.name() + " breaks the power law");
      }
    }
    for (int bus = 0; bus < imbalance.length; bus++) {
      if (Math.abs(imbalance[bus]) > LOCAL * through[bus] + floor) {
        return Optional.of("bus " + network.buses().get(bus).name() + " is out of balance");
      }
    }
    for (int line : angleLimited) {
      double tolerance = LOCAL * Math.abs(difference(line, state)) + GLOBAL * widest;
      if (line != outage && angleMargin(line, state) < -tolerance) {
        return Optional.of("line " + lines[line].name() + " is beyond its angle limit");
      }
    }
    return Optional.empty();
  }

  /** The lines that carry their emergency capacity in a state. */
  List<Integer> congested(State state) {
    return IntStream.range(0, lines.length)
        .filter(line -> line != state.outage && capacity[line] > 0)
        .filter(line -> Math.abs(state.flow[line]) >= capacity[line] * (1 - LOCAL))
        .boxed()
        .toList();
  }

  /** The lines that are at their angle limit in a state. */
  List<Integer> atAngleLimit(State state) {
    return Arrays.stream(angleLimited)
        .filter(line -> line != state.outage)
        .filter(line -> angleMargin(line, state) <= LOCAL * Math.abs(difference(line, state)))
        .boxed()
        .toList();
  }

  private boolean canTake(int line, double susceptance, double shift) {
    Susceptance range = lines[line].susceptance();
    boolean resting = shift == lines[line].shift();
    if (!problem.setsDevices()) {
      return resting && susceptance == range.nominal();
    }
    return range.min() <= susceptance
        && susceptance <= range.max()
        && (resting || network.shifter(line).filter(it -> it.nearest(shift) == shift).isPresent());
  }

  private boolean obeysPowerLaw(int line, State state, double floor, double widest) {
    double drop = difference(line, state) - state.shift[line];
    if (Double.isInfinite(state.susceptance[line])) {
      return Math.abs(drop) <= GLOBAL * widest;
    }
    double perDegree = Math.toRadians(network.base() * state.susceptance[line]);
    return Math.abs(state.flow[line] - perDegree * drop)
        <= LOCAL * Math.abs(state.flow[line]) + floor + ANGLE * widest * Math.abs(perDegree);
  }

  private double angleMargin(int line, State state) {
    AngleLimit limit = network.angleLimit(line).orElseThrow();
    return Math.min(difference(line, state) - limit.min(), limit.max() - difference(line, state));
  }

  private double difference(int line, State state) {
    return state.angle[lines[line].from()] - state.angle[lines[line].to()];
  }

  /** The largest magnitude, or NaN if there is one. */
  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
