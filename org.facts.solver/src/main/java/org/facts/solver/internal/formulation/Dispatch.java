package org.facts.solver.internal.formulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.Interval;

/**
 * Generators, loads and their priorities. Each bus injects G − L, and the objective is Σ priority ×
 * L.
 *
 * <pre>0 ≤ G ≤ generation limit        0 ≤ L ≤ demand</pre>
 */
final class Dispatch implements Part {
  @Override
  public Variables addVariables(Circuit circuit) {
    return new Columns(circuit);
  }

  @Override
  public void addExtremes(Grid grid, Extremes extremes) {
    for (int bus = 0; bus < grid.buses(); bus++) {
      extremes.injection[bus] += grid.generation(bus);
      extremes.withdrawal[bus] += grid.demand(bus);
    }
  }

  @Override
  public boolean allows(Shortcut shortcut, Grid grid) {
    return switch (shortcut) {
      case FREE_ANGLES, LOCAL_ANGLES, MAXIMUM_FLOW_LEMMAS, OBJECTIVE_IS_LOAD -> true;
    };
  }

  private static final class Columns implements Variables {
    /** In the place of a column whose limit is 0. */
    private static final int NONE = -1;

    private final Circuit circuit;
    private final Grid grid;
    private final int[] generation;
    private final int[] load;

    Columns(Circuit circuit) {
      this.circuit = circuit;
      grid = circuit.grid();
      generation = new int[grid.buses()];
      load = new int[grid.buses()];
      Arrays.fill(generation, NONE);
      Arrays.fill(load, NONE);
      for (int bus = 0; bus < grid.buses(); bus++) {
        if (grid.generation(bus) > 0) {
          generation[bus] = circuit.addVariable("G", bus, Interval.upTo(grid.generation(bus)));
          circuit.injection(bus).plus(1, generation[bus]);
        }
        if (grid.demand(bus) > 0) {
          load[bus] = circuit.addVariable("L", bus, Interval.upTo(grid.demand(bus)));
          circuit.injection(bus).plus(-1, load[bus]);
          circuit.value().plus(grid.priority(bus), load[bus]);
        }
      }
    }

    @Override
    public void tighten(Limits limits) {
      Axis columns = circuit.model().columns();
      IntStream.concat(Arrays.stream(generation), Arrays.stream(load))
          .filter(column -> column != NONE)
          .forEach(
              column -> columns.bound(column, 0, Math.min(limits.supply(), columns.upper(column))));
    }

    @Override
    public void read(Flows solution, Readout answer) {
      IntToDoubleFunction value = column -> column == NONE ? 0 : solution.value(column);
      for (int bus = 0; bus < grid.buses(); bus++) {
        answer.generation[bus] =
            answer.megawatts(
                value.applyAsDouble(generation[bus]), Interval.upTo(grid.generation(bus)));
        answer.load[bus] =
            answer.megawatts(value.applyAsDouble(load[bus]), Interval.upTo(grid.demand(bus)));
      }
    }

    @Override
    public void write(OperatingPoint answer, double[] values) {
      for (int bus = 0; bus < grid.buses(); bus++) {
        if (generation[bus] != NONE) {
          values[generation[bus]] = answer.buses().get(bus).generation() / grid.units().power();
        }
        if (load[bus] != NONE) {
          values[load[bus]] = answer.buses().get(bus).load() / grid.units().power();
        }
      }
    }
  }
}
