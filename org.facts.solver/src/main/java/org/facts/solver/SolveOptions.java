package org.facts.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The immutable settings of a solve. */
public final class SolveOptions {
  private static final SolveOptions DEFAULTS = new SolveOptions(new Values());

  private final Values values;

  private SolveOptions(Values values) {
    this.values = values;
  }

  /** The automatic engine, the tight method, 60 s, a gap of 0.0001 and every core. */
  public static SolveOptions defaults() {
    return DEFAULTS;
  }

  /** These options with another engine. */
  public SolveOptions withEngine(Engine engine) {
    return with(copy -> copy.engine = engine);
  }

  /** These options with another method for MFF. */
  public SolveOptions withMethod(Method method) {
    return with(copy -> copy.method = method);
  }

  /**
   * These options with another limit on the wall-clock time, after which the best answer stands.
   */
  public SolveOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new IllegalArgumentException("The time limit must be 0 or more");
    }
    return with(copy -> copy.timeLimit = timeLimit);
  }

  /** These options with another (bound − supply) / supply at which an answer counts as optimal. */
  public SolveOptions withGap(double gap) {
    if (!(gap >= 0 && Double.isFinite(gap))) {
      throw new IllegalArgumentException("The gap must be finite and 0 or more");
    }
    return with(copy -> copy.gap = gap);
  }

  /** These options with another limit on the number of threads. */
  public SolveOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("There must be at least 1 thread");
    }
    return with(copy -> copy.threads = threads);
  }

  /** These options with a listener for each better supply or bound. Any solving thread calls it. */
  public SolveOptions withProgress(Consumer<Progress> progress) {
    return with(copy -> copy.progress = progress);
  }

  /** These options with a flag that any solving thread polls. Once true, the best answer stands. */
  public SolveOptions withCancellation(BooleanSupplier cancellation) {
    return with(copy -> copy.cancellation = cancellation);
  }

  /** These options with a basis to start from. */
  public SolveOptions withWarmStart(WarmStart warmStart) {
    return with(copy -> copy.warmStart = Optional.of(warmStart));
  }

  /** These options without {@link Solution#bottlenecks()}, which cost one short LP each. */
  public SolveOptions withoutBottlenecks() {
    return with(copy -> copy.explains = false);
  }

  /** See {@link #withoutBottlenecks}. */
  public boolean explains() {
    return values.explains;
  }

  /** See {@link #withEngine}. */
  public Engine engine() {
    return values.engine;
  }

  /** See {@link #withMethod}. */
  public Method method() {
    return values.method;
  }

  /** See {@link #withTimeLimit}. */
  public Duration timeLimit() {
    return values.timeLimit;
  }

  /** See {@link #withGap}. */
  public double gap() {
    return values.gap;
  }

  /** See {@link #withThreads}. */
  public int threads() {
    return values.threads;
  }

  /** See {@link #withProgress}. */
  public Consumer<Progress> progress() {
    return values.progress;
  }

  /** See {@link #withCancellation}. */
  public BooleanSupplier cancellation() {
    return values.cancellation;
  }

  /** See {@link #withWarmStart}. */
  public Optional<WarmStart> warmStart() {
    return values.warmStart;
  }

  private SolveOptions with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new SolveOptions(copy);
  }

  /** Never changed once a {@code SolveOptions} holds it. */
  private static final class Values {
    Engine engine = Engine.AUTO;
    Method method = Method.TIGHT;
    Duration timeLimit = Duration.ofSeconds(60);
    double gap = 1e-4;
    int threads = Runtime.getRuntime().availableProcessors();
    Consumer<Progress> progress = ignored -> {};
    BooleanSupplier cancellation = () -> false;
    Optional<WarmStart> warmStart = Optional.empty();
    boolean explains = true;

    Values copy() {
      Values copy = new Values();
      copy.engine = engine;
      copy.method = method;
      copy.timeLimit = timeLimit;
      copy.gap = gap;
      copy.threads = threads;
      copy.progress = progress;
      copy.cancellation = cancellation;
      copy.warmStart = warmStart;
      copy.explains = explains;
      return copy;
    }
  }
}
