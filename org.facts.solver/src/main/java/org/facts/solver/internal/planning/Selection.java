package org.facts.solver.internal.planning;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.solver.Solution;
import org.facts.solver.internal.formulation.Direction;

/**
 * Chosen lines and flow directions, which leave one LP for each scenario. The sets are never
 * changed.
 *
 * @param backward for each scenario, the lines that run backward if they are devices
 */
record Selection(BitSet lines, List<BitSet> backward) {
  /** Some lines of one scenario, in the directions of an answer. */
  static Selection of(Solution answer, IntPredicate chosen) {
    BitSet lines = new BitSet();
    IntStream.range(0, answer.lines().size()).filter(chosen).forEach(lines::set);
    return new Selection(lines, List.of(Direction.backwardIn(answer)));
  }

  int size() {
    return lines.cardinality();
  }

  /** This selection with a line added, or dropped if it has it. */
  Selection toggled(int line) {
    BitSet other = (BitSet) lines.clone();
    other.flip(line);
    return new Selection(other, backward);
  }
}
