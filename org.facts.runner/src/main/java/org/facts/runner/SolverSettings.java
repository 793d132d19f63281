package org.facts.runner;

import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.facts.dsl.Conditions;
import org.facts.internal.request.Variant;
import org.facts.solver.Engine;
import org.facts.solver.Method;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * The {@link SolveOptions} that one source sets; null for those that it does not set. The command
 * line wins over a statement, and a statement over an editor's preferences.
 */
public record SolverSettings(
    @Nullable Engine engine,
    @Nullable Method method,
    @Nullable Duration timeLimit,
    @Nullable Double gap,
    @Nullable Integer threads)
    implements Serializable {
  /** Sets nothing. */
  public static final SolverSettings NONE = new SolverSettings(null, null, null, null, null);

  /** What a statement sets. */
  static SolverSettings of(Conditions stated) {
    Double gap = stated.gap().isPresent() ? stated.gap().getAsDouble() : null;
    return new SolverSettings(
        null, stated.method().orElse(null), stated.timeLimit().orElse(null), gap, null);
  }

  /** These settings, and those of {@code weaker} where these are silent. */
  public SolverSettings over(SolverSettings weaker) {
    return new SolverSettings(
        engine == null ? weaker.engine : engine,
        method == null ? weaker.method : method,
        timeLimit == null ? weaker.timeLimit : timeLimit,
        gap == null ? weaker.gap : gap,
        threads == null ? weaker.threads : threads);
  }

  /** These settings, and the defaults where these are silent. */
  public SolveOptions over(SolveOptions defaults) {
    return defaults
        .withEngine(engine == null ? defaults.engine() : engine)
        .withMethod(method == null ? defaults.method() : method)
        .withTimeLimit(timeLimit == null ? defaults.timeLimit() : timeLimit)
        .withGap(gap == null ? defaults.gap() : gap)
        .withThreads(threads == null ? defaults.threads() : threads);
  }

  /** These settings with a time limit of at most {@code limit}. */
  public SolverSettings within(Duration limit) {
    return timeLimit != null && timeLimit.compareTo(limit) <= 0
        ? this
        : new SolverSettings(engine, method, limit, gap, threads);
  }

  /** Refuses a problem or a method that does not go with a variant. */
  void requireFit(Variant variant, Problem problem) {
    UnaryOperator<String> spelling = word -> variant == Variant.REPAIR ? word : "--" + word;
    Optional<String> objection =
        variant
            .objection(problem, spelling)
            .or(() -> Optional.ofNullable(method).flatMap(it -> variant.objection(it, spelling)));
    if (objection.isPresent()) {
      throw new InvalidRequestException(objection.get());
    }
  }

  /** Refuses the methods that can only set devices. */
  void requireChoiceOfLines() {
    if (method == Method.MODEL1 || method == Method.MODEL1_IM) {
      throw new InvalidRequestException(
          "The paper's Model 1 chooses no lines. Use --method tight or fast.");
    }
  }
}
