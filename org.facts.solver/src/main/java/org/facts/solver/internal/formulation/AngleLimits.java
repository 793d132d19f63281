package org.facts.solver.internal.formulation;

import static org.facts.solver.EquipmentBottleneck.Limit.MAX_ANGLE;
import static org.facts.solver.EquipmentBottleneck.Limit.MIN_ANGLE;

import java.util.ArrayList;
import java.util.List;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Price;
import org.facts.solver.internal.lp.Terms;

/**
 * Limits on the angle across a closed line. One that the line's capacity keeps it from gets no row,
 * and on a real grid that is nearly every one.
 *
 * <pre>min ≤ Δ + shift ≤ max</pre>
 */
final class AngleLimits implements Part {
  @Override
  public Variables addVariables(Circuit circuit) {
    return new Rows(circuit, circuit.grid());
  }

  /** The limit holds the drop, and at the lowest reactance the flow. */
  @Override
  public void addExtremes(Grid grid, Extremes extremes) {
    for (int line : grid.angleLimited()) {
      Interval angle = grid.angleLimit(line);
      Interval move = grid.shifterRange(line);
      double drop =
          Math.max(
              angle.upper() - grid.shift(line) - move.lower(),
              grid.shift(line) + move.upper() - angle.lower());
      extremes.drop[line] = Math.min(extremes.drop[line], drop);
      Reactance x = grid.reactance(line);
      if (x.conducts() && x.low() > 0) {
        extremes.capacity[line] = Math.min(extremes.capacity[line], drop / x.low());
      }
    }
  }

  @Override
  public boolean allows(Shortcut shortcut, Grid grid) {
    return switch (shortcut) {
      case LOCAL_ANGLES, OBJECTIVE_IS_LOAD -> true;
      case FREE_ANGLES, MAXIMUM_FLOW_LEMMAS -> grid.angleLimited().length == 0;
    };
  }

  private record Rows(Circuit circuit, Grid grid) implements Variables {
    @Override
    public void addConstraints() {
      for (int line : grid.angleLimited()) {
        circuit.line(line).requireAngle(grid.angleLimit(line));
      }
    }

    @Override
    public void read(Flows solution, Readout answer) {
      for (int line = 0; line < grid.lines(); line++) {
        if (grid.reactance(line).canBlock() && !grid.isOpen(line)) {
          answer.blockedDrops.put(line, solution.drop(line) * grid.degrees());
        }
      }
    }

    @Override
    public List<PricedLimit<EquipmentBottleneck>> price(LpResult optimum) {
      List<PricedLimit<EquipmentBottleneck>> limits = new ArrayList<>();
      for (int line : grid.angleLimited()) {
        Price price = Price.ofRows(Terms.of(1, circuit.line(line).angleRow().orElseThrow()));
        EquipmentBottleneck.Limit end = price.at(optimum) > 0 ? MAX_ANGLE : MIN_ANGLE;
        limits.add(PricedLimit.of(line, end, price, grid.units().value() / grid.degrees()));
      }
      return limits;
    }
  }
}
