package org.facts.tests.bench;

import static org.facts.tests.bench.PlacementBenchmark.print;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.facts.matpower.MatpowerCase;
import org.facts.solver.Network;
import org.facts.solver.SolveOptions;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.planning.Damage;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Recovery;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;

/**
 * Orders the repair of 100 random lines of stressed case2736sp, beside {@link SimpleRepairs}, and
 * then of poland-30-30, which has devices. It fails if the planner takes 60 s or more, or does
 * worse than repairing the best single line each time.
 *
 * <p>Argument: the seed of the draw (1).
 */
public final class RepairBenchmark {
  private static final int LOST = 100;
  private static final double MOST_SECONDS = 60;

  private RepairBenchmark() {}

  /** Prints the comparison. */
  public static void main(String[] args) throws InvalidInputException {
    long seed = args.length > 0 ? Long.parseLong(args[0]) : 1;
    Scenario storm = Scenario.of(new Change.RemoveRandom(new Amount.Count(LOST), seed));
    Path file = Path.of(System.getProperty("fldc.root", "."), "../shared/matpower/case2736sp.m");
    Network intact = MatpowerCase.read(file, notice -> {}).network().congested(2.375, 2.75);
    Damage damage = Damage.between(intact, storm.apply(intact));
    Recovery recovery = Planner.repair(damage, SolveOptions.defaults());

    double damaged = recovery.solutions().get(0).supply().orElseThrow();
    print(
        "The supply is %.2f MW with %d lines lost, and %.2f MW with all repaired%n",
        damaged, LOST, recovery.solutions().get(LOST).supply().orElseThrow());
    print("| Order | Sum, MW | Mean gain over no repair, MW | Seconds |%n|---|--:|--:|--:|");
    double sum = recovery.sum().orElseThrow();
    printRow("FLDC", sum, damaged, recovery.seconds());
    List<Integer> lost =
        IntStream.range(0, intact.lines().size())
            .filter(line -> damage.lost().contains(intact.lines().get(line).name()))
            .boxed()
            .toList();
    double greedy;
    try (SimpleRepairs simple = new SimpleRepairs(intact, lost)) {
      greedy = timed("The best single line each time", simple::bestSingleLine, damaged);
      double largest = timed("Largest capacity first", simple::largestCapacityFirst, damaged);
      print(
          "%nFLDC's gap is %.2f%%. It serves %.2f MW a step more than largest capacity first",
          100 * recovery.gap().orElseThrow(), (sum - largest) / LOST);
    }

    Network equipped = Grids.read("poland-30-30");
    Recovery set =
        Planner.repair(Damage.between(equipped, storm.apply(equipped)), SolveOptions.defaults());
    print(
        "poland-30-30: %.2f MW a step with the devices set, %.2f MW at rest, gap %.2f%%, %.1f s",
        set.sum().orElseThrow() / LOST,
        set.sumAtRest().orElseThrow() / LOST,
        100 * set.gap().orElseThrow(),
        set.seconds());
    if (Math.max(recovery.seconds(), set.seconds()) >= MOST_SECONDS || sum < greedy * (1 - 1e-7)) {
      print("MISSED: the planner must take under %.0f s and match the greedy order", MOST_SECONDS);
      System.exit(1);
    }
  }

  private static double timed(String order, DoubleSupplier reference, double damaged) {
    long start = System.nanoTime();
    double sum = reference.getAsDouble();
    printRow(order, sum, damaged, (System.nanoTime() - start) / 1e9);
    return sum;
  }

  private static void printRow(String order, double sum, double damaged, double seconds) {
    print("| %s | %.1f | %.2f | %.1f |", order, sum, sum / LOST - damaged, seconds);
  }
}
