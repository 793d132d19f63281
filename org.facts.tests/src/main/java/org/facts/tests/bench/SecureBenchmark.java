package org.facts.tests.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.facts.matpower.MatpowerCase;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Planner;
import org.facts.solver.security.SecureSolution;
import org.facts.solver.security.Security;
import org.facts.solver.security.SecurityComparison;

/**
 * Secures stressed case2736sp against every meshed line: without devices, with the ten of ±30% that
 * placement chooses, and as poland-30-30. It fails if a solve takes over 60 s, if MPF is not proven
 * optimal, or if the devices gain nothing.
 */
public final class SecureBenchmark {
  private static final double MOST_SECONDS = 60;

  private SecureBenchmark() {}

  /** Prints a row for each solve. */
  public static void main(String[] args) throws InvalidInputException {
    Path file = Path.of(System.getProperty("fldc.root", "."), "../shared/matpower/case2736sp.m");
    Network stressed = MatpowerCase.read(file, notice -> {}).network().congested(2.375, 2.75);
    Network equipped =
        Planner.place(Placement.anywhere(List.of(stressed), 10, 0.3), SolveOptions.defaults())
            .solutions()
            .get(0)
            .network();

    System.out.println(
        "| Network | Secure, MW | Gap | At rest, MW | Without security, MW | Outages | Binding"
            + " | With switches | Switches | Time |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    boolean met = meetsTarget("No devices", stressed, Problem.MPF);
    met &= meetsTarget("10 placed devices", equipped, Problem.MFF);
    met &= meetsTarget("poland-30-30", Grids.read("poland-30-30"), Problem.MFF);
    if (!met) {
      System.out.println("MISSED: within 60 s, MPF must be proven and the devices must gain");
      System.exit(1);
    }
  }

  private static boolean meetsTarget(String name, Network network, Problem problem) {
    SecurityComparison found = Security.solve(network, problem, SolveOptions.defaults());
    SecureSolution secure = found.secure();
    double supply = secure.supply().orElse(Double.NaN);
    double atRest = found.atRest().supply().orElse(Double.NaN);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f%% | %.2f | %.2f | %d | %d | %d | %d | %.1f s |%n",
        name,
        supply,
        100 * secure.gap().orElse(Double.NaN),
        atRest,
        found.unsecured().supply().orElse(Double.NaN),
        secure.checked().size(),
        secure.binding().size(),
        secure.outages().stream().filter(outage -> !outage.settings().isEmpty()).count(),
        secure.outages().stream().mapToInt(outage -> outage.settings().size()).sum(),
        secure.seconds());
    return secure.seconds() <= MOST_SECONDS
        && found.atRest().status() == Status.OPTIMAL
        && (!problem.setsDevices() || supply > atRest);
  }
}
