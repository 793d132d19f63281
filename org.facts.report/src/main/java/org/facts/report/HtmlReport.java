package org.facts.report;

import java.util.List;
import java.util.Optional;
import org.facts.report.internal.result.SolvePage;
import org.facts.solver.Solution;
import org.facts.solver.study.StudyResult;

/**
 * One self-contained page, readable offline. In each method {@code source} says where the network
 * came from, such as the name of its file. It is the page's title if the network has no name.
 */
public final class HtmlReport {
  private HtmlReport() {}

  /** The results of a solve, each on its own tab. */
  public static String of(String source, List<Result> results) {
    return of(Provenance.of(source), results);
  }

  /** As above, with all that is known about the run. */
  public static String of(Provenance provenance, List<Result> results) {
    return SolvePage.of(provenance, results);
  }

  /** A study, finished or not, with a diagram of its network that has no flows. */
  public static String of(String source, StudyResult study) {
    return of(Provenance.of(source), study);
  }

  /** As above, with all that is known about the run. */
  public static String of(Provenance provenance, StudyResult study) {
    return StudyPage.of(provenance, study, Optional.empty());
  }

  /**
   * A study whose diagram shows the flows and the bottlenecks of a solution.
   *
   * @throws IllegalArgumentException unless that is a solution of the study's network
   */
  public static String of(String source, StudyResult study, Solution solution) {
    return of(Provenance.of(source), study, solution);
  }

  /** As above, with all that is known about the run. */
  public static String of(Provenance provenance, StudyResult study, Solution solution) {
    if (!solution.network().equals(study.network())) {
      throw new IllegalArgumentException("The solution is not of the study's network");
    }
    return StudyPage.of(provenance, study, Optional.of(solution));
  }
}
