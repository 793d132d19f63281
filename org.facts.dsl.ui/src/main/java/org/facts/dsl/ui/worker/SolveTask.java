package org.facts.dsl.ui.worker;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.facts.dsl.ide.Answer;
import org.facts.dsl.ide.Question;
import org.facts.solver.Progress;
import org.facts.solver.SolveOptions;

/** Answers a question. */
public record SolveTask(Question question, Settings settings) implements Task<Progress, Answer> {
  @Override
  public Answer run(Consumer<Progress> progress, BooleanSupplier cancelled) {
    return question.solve(
        settings
            .applyTo(SolveOptions.defaults())
            .withProgress(progress)
            .withCancellation(cancelled));
  }
}
