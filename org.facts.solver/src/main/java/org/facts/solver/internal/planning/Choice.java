package org.facts.solver.internal.planning;

import java.util.BitSet;
import java.util.List;

/**
 * Chosen lines and flow directions, which leave one LP for each scene. The sets are never changed.
 *
 * @param backward for each scene, the lines that run backward if they are devices
 */
record Choice(BitSet lines, List<BitSet> backward) {
  int size() {
    return lines.cardinality();
  }

  /** This choice with a line added, or dropped if it has it. */
  Choice toggled(int line) {
    BitSet other = (BitSet) lines.clone();
    other.flip(line);
    return new Choice(other, backward);
  }
}
