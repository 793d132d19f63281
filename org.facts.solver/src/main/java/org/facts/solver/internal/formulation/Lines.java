package org.facts.solver.internal.formulation;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.facts.solver.LineState;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Tolerances;

/**
 * Lines, with or without a device. How to write a device's range is what the models differ in, so
 * each model adds the lines' columns itself, through {@link LineTerms}.
 */
public final class Lines implements Part {
  @Override
  public Variables addVariables(Circuit circuit) {
    return new Variables() {
      @Override
      public void read(Flows solution, Readout answer) {
        Grid grid = circuit.grid();
        for (int line = 0; line < grid.lines(); line++) {
          double flow = answer.megawatts(solution.flow(line), Interval.within(grid.capacity(line)));
          OptionalDouble susceptance =
              circuit.obeysPowerLaw() && !grid.isOpen(line)
                  ? OptionalDouble.of(
                      susceptance(grid, line, flow / grid.units().power(), solution.drop(line)))
                  : OptionalDouble.empty();
          answer.lines.add(new LineState(flow, susceptance));
        }
      }
    };
  }

  @Override
  public void addExtremes(Grid grid, Extremes extremes) {
    Arrays.setAll(extremes.capacity, grid::capacity);
  }

  /** With a negative susceptance, power flows from the lower angle to the higher. */
  @Override
  public boolean allows(Shortcut shortcut, Grid grid) {
    return switch (shortcut) {
      case FREE_ANGLES, LOCAL_ANGLES, OBJECTIVE_IS_LOAD -> true;
      case MAXIMUM_FLOW_LEMMAS ->
          grid.linesWhoseLawMatters().allMatch(line -> grid.reactance(line).sign() > 0);
    };
  }

  /** The susceptance b = F / Δ, in per unit and within the line's range. */
  public static double susceptance(Grid grid, int line, double flow, double signedDrop) {
    Susceptance range = grid.susceptance(line);
    Reactance x = grid.reactance(line);
    double drop = Math.abs(signedDrop);
    if (!range.isDevice() || Math.max(Math.abs(flow), drop) <= Tolerances.FEASIBILITY) {
      return range.nominal();
    }
    boolean idealTie = drop <= Tolerances.ROUNDING && x.low() == 0;
    double value = x.sign() * Math.abs(flow) / (idealTie ? 0 : drop) / grid.units().reactance();
    double nominal = grid.network().lines().get(line).susceptance().nominal();
    for (double exact : new double[] {nominal, range.min(), range.max()}) {
      if (Double.isFinite(exact)
          && Math.abs(value - exact) <= Tolerances.SAME_SUSCEPTANCE * Math.abs(exact)) {
        return exact;
      }
    }
    return Math.max(range.min(), Math.min(range.max(), value)) + 0.0;
  }
}
