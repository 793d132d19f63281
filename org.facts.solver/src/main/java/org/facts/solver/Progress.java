package org.facts.solver;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.facts.internal.SerialDouble;

/**
 * The state of a running solve.
 *
 * @param seconds since it started
 * @param supply that of the best verified answer so far, in MW
 * @param bound the best proven bound on the value so far; infinite until there is one
 * @param value that of the same answer: see {@link Solution#value()}
 */
public record Progress(double seconds, OptionalDouble supply, double bound, OptionalDouble value)
    implements Serializable {
  /** The state on a network without priorities, where the value is the supply. */
  public Progress(double seconds, OptionalDouble supply, double bound) {
    this(seconds, supply, bound, supply);
  }

  /** (bound − value) / value; empty until there is an answer. */
  public OptionalDouble gap() {
    return value.isPresent()
        ? OptionalDouble.of(gap(value.getAsDouble(), bound))
        : OptionalDouble.empty();
  }

  static double gap(double value, double bound) {
    return bound <= value ? 0 : (bound - value) / value;
  }

  private Object writeReplace() {
    return new Serial(seconds, SerialDouble.of(supply), bound, SerialDouble.of(value));
  }

  private record Serial(double seconds, double supply, double bound, double value)
      implements Serializable {
    private Object readResolve() {
      return new Progress(seconds, SerialDouble.read(supply), bound, SerialDouble.read(value));
    }
  }
}
