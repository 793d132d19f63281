package org.facts.solver.study;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.facts.internal.SerialDouble;
import org.facts.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * The result of one run. Supplies are in MW: infinite where unbounded, and empty without an answer.
 *
 * @param run what was solved
 * @param mpf the supply with the devices at rest
 * @param mff the best verified supply with the devices set; empty in a study of MPF alone
 * @param bound a proven limit on {@code mffValue}, or on {@code mpfValue} in a study of MPF alone
 * @param status of that same problem; {@link Status#UNKNOWN} after a failure
 * @param seconds the wall-clock time of the whole run
 * @param trials in a devices study, one for each {@link Approach}, in order; otherwise none
 * @param failure why a solve of the run failed
 * @param mpfValue the load of {@code mpf}, weighted by priority
 * @param mffValue the load of {@code mff}, weighted by priority
 */
public record Row(
    Run run,
    OptionalDouble mpf,
    OptionalDouble mff,
    OptionalDouble bound,
    Status status,
    double seconds,
    List<Trial> trials,
    Optional<String> failure,
    OptionalDouble mpfValue,
    OptionalDouble mffValue)
    implements Serializable {
  /** A relative difference below this is the engines' rounding. */
  static final double ROUNDING = 1e-9;

  /** Copies the trials. */
  public Row {
    trials = List.copyOf(trials);
  }

  /** A row of a network without priorities, where the values are the supplies. */
  public Row(
      Run run,
      OptionalDouble mpf,
      OptionalDouble mff,
      OptionalDouble bound,
      Status status,
      double seconds,
      List<Trial> trials,
      Optional<String> failure) {
    this(run, mpf, mff, bound, status, seconds, trials, failure, mpf, mff);
  }

  /** The three ways to solve MFF that the paper's Table II compares. */
  public enum Approach {
    /** Model 1 alone. */
    MIP,
    /** The iterative method from three starts. */
    IM,
    /** Model 1, started from the iterative method's answer. */
    IM_MIP;

    /** The name of its column in results.csv. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What one approach reached, weighted by any priorities, and in how many seconds. */
  public record Trial(
      Approach approach, OptionalDouble supply, OptionalDouble bound, double seconds)
      implements Serializable {
    private Object writeReplace() {
      return new SerialTrial(approach, SerialDouble.of(supply), SerialDouble.of(bound), seconds);
    }
  }

  /** {@code mff} where there is one, otherwise {@code mpf}. */
  public OptionalDouble supply() {
    return mff.isPresent() ? mff : mpf;
  }

  /** {@code mffValue} where there is one, otherwise {@code mpfValue}. */
  public OptionalDouble value() {
    return mffValue.isPresent() ? mffValue : mpfValue;
  }

  /** (mffValue − mpfValue) / mpfValue; empty unless both are finite and that is defined. */
  public OptionalDouble gain() {
    return excess(mffValue, mpfValue);
  }

  /** (bound − value) / value; empty unless both are finite and that is defined. */
  public OptionalDouble gap() {
    return excess(bound, value());
  }

  private static OptionalDouble excess(OptionalDouble high, OptionalDouble low) {
    double difference = high.orElse(Double.NaN) - low.orElse(Double.NaN);
    double ratio = difference <= 0 ? 0 : difference / low.orElse(Double.NaN);
    ratio = ratio < ROUNDING ? 0 : ratio;
    return Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
  }

  private Object writeReplace() {
    List<Double> megawatts =
        Stream.of(mpf, mff, bound, mpfValue, mffValue).map(SerialDouble::of).toList();
    return new Serial(run, megawatts, status, seconds, trials, failure.orElse(null));
  }

  private record Serial(
      Run run,
      List<Double> megawatts,
      Status status,
      double seconds,
      List<Trial> trials,
      @Nullable String failure)
      implements Serializable {
    private Object readResolve() {
      List<OptionalDouble> read = megawatts.stream().map(SerialDouble::read).toList();
      return new Row(
          run,
          read.get(0),
          read.get(1),
          read.get(2),
          status,
          seconds,
          trials,
          Optional.ofNullable(failure),
          read.get(3),
          read.get(4));
    }
  }

  private record SerialTrial(Approach approach, double supply, double bound, double seconds)
      implements Serializable {
    private Object readResolve() {
      return new Trial(approach, SerialDouble.read(supply), SerialDouble.read(bound), seconds);
    }
  }
}
