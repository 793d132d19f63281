package org.facts.solver.planning;

import java.io.Serializable;
import java.util.List;

/**
 * A few of a solution's moves that carry most of its gain, as in "12 of the 732 moves carry 80% of
 * the gain". Still fewer may do the same.
 *
 * @param lines the indices of the few moved lines, in rising order
 * @param moves the number of lines that the solution moves
 * @param share the verified gain with those few set anew and all other devices at rest, as a
 *     fraction of the solution's gain over MPF; above a half
 */
public record KeyMoves(List<Integer> lines, int moves, double share) implements Serializable {
  /** Copies the indices. */
  public KeyMoves {
    lines = List.copyOf(lines);
  }
}
