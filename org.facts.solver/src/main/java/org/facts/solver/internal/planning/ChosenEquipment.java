package org.facts.solver.internal.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.Interval;

/**
 * A column or row of a model whose bounds depend on whether a candidate is chosen: a shifter that
 * rests until it is moved, the angle limit of a line that may be opened, or such a link.
 */
record ChosenEquipment(int candidate, Axis axis, int index, Interval chosen, Interval otherwise) {
  /** All those of a circuit that has its laws. */
  static List<ChosenEquipment> of(ScenarioGrid scenario, Circuit circuit) {
    Grid grid = scenario.grid();
    Axis columns = circuit.model().columns();
    Axis rows = circuit.model().rows();
    List<ChosenEquipment> all = new ArrayList<>();
    for (int line = 0; line < grid.lines(); line++) {
      Interval shift = scenario.shiftIfChosen(line);
      if (!shift.equals(Interval.ZERO)) {
        int column = circuit.line(line).shifterColumn().orElseThrow();
        all.add(new ChosenEquipment(line, columns, column, shift, Interval.ZERO));
      }
      if (scenario.isSwitchable(line) && circuit.line(line).angleRow().isPresent()) {
        int row = circuit.line(line).angleRow().getAsInt();
        all.add(new ChosenEquipment(line, rows, row, Interval.FREE, bounds(rows, row)));
      }
    }
    for (int link = 0; link < grid.network().links().size(); link++) {
      int candidate = grid.lines() + link;
      if (scenario.isSwitchable(candidate)) {
        int column = circuit.linkColumn(link);
        all.add(
            new ChosenEquipment(
                candidate, columns, column, Interval.ZERO, bounds(columns, column)));
      }
    }
    return all;
  }

  private static Interval bounds(Axis axis, int index) {
    return new Interval(axis.lower(index), axis.upper(index));
  }

  /** Gives it the bounds of a selection. */
  void set(BitSet selection) {
    axis.bound(index, selection.get(candidate) ? chosen : otherwise);
  }
}
