package org.facts.dsl.ui.worker;

import java.time.Duration;
import org.facts.solver.Engine;
import org.facts.solver.SolveOptions;

/** The part of {@link SolveOptions} that the user's preferences set, as plain data. */
public record Settings(Engine engine, Duration timeLimit, double gap) {
  /** These settings with a time limit of at most {@code limit}. */
  public Settings within(Duration limit) {
    return timeLimit.compareTo(limit) <= 0 ? this : new Settings(engine, limit, gap);
  }

  SolveOptions applyTo(SolveOptions options) {
    return options.withEngine(engine).withTimeLimit(timeLimit).withGap(gap);
  }
}
