package org.facts.dsl.ui.worker;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.facts.dsl.ide.Question;
import org.facts.solver.Method;
import org.facts.solver.ModelFormat;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;

/** Writes out the model of a question. */
public record CompileTask(Question question, ModelFormat format) implements Task<Void, String> {
  @Override
  public String run(Consumer<Void> progress, BooleanSupplier cancelled) {
    Method method = question.conditions().over(SolveOptions.defaults()).method();
    return Solver.compile(question.network(), question.problem(), method, format);
  }
}
