package org.facts.solver.internal.formulation;

import static org.facts.solver.EquipmentBottleneck.Limit.MAX_SHIFT;
import static org.facts.solver.EquipmentBottleneck.Limit.MIN_SHIFT;

import java.util.ArrayList;
import java.util.List;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.Shifter;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Price;
import org.facts.solver.internal.lp.Tolerances;

/**
 * Phase shifters. Each adds P to the shift at which its line rests. That is linear, so a shifter
 * needs no direction, even on a line with a range of susceptance.
 *
 * <pre>min − rest ≤ P ≤ max − rest</pre>
 */
final class Shifters implements Part {
  @Override
  public Variables addVariables(Circuit circuit) {
    Grid grid = circuit.grid();
    for (int line : grid.shifters()) {
      circuit.line(line).addShifter(grid.shifterRange(line));
    }
    return new Columns(circuit, grid);
  }

  @Override
  public void addExtremes(Grid grid, Extremes extremes) {
    for (int line : grid.shifters()) {
      Interval range = grid.shifterRange(line);
      double rest = grid.shift(line);
      extremes.shift[line] = Math.max(-(rest + range.lower()), rest + range.upper());
    }
  }

  /** The lemmas give a maximum flow its angles with every shifter at rest, which it may be. */
  @Override
  public boolean allows(Shortcut shortcut, Grid grid) {
    return switch (shortcut) {
      case FREE_ANGLES, LOCAL_ANGLES, MAXIMUM_FLOW_LEMMAS, OBJECTIVE_IS_LOAD -> true;
    };
  }

  private record Columns(Circuit circuit, Grid grid) implements Variables {
    @Override
    public void read(Flows solution, Readout answer) {
      for (int line : grid.shifters()) {
        double move = solution.value(column(line));
        if (Math.abs(move) > Tolerances.ROUNDING && setting(line, move) != rest(line)) {
          answer.shifts.put(line, setting(line, move));
        }
      }
    }

    /** In degrees, and exactly at an end of the range where it is there but for rounding. */
    private double setting(int line, double move) {
      Shifter shifter = grid.network().shifter(line).orElseThrow();
      Interval range = grid.shifterRange(line);
      if (move >= range.upper() - Tolerances.ROUNDING) {
        return shifter.max();
      }
      return move <= range.lower() + Tolerances.ROUNDING
          ? shifter.min()
          : shifter.nearest(rest(line) + move * grid.degrees());
    }

    @Override
    public void write(OperatingPoint answer, double[] values) {
      for (int line : grid.shifters()) {
        values[column(line)] = (answer.shift(grid.network(), line) - rest(line)) / grid.degrees();
      }
    }

    @Override
    public List<PricedLimit<EquipmentBottleneck>> price(LpResult optimum) {
      List<PricedLimit<EquipmentBottleneck>> limits = new ArrayList<>();
      for (int line : grid.shifters()) {
        Price price = Price.ofColumn(column(line));
        EquipmentBottleneck.Limit end = price.at(optimum) > 0 ? MAX_SHIFT : MIN_SHIFT;
        limits.add(PricedLimit.of(line, end, price, grid.units().value() / grid.degrees()));
      }
      return limits;
    }

    private int column(int line) {
      return circuit.line(line).shifterColumn().orElseThrow();
    }

    private double rest(int line) {
      return grid.network().lines().get(line).shift();
    }
  }
}
