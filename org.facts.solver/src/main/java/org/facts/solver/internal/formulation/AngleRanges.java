package org.facts.solver.internal.formulation;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.internal.graph.AngleReach;
import org.facts.solver.AngleLimit;
import org.facts.solver.Equipment;
import org.facts.solver.Network;
import org.facts.solver.Shifter;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.lp.Interval;

/** The phase shifters and angle limits of a {@link Grid} that can make a difference. Immutable. */
final class AngleRanges {
  /** The closed lines whose angle can get to its limit, in rising order. */
  final int[] limited;

  /** The closed lines whose shift can be chosen and changes something, in rising order. */
  final int[] shifters;

  private final Network network;
  private final Equipment equipment;
  private final Susceptance[] susceptances;
  private final double degrees;

  /** Takes those of the network's that are in {@code equipment}, and a unit of angle. */
  AngleRanges(Network network, Equipment equipment, Susceptance[] susceptances, double degrees) {
    this.network = network;
    this.equipment = equipment;
    this.susceptances = susceptances;
    this.degrees = degrees;
    limited = closed(equipment.angleLimits()).filter(line -> reach(line).meetsLimit()).toArray();
    shifters = closed(equipment.shifters()).filter(this::canShift).toArray();
  }

  private IntStream closed(Map<Integer, ?> byLine) {
    return byLine.keySet().stream()
        .mapToInt(line -> line)
        .filter(line -> !network.lines().get(line).open());
  }

  /** At susceptance 0 the drop is free, so a shift changes nothing, not even under a limit. */
  private boolean canShift(int line) {
    Shifter range = network.shifter(line).orElseThrow();
    boolean conducts = susceptances[line].min() != 0 || susceptances[line].max() != 0;
    return range.min() < range.max() && conducts;
  }

  AngleReach reach(int line) {
    Optional<Shifter> shifter = Optional.ofNullable(equipment.shifters().get(line));
    return AngleReach.of(network, line, susceptances[line], shifter);
  }

  boolean isLimited(int line) {
    return Arrays.binarySearch(limited, line) >= 0;
  }

  Interval limit(int line) {
    if (!isLimited(line)) {
      return Interval.FREE;
    }
    AngleLimit limit = network.angleLimit(line).orElseThrow();
    return new Interval(limit.min() / degrees, limit.max() / degrees);
  }

  Interval moves(int line) {
    if (Arrays.binarySearch(shifters, line) < 0) {
      return Interval.ZERO;
    }
    Shifter range = network.shifter(line).orElseThrow();
    double rest = network.lines().get(line).shift();
    return new Interval((range.min() - rest) / degrees, (range.max() - rest) / degrees);
  }
}
