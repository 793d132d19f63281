package org.facts.tests.bench;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.facts.solver.Engine;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.io.InvalidInputException;

/** MFF of stressed case30 with ten draws of devices, solved again and again in one process. */
public final class SmallBenchmark {
  private static final int DRAWS = 10;
  private static final int REPEATS = 20;

  private SmallBenchmark() {}

  /** Prints the median and the worst time of the last round, for each engine. */
  public static void main(String[] args) throws InvalidInputException {
    for (Engine engine : List.of(Engine.AUTO, Engine.HIGHS)) {
      List<Double> millis = new ArrayList<>();
      for (int seed = 1; seed <= DRAWS; seed++) {
        Network network = Grids.read("case30:" + seed);
        Solution last =
            IntStream.range(0, REPEATS)
                .mapToObj(
                    i ->
                        Solver.solve(
                            network, Problem.MFF, SolveOptions.defaults().withEngine(engine)))
                .toList()
                .get(REPEATS - 1);
        millis.add(last.status() == Status.OPTIMAL ? 1000 * last.seconds() : POSITIVE_INFINITY);
      }
      System.out.printf(
          Locale.ROOT,
          "%-6s optimal in %.1f ms (median), %.1f ms (worst)%n",
          engine.id(),
          Median.of(millis),
          Collections.max(millis));
    }
  }
}
