package org.facts.solver;

import java.util.List;
import java.util.OptionalDouble;

/** The immutable result of a solve. Its flows and settings have passed the verifier. */
public interface Solution {
  /** The network that was solved. */
  Network network();

  /** The question that was asked. */
  Problem problem();

  /** How the solve ended. */
  Status status();

  /** The total load served, in MW: infinite where unbounded, and empty without an answer. */
  OptionalDouble supply();

  /** A proven limit on the supply, in MW (for IM, on that of MFF); empty where infeasible. */
  OptionalDouble bound();

  /** (bound − supply) / supply; empty without an answer. */
  default OptionalDouble gap() {
    return status().hasAnswer()
        ? OptionalDouble.of(Progress.gap(supply().orElseThrow(), bound().orElseThrow()))
        : OptionalDouble.empty();
  }

  /** The engine that gave the answer; never {@link Engine#AUTO}. */
  Engine engine();

  /** The wall-clock time of the solve. */
  double seconds();

  /** One state for each of the network's buses, in order; empty without an answer. */
  List<BusState> buses();

  /** One state for each of the network's lines, in order; empty without an answer. */
  List<LineState> lines();

  /** The limits worth relieving: capacities first, then ranges, each by falling worth. */
  List<Bottleneck> bottlenecks();

  /** The flow of a line as a fraction of its capacity; 0 where that is 0 or infinite. */
  default double loading(int line) {
    double capacity = network().lines().get(line).capacity();
    return capacity == 0 ? 0 : Math.abs(lines().get(line).flow()) / capacity;
  }

  /** Whether a line carries all that it can. */
  default boolean isCongested(int line) {
    return loading(line) >= 1 - 1e-6;
  }

  /** Whether a line is a device that is set away from its nominal value. */
  default boolean isMoved(int line) {
    double nominal = network().lines().get(line).susceptance().nominal();
    return lines().get(line).susceptance().orElse(nominal) != nominal;
  }

  /**
   * The demand of a bus that is not served, in MW: 0 within rounding, infinite for an unlimited
   * load.
   */
  default double unserved(int bus) {
    double demand = network().buses().get(bus).demand();
    double load = buses().get(bus).load();
    return load >= demand * (1 - 1e-7) ? 0 : demand - load;
  }
}
