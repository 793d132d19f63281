package org.facts.tests.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.facts.solver.Engine;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.io.InvalidInputException;

/**
 * Resident memory over 10,000 solves on each engine, a tenth of them cancelled and one in fifty a
 * MIP. Run it with a fixed, touched heap, so that only native memory can move.
 */
public final class MemoryBenchmark {
  private static final int SOLVES = 10_000;
  private static final int SAMPLES = 10;

  private MemoryBenchmark() {}

  /** Prints the memory after every thousand solves, and the ratio of the last to the second. */
  public static void main(String[] args) throws InvalidInputException {
    Network network = Grids.read("case5:1");
    for (Engine engine : List.of(Engine.HIGHS, Engine.LP_SOLVE)) {
      List<Double> megabytes = new ArrayList<>();
      for (int solve = 1; solve <= SOLVES; solve++) {
        AtomicInteger polls = new AtomicInteger(solve % 10 == 1 ? 5 : Integer.MAX_VALUE);
        SolveOptions options =
            SolveOptions.defaults()
                .withEngine(engine)
                .withMethod(solve % 50 == 0 ? Method.MODEL1 : Method.TIGHT);
        Solver.solve(
            network, Problem.MFF, options.withCancellation(() -> polls.decrementAndGet() < 0));
        if (solve % (SOLVES / SAMPLES) == 0) {
          megabytes.add(ProcessMemory.current());
        }
      }
      System.out.printf(
          Locale.ROOT,
          "%-9s MB %s, ratio %.3f%n",
          engine.id(),
          megabytes.stream().map(Math::round).toList(),
          megabytes.get(SAMPLES - 1) / megabytes.get(1));
    }
  }
}
