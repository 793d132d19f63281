package org.facts.dsl;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.solver.Method;
import org.facts.solver.SolveOptions;
import org.facts.solver.scenario.Scenario;

/**
 * The {@code in}, {@code limit}, {@code gap} and {@code method} of a solve or a study.
 *
 * @param scenario {@link Scenario#NONE} where none is named
 * @param timeLimit in a study, that of each run
 * @param gap a fraction
 * @param method how MFF is solved
 */
public record Conditions(
    Scenario scenario, Optional<Duration> timeLimit, OptionalDouble gap, Optional<Method> method) {
  /** These defaults, with what the statement sets in their place. */
  public SolveOptions over(SolveOptions defaults) {
    SolveOptions options = timeLimit.map(defaults::withTimeLimit).orElse(defaults);
    options = method.map(options::withMethod).orElse(options);
    return gap.isPresent() ? options.withGap(gap.getAsDouble()) : options;
  }
}
