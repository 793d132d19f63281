package org.facts.report.internal.state;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecureSolution;

/** The outages of a secure answer. */
public final class Outages {
  private Outages() {}

  /** Those that bind come first, and then those of the lines that carry the most. */
  public static List<Outage> ranked(SecureSolution solution) {
    return solution.outages().stream()
        .sorted(
            Comparator.comparing(Outage::binds)
                .thenComparingDouble(it -> Math.abs(solution.lines().get(it.line()).flow()))
                .reversed())
        .toList();
  }

  /**
   * The lines that are at their emergency capacity or their angle limit after an outage. Those that
   * are at a limit in the intact grid too say little about it, and come last.
   */
  public static List<Integer> limited(SecureSolution solution, Outage outage) {
    return Stream.concat(outage.congested().stream(), outage.atAngleLimit().stream())
        .distinct()
        .sorted(
            Comparator.comparing(
                line -> solution.isCongested(line) || States.isAtAngleLimit(solution, line)))
        .toList();
  }
}
