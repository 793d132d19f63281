package org.facts.solver.ac;

import java.util.List;
import java.util.OptionalDouble;
import org.facts.solver.Bottleneck;
import org.facts.solver.Solution;

/**
 * An answer that has passed the AC verifier. Its angles, generation, loads and settings are those
 * in AC, and a line's flow is the real power that enters it at its first bus.
 *
 * <p>It is a local optimum at best, so its status is {@code FEASIBLE}, or {@code UNKNOWN} where no
 * feasible point was found.
 */
public interface AcSolution extends Solution {
  /** The AC data that were solved. */
  AcData data();

  /** One state for each of the network's buses, in order; empty without an answer. */
  List<AcBusState> acBuses();

  /** One state for each of the network's lines, in order; empty without an answer. */
  List<AcLineState> acLines();

  /** One state for each of the network's links, in order; empty without an answer. */
  List<AcLinkState> acLinks();

  /**
   * What limits the supply, by falling {@link AcLimit#worthOfOnePercent()}. It is empty where all
   * demand is served, and where the solve was stopped short of an optimum.
   */
  List<AcLimit> limits();

  /**
   * Where no feasible point was found, the limits that are furthest out, the worst first. Beside an
   * answer, they are those of the lesser islands that had to be de-energised.
   */
  List<AcViolation> violations();

  /** Generation less supply, in MW: what lines and shunts consume. Empty without an answer. */
  default OptionalDouble losses() {
    return status().hasAnswer()
        ? OptionalDouble.of(buses().stream().mapToDouble(b -> b.generation() - b.load()).sum())
        : OptionalDouble.empty();
  }

  /** Empty: the DC bound does not hold in AC. */
  @Override
  default OptionalDouble bound() {
    return OptionalDouble.empty();
  }

  /** Empty, as there is no bound. */
  @Override
  default OptionalDouble gap() {
    return OptionalDouble.empty();
  }

  /** Empty: see {@link #limits()}. */
  @Override
  default List<Bottleneck> bottlenecks() {
    return List.of();
  }

  /** The MVA at the fuller end of a line as a fraction of its rating; 0 where that is 0 or ∞. */
  @Override
  default double loading(int line) {
    double rating = network().lines().get(line).capacity();
    return rating == 0 ? 0 : acLines().get(line).apparent() / rating;
  }

  /** Whether a line is within 0.01% of its rating. */
  @Override
  default boolean isCongested(int line) {
    return loading(line) >= 1 - 1e-4;
  }

  /** As in DC, but 0 within 0.01% of the demand or 1 kW, which an interior point may leave. */
  @Override
  default double unserved(int bus) {
    double lack = Solution.super.unserved(bus);
    double rounding = Math.max(1e-3, 1e-4 * network().buses().get(bus).demand());
    return Double.isFinite(lack) && lack <= rounding ? 0 : lack;
  }
}
