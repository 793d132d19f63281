package org.facts.solver.internal.formulation;

import java.util.BitSet;
import org.facts.solver.Line;
import org.facts.solver.Solution;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Terms;

/** The way in which a line carries power. */
public enum Direction {
  /** From the line's first bus to its second. */
  FORWARD,
  BACKWARD;

  /** The direction of a line, given the set of those that run backward. */
  public static Direction of(int line, BitSet backward) {
    return backward.get(line) ? BACKWARD : FORWARD;
  }

  /** The lines that run backward in a solution: by their flow, or without one by their angles. */
  public static BitSet backwardIn(Solution solution) {
    BitSet backward = new BitSet();
    for (int index = 0; index < solution.lines().size(); index++) {
      Line line = solution.network().lines().get(index);
      double flow = solution.lines().get(index).flow();
      double drop =
          solution.buses().get(line.from()).angle().orElseThrow()
              - solution.buses().get(line.to()).angle().orElseThrow()
              - solution.shift(index);
      backward.set(index, flow != 0 ? flow < 0 : (line.susceptance().min() < 0 ? -drop : drop) < 0);
    }
    return backward;
  }

  /** The sign of a flow in this direction. */
  public int sign() {
    return this == FORWARD ? 1 : -1;
  }

  /** The one of two things that belongs to this direction. */
  public <T> T pick(T forward, T backward) {
    return this == FORWARD ? forward : backward;
  }

  /** The flows in this direction, up to a limit. */
  public Interval upTo(double limit) {
    return this == FORWARD ? new Interval(0, limit) : new Interval(-limit, 0);
  }

  /** What is 1 in this direction and 0 in the other: d or 1 − d, for a line's binary d. */
  Terms indicator(int binary) {
    return Terms.of(sign(), binary).plus(this == FORWARD ? 0 : 1);
  }
}
