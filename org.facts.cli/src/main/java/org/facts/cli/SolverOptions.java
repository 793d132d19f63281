package org.facts.cli;

import java.time.Duration;
import java.util.Optional;
import org.facts.solver.Engine;
import org.facts.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how hard to solve, and with what. */
final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "ENGINE",
      description = "auto (the default), lp_solve or highs.")
  private Engine engine = Engine.AUTO;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Values.Seconds.class,
      description =
          "Wall-clock time after which the best answer stands (60): for all of 'solve' or"
              + " 'place', and for each solve of a study.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      converter = Values.Fraction.class,
      description = "Stop once (bound - supply) / supply is this small (0.0001).")
  private @Nullable Double gap;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Values.Positive.class,
      description = "The most threads to use (all cores).")
  private @Nullable Integer threads;

  Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** {@code options}, with whatever was given on the command line in their place. */
  SolveOptions override(SolveOptions options) {
    return options
        .withEngine(engine)
        .withTimeLimit(timeLimit().orElse(options.timeLimit()))
        .withGap(gap == null ? options.gap() : gap)
        .withThreads(threads == null ? options.threads() : Math.min(threads, mostThreads()));
  }

  /** Threads beyond a few for each core only cost memory. */
  private static int mostThreads() {
    return 4 * Runtime.getRuntime().availableProcessors();
  }
}
