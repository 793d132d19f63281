package org.facts.solver.internal.planning;

import java.util.BitSet;
import java.util.List;

/**
 * Chosen lines and flow directions, which leave one LP for each scenario. The sets are never
 * changed.
 *
 * @param backward for each scenario, the lines that run backward if they are devices
 */
record Selection(BitSet lines, List<BitSet> backward) {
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
