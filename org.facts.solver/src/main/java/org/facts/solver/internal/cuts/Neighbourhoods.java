package org.facts.solver.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.facts.internal.graph.Cycle;
import org.facts.internal.graph.Graph;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.TightModel;

/** The part of the tight model that lies near a line. Threads may share it. */
final class Neighbourhoods {
  private final TightModel tight;
  private final List<Cycle> cycles;
  private final List<List<Integer>> cyclesOfLine = new ArrayList<>();

  Neighbourhoods(TightModel tight) {
    this.tight = tight;
    cycles = tight.circuit().cycles();
    for (int line = 0; line < tight.circuit().grid().lines(); line++) {
      cyclesOfLine.add(new ArrayList<>());
    }
    for (int i = 0; i < cycles.size(); i++) {
      for (int step = 0; step < cycles.get(i).length(); step++) {
        cyclesOfLine.get(cycles.get(i).line(step)).add(i);
      }
    }
  }

  /** The rows of the nearest cycles, of the buses on them, and of the lines at those buses. */
  int[] rows(int line, int cycleCount) {
    Circuit circuit = tight.circuit();
    Graph graph = circuit.grid().graph();
    BitSet rows = new BitSet();
    BitSet buses = new BitSet();
    for (int index : nearestCycles(line, cycleCount)) {
      rows.set(circuit.cycleRow(index));
      Cycle cycle = cycles.get(index);
      for (int step = 0; step < cycle.length(); step++) {
        buses.set(graph.from(cycle.line(step)));
        buses.set(graph.to(cycle.line(step)));
      }
    }
    for (int bus = buses.nextSetBit(0); bus >= 0; bus = buses.nextSetBit(bus + 1)) {
      circuit.balanceRow(bus).ifPresent(rows::set);
      for (int attached : graph.linesAt(bus)) {
        tight.rowsOf(attached).forEach(rows::set);
        circuit.line(attached).angleRow().ifPresent(rows::set);
      }
    }
    return rows.stream().toArray();
  }

  /** Breadth first, from the cycles through the line to those that share a line with them. */
  private List<Integer> nearestCycles(int line, int count) {
    List<Integer> found = new ArrayList<>(cyclesOfLine.get(line));
    BitSet seen = new BitSet();
    found.forEach(seen::set);
    for (int head = 0; head < found.size() && found.size() < count; head++) {
      Cycle cycle = cycles.get(found.get(head));
      for (int step = 0; step < cycle.length(); step++) {
        for (int other : cyclesOfLine.get(cycle.line(step))) {
          if (found.size() < count && !seen.get(other)) {
            seen.set(other);
            found.add(other);
          }
        }
      }
    }
    return found;
  }
}
