package org.facts.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The immutable result of a solve. Its flows and settings have passed the verifier. */
public interface Solution {
  /** The network that was solved. */
  Network network();

  /** The question that was asked. */
  Problem problem();

  /** What the solve found and proved. */
  Status status();

  /** Why the solve ended: always {@link Ending#COMPLETED} where the status is proven. */
  default Ending ending() {
    return status().isProven() ? Ending.COMPLETED : Ending.TIME_LIMIT;
  }

  /** After an {@link Ending#ENGINE_FAILURE}, sentences that say which engine and what to try. */
  default Optional<String> failure() {
    if (ending() != Ending.ENGINE_FAILURE) {
      return Optional.empty();
    }
    return Optional.of(
        engine() == Engine.LP_SOLVE
            ? "lp_solve failed on this network's numbers. Try HiGHS (--solver highs)."
            : "HiGHS failed on this network's numbers, which may span too many orders of magnitude."
                + " Write inf for a limit that is meant as none, and for the susceptance of an"
                + " ideal tie.");
  }

  /**
   * The status and the ending in a few words for people: optimal, infeasible, unbounded, not proven
   * optimal or no answer found (both after a heuristic), out of time, stopped, or engine failed.
   */
  default String verdict() {
    return ending().verdict(status());
  }

  /** The total load served, in MW: infinite where unbounded, and empty without an answer. */
  OptionalDouble supply();

  /**
   * What is maximised: the load served, with each bus's weighted by its priority. Without
   * priorities it is the supply.
   */
  default OptionalDouble value() {
    if (!network().hasPriorities() || !status().hasAnswer()) {
      return supply();
    }
    List<BusState> states = buses();
    double sum = 0;
    for (int bus = 0; bus < states.size(); bus++) {
      sum += network().priority(bus) * states.get(bus).load();
    }
    return OptionalDouble.of(sum);
  }

  /** A proven limit on the value (for IM, on that of MFF); empty where infeasible. */
  OptionalDouble bound();

  /** (bound − value) / value; empty without an answer. */
  default OptionalDouble gap() {
    return status().hasAnswer()
        ? OptionalDouble.of(Progress.gap(value().orElseThrow(), bound().orElseThrow()))
        : OptionalDouble.empty();
  }

  /** The engine that gave the answer, or that failed; never {@link Engine#AUTO}. */
  Engine engine();

  /** The wall-clock time of the solve. */
  double seconds();

  /** One state for each of the network's buses, in order; empty without an answer. */
  List<BusState> buses();

  /** One state for each of the network's lines, in order; empty without an answer. */
  List<LineState> lines();

  /**
   * The flow on each of the network's links, in order, in MW from its first bus to its second;
   * empty without an answer.
   */
  default List<Double> linkFlows() {
    return List.of();
  }

  /** The phase shift of a line, in degrees: its shifter's setting, or else its fixed shift. */
  default double shift(int line) {
    return network().lines().get(line).shift();
  }

  /** The limits worth relieving: capacities first, then ranges, each by falling worth. */
  List<Bottleneck> bottlenecks();

  /** The same for links, then phase shifters, then angle limits, each by falling worth. */
  default List<EquipmentBottleneck> equipmentBottlenecks() {
    return List.of();
  }

  /**
   * Why the network is infeasible: lines whose shifts, capacities and angle limits cannot hold
   * together, as indices into {@link Network#lines()}. Mostly they form one loop, and come in its
   * order. Empty where the network is not infeasible, where time ran out before they were found,
   * and {@linkplain SolveOptions#withoutBottlenecks without bottlenecks}.
   */
  default List<Integer> conflict() {
    return List.of();
  }

  /** The flow of a line as a fraction of its capacity; 0 where that is 0 or infinite. */
  default double loading(int line) {
    double capacity = network().lines().get(line).capacity();
    return capacity == 0 ? 0 : Math.abs(lines().get(line).flow()) / capacity;
  }

  /** Whether a line carries all that it can. */
  default boolean isCongested(int line) {
    return loading(line) >= 1 - 1e-6;
  }

  /** Whether a line has a device that is set away from rest, in susceptance or in shift. */
  default boolean isMoved(int line) {
    double nominal = network().lines().get(line).susceptance().nominal();
    return lines().get(line).susceptance().orElse(nominal) != nominal
        || shift(line) != network().lines().get(line).shift();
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
