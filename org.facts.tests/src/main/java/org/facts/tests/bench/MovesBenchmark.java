package org.facts.tests.bench;

import static org.facts.tests.bench.PlacementBenchmark.print;

import java.util.List;
import org.facts.solver.Network;
import org.facts.solver.SolveOptions;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.planning.Moves;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Step;

/**
 * Chooses 10 and 30 moves, beside {@link GreedyPlacement}. It fails if the planner takes 60 s or
 * more, or supplies less than the greedy choice.
 *
 * <p>Argument: a network of {@link Grids} (poland-30-30).
 */
public final class MovesBenchmark {
  private static final List<Integer> COUNTS = List.of(10, 30);
  private static final double MOST_SECONDS = 60;

  private MovesBenchmark() {}

  /** Prints the comparison. */
  public static void main(String[] args) throws InvalidInputException {
    Network network = Grids.read(args.length > 0 ? args[0] : "poland-30-30");
    long start = System.nanoTime();
    List<Double> greedy = GreedyPlacement.supplies(network, COUNTS.get(COUNTS.size() - 1));
    print("Greedy choice took %.1f s%n", (System.nanoTime() - start) / 1e9);

    print("| Moves | Gain, MW | Greedy, MW | Share | All devices, MW | Gap | Seconds |");
    print("|--:|--:|--:|--:|--:|--:|--:|");
    boolean met = true;
    for (int count : COUNTS) {
      Moves moves = Planner.moves(network, count, SolveOptions.defaults());
      Step best = moves.plan().best();
      double none = greedy.get(0);
      print(
          "| %d | %.2f | %.2f | %.1f%% | %.2f | %.2f%% | %.1f |",
          count,
          best.supply().orElseThrow() - none,
          greedy.get(count) - none,
          100 * moves.share(best).orElseThrow(),
          moves.allDevices().supply().orElseThrow() - none,
          100 * best.gap().orElseThrow(),
          moves.plan().seconds());
      met &=
          moves.plan().seconds() < MOST_SECONDS
              && best.supply().orElseThrow() >= greedy.get(count) - 1e-7 * none;
    }
    if (!met) {
      print("MISSED: the planner must take under %.0f s and match the greedy choice", MOST_SECONDS);
      System.exit(1);
    }
  }
}
