package org.facts.cli;

import java.time.Duration;
import java.util.Optional;
import org.facts.runner.SolverSettings;
import org.facts.solver.Engine;
import org.facts.solver.Method;
import org.facts.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how hard to solve, and with what. */
final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "ENGINE",
      description = "auto (the default), interior, highs or lp_solve.")
  private Engine engine = Engine.AUTO;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Values.Seconds.class,
      description =
          "Wall-clock time after which the best answer stands (60): for the whole command,"
              + " but for each solve of a study.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      converter = Values.Fraction.class,
      description = "Stop once (bound - value) / value is this small (0.0001).")
  private @Nullable Double gap;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Values.Positive.class,
      description = "The most threads to use (all cores).")
  private @Nullable Integer threads;

  /** What these options and a command's --method set. */
  SolverSettings settings(@Nullable Method method) {
    Integer most = threads == null ? null : Math.min(threads, mostThreads());
    return new SolverSettings(engine, method, timeLimit, gap, most);
  }

  /** The time that all requests share: --time-limit, or the default where no statement has one. */
  Optional<Duration> sharedLimit(boolean withoutStatements) {
    return Optional.ofNullable(timeLimit)
        .or(
            () ->
                Optional.of(SolveOptions.defaults().timeLimit()).filter(any -> withoutStatements));
  }

  /** Threads beyond a few for each core only cost memory. */
  private static int mostThreads() {
    return 4 * Runtime.getRuntime().availableProcessors();
  }
}
