package org.facts.solver.planning;

import java.io.Serializable;
import java.util.List;
import org.facts.solver.Solution;

/**
 * The answer to a {@link Placement} or a {@link Switching}, or the choice of a few {@link Moves}.
 *
 * @param best the answer for the number of lines that was allowed. It may use fewer: a line that
 *     gains nothing is left alone
 * @param steps the best answers with at most 0, 1, 2 … lines, up to as many as {@code best} uses
 * @param solutions one for each scenario, of its network with the devices placed or the lines
 *     opened; for moves, of the network itself. With one scenario, its status and bound are those
 *     of {@code best}
 * @param seconds the wall-clock time of the search
 */
public record Plan(
    Measure measure, Step best, List<Step> steps, List<Solution> solutions, double seconds)
    implements Serializable {
  /** Copies the lists. */
  public Plan {
    steps = List.copyOf(steps);
    solutions = List.copyOf(solutions);
  }
}
