package org.facts.solver.internal.formulation;

/** Fixed phase shifts: a line's angle difference is its drop plus a constant. */
final class PhaseShifts implements Part {
  @Override
  public Variables addVariables(Circuit circuit) {
    for (int line = 0; line < circuit.grid().lines(); line++) {
      circuit.line(line).shift().plus(circuit.grid().shift(line));
    }
    return new Variables() {};
  }

  @Override
  public void addExtremes(Grid grid, Extremes extremes) {
    for (int line = 0; line < grid.lines(); line++) {
      extremes.shift[line] += Math.abs(grid.shift(line));
    }
  }

  /** A shift on a cycle drives power round it. */
  @Override
  public boolean allows(Shortcut shortcut, Grid grid) {
    return switch (shortcut) {
      case FREE_ANGLES, LOCAL_ANGLES, OBJECTIVE_IS_LOAD -> true;
      case MAXIMUM_FLOW_LEMMAS ->
          grid.linesWhoseLawMatters().allMatch(line -> grid.shift(line) == 0);
    };
  }
}
