package org.facts.solver.planning;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.facts.internal.SerialDouble;
import org.facts.solver.Progress;
import org.facts.solver.Status;

/**
 * The best choice found of at most so many lines. It need not contain the choice of one line fewer.
 *
 * @param count the most lines that may be chosen
 * @param lines the indices of the chosen lines, in rising order
 * @param supply the verified mean supply, in MW: infinite where unbounded, empty without an answer
 * @param bound a proven limit on the value of any such choice; empty where none is feasible
 * @param value what is maximised: the supply with each load weighted by its priority
 */
public record Step(
    int count,
    List<Integer> lines,
    Status status,
    OptionalDouble supply,
    OptionalDouble bound,
    OptionalDouble value)
    implements Serializable {
  /** Copies the indices. */
  public Step {
    lines = List.copyOf(lines);
  }

  /** A step in a network without priorities, where the value is the supply. */
  public Step(
      int count, List<Integer> lines, Status status, OptionalDouble supply, OptionalDouble bound) {
    this(count, lines, status, supply, bound, supply);
  }

  /** (bound − value) / value; empty without an answer. */
  public OptionalDouble gap() {
    return status.hasAnswer()
        ? new Progress(0, value, bound.orElseThrow()).gap()
        : OptionalDouble.empty();
  }

  /**
   * The value that this has beyond another step, which without priorities is in MW; empty unless
   * both have an answer.
   */
  public OptionalDouble gainOver(Step other) {
    return status.hasAnswer() && other.status.hasAnswer()
        ? OptionalDouble.of(value.orElseThrow() - other.value.orElseThrow())
        : OptionalDouble.empty();
  }

  private Object writeReplace() {
    return new Serial(
        count,
        lines,
        status,
        SerialDouble.of(supply),
        SerialDouble.of(bound),
        SerialDouble.of(value));
  }

  private record Serial(
      int count, List<Integer> lines, Status status, double supply, double bound, double value)
      implements Serializable {
    private Object readResolve() {
      return new Step(
          count,
          lines,
          status,
          SerialDouble.read(supply),
          SerialDouble.read(bound),
          SerialDouble.read(value));
    }
  }
}
