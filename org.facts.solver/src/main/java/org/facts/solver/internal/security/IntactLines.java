package org.facts.solver.internal.security;

import java.util.function.IntFunction;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Terms;

/** Each line's flow and angle difference in the intact state, in model units. */
record IntactLines(IntFunction<Terms> flows, IntFunction<Terms> angles) {
  /** The sums of a circuit's columns. */
  static IntactLines of(Circuit circuit) {
    return new IntactLines(
        line -> circuit.line(line).flow(),
        line -> new Terms().plus(1, circuit.line(line).drop()).plus(1, circuit.line(line).shift()));
  }

  /** The constants of a state. */
  static IntactLines of(Grid grid, State state) {
    return new IntactLines(
        line -> new Terms().plus(state.flow[line] / grid.units().power()),
        line ->
            new Terms()
                .plus(
                    (state.angle[grid.graph().from(line)] - state.angle[grid.graph().to(line)])
                        / Rating.Quantity.ANGLE.unit(grid)));
  }

  Terms flow(int line) {
    return flows.apply(line);
  }

  Terms angle(int line) {
    return angles.apply(line);
  }

  /** The offset W = angle difference − xF, for a reference reactance x. */
  Terms offset(int line, double reference) {
    return new Terms().plus(1, angle(line)).plus(-reference, flow(line));
  }
}
