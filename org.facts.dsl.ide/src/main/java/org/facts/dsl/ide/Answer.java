package org.facts.dsl.ide;

import java.util.Optional;
import org.facts.report.Summary;
import org.facts.solver.Solution;

/** The solution of a {@link Question}, and where it sets devices, the MPF to compare it with. */
public record Answer(Solution solution, Optional<Solution> mpf) {
  /** Such as "supply 5 MW of 30 · +25% over MPF · gap 0% · highs". */
  public String summary() {
    return Summary.of(solution, mpf.stream().toList()).headline();
  }

  /** What the status means, and without an answer what to do about it. */
  public String explanation() {
    return Summary.of(solution, mpf.stream().toList()).explanation();
  }
}
