package org.facts.dsl.ui.worker;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Susceptance;

/** Solves a triangle, which loads the classes and the native library that small solves need. */
public record WarmUpTask() implements Task<Void, Solution> {
  @Override
  public Solution run(Consumer<Void> progress, BooleanSupplier cancelled) {
    Network triangle =
        Network.builder()
            .bus("g", 10, 0)
            .bus("b", 0, 0)
            .bus("l", 0, 10)
            .line("g", "l", 1, Susceptance.fixed(1))
            .line("g", "b", 5, Susceptance.range(1, 2))
            .line("b", "l", 5, Susceptance.fixed(1))
            .build();
    return Solver.solve(triangle, Problem.MFF, SolveOptions.defaults());
  }
}
