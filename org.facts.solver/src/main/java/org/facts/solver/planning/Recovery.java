package org.facts.solver.planning;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.facts.solver.Ending;
import org.facts.solver.Progress;
import org.facts.solver.Solution;
import org.facts.solver.Status;

/**
 * The answer to a {@link Damage}. Step 0 is the damaged network, and step k has the first k
 * repairs.
 *
 * @param order the names of all the lost lines and links, in the order of their repair
 * @param solutions MFF at each step, from step 0 on. Each has the network of its step, and a bound
 *     that holds for that network
 * @param atRest MPF at each of the same steps
 * @param status that of the {@linkplain #sum() sum}. It is infeasible if every order has a step
 *     without a feasible flow, and unknown if this order has a step without an answer
 * @param bound a proven limit on the sum of any order: ∞ if there is none, −∞ where infeasible
 * @param seconds the wall-clock time of the search
 */
public record Recovery(
    List<String> order,
    List<Solution> solutions,
    List<Solution> atRest,
    Status status,
    Ending ending,
    double bound,
    double seconds)
    implements Serializable {
  /**
   * A bus whose demand is not met in the damaged network.
   *
   * @param bus its index
   * @param servedAgain the step from which on all of its demand is met; empty if it is still short
   *     after the last repair
   */
  public record ShedBus(int bus, OptionalInt servedAgain) {}

  /** Copies the lists. */
  public Recovery {
    order = List.copyOf(order);
    solutions = List.copyOf(solutions);
    atRest = List.copyOf(atRest);
  }

  /** The sum of the values after each repair, so without step 0; empty if a step has none. */
  public OptionalDouble sum() {
    return sumOf(solutions);
  }

  /** The same in this order with every device at rest. */
  public OptionalDouble sumAtRest() {
    return sumOf(atRest);
  }

  /** (bound − sum) / sum; empty without an answer. */
  public OptionalDouble gap() {
    return status.hasAnswer() ? new Progress(0, sum(), bound).gap() : OptionalDouble.empty();
  }

  /** The buses with a finite demand that step 0 does not meet, in the network's order. */
  public List<ShedBus> shedBuses() {
    Solution damaged = solutions.get(0);
    return IntStream.range(0, damaged.buses().size())
        .filter(bus -> damaged.unserved(bus) > 0 && Double.isFinite(damaged.unserved(bus)))
        .mapToObj(bus -> new ShedBus(bus, servedAgain(bus)))
        .toList();
  }

  private OptionalInt servedAgain(int bus) {
    int step = solutions.size();
    while (solutions.get(step - 1).status().hasAnswer()
        && solutions.get(step - 1).unserved(bus) == 0) {
      step--;
    }
    return step < solutions.size() ? OptionalInt.of(step) : OptionalInt.empty();
  }

  private static OptionalDouble sumOf(List<Solution> steps) {
    List<OptionalDouble> values = steps.stream().skip(1).map(Solution::value).toList();
    return values.stream().allMatch(OptionalDouble::isPresent)
        ? OptionalDouble.of(values.stream().mapToDouble(OptionalDouble::getAsDouble).sum())
        : OptionalDouble.empty();
  }
}
