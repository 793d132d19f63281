package org.facts.tests.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.facts.matpower.MatpowerCase;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Step;

/**
 * Places devices of ±30% on a stressed grid, beside {@link GreedyPlacement} and beside devices on
 * every line. It fails if the planner takes 60 s or more, or supplies less than the greedy choice.
 *
 * <p>Arguments: the MATPOWER case (case2736sp) and the number of devices (10).
 */
public final class PlacementBenchmark {
  private static final double RANGE = 0.3;
  private static final double MOST_SECONDS = 60;

  private PlacementBenchmark() {}

  /** Prints the steps and the comparison. */
  public static void main(String[] args) throws InvalidInputException {
    Path file =
        args.length > 0
            ? Path.of(args[0])
            : Path.of(System.getProperty("fldc.root", "."), "../shared/matpower/case2736sp.m");
    int devices = args.length > 1 ? Integer.parseInt(args[1]) : 10;
    Network network = MatpowerCase.read(file, notice -> {}).network().congested(2.375, 2.75);
    Placement placement = Placement.anywhere(List.of(network), devices, RANGE);

    Plan plan = Planner.place(placement, SolveOptions.defaults());
    Network equipped =
        network.withLines(
            network.lines().stream()
                .map(line -> line.withSusceptance(line.susceptance().widened(RANGE)))
                .toList());
    long start = System.nanoTime();
    List<Double> greedy = GreedyPlacement.supplies(equipped, devices);
    double greedySeconds = (System.nanoTime() - start) / 1e9;
    Solution everywhere =
        Solver.solve(
            equipped,
            Problem.MFF,
            SolveOptions.defaults().withMethod(Method.FAST).withoutBottlenecks());

    print("| Devices | Planner, MW | Bound, MW | Greedy, MW |%n|--:|--:|--:|--:|");
    for (Step step : plan.steps()) {
      print(
          "| %d | %.2f | %.2f | %.2f |",
          step.count(),
          step.supply().orElseThrow(),
          step.bound().orElseThrow(),
          greedy.get(step.count()));
    }
    double none = plan.steps().get(0).supply().orElseThrow();
    double gain = plan.best().supply().orElseThrow() - none;
    double greedyGain = greedy.get(devices) - none;
    double reached = everywhere.supply().orElseThrow() - none;
    double possible = everywhere.bound().orElseThrow() - none;
    print(
        "%nPlanner: +%.2f MW in %.1f s, gap %.2f%%",
        gain, plan.seconds(), 100 * plan.best().gap().orElseThrow());
    print("Greedy: +%.2f MW in %.1f s", greedyGain, greedySeconds);
    print("A device on every line: +%.2f MW found, at most +%.2f MW", reached, possible);
    print(
        "%d devices recover %.1f%% of the gain found, and at least %.1f%% of any possible",
        plan.best().lines().size(), 100 * gain / reached, 100 * gain / possible);
    if (plan.seconds() >= MOST_SECONDS || gain < greedyGain - 1e-6 * none) {
      print("MISSED: the planner must take under %.0f s and match the greedy choice", MOST_SECONDS);
      System.exit(1);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
