package org.facts.solver.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;

/**
 * A network while a scenario changes it. Networks, buses and lines are copied only by their own
 * {@code with} methods, so that whatever else they hold is kept.
 */
final class Draft {
  private final Network original;
  private final List<Line> lines;
  private final List<Bus> buses;
  private final BitSet removedBuses = new BitSet();
  private final BitSet removedLines = new BitSet();
  private final BitSet touchedLines = new BitSet();
  private final BitSet touchedBuses = new BitSet();
  private int step;

  Draft(Network original) {
    this.original = original;
    lines = new ArrayList<>(original.lines());
    buses = new ArrayList<>(original.buses());
  }

  Network after(List<Change> changes) {
    changes.forEach(this::make);
    return original.withBuses(buses).withLines(lines);
  }

  List<String> removedBy(List<Change> changes) {
    changes.forEach(this::make);
    return removedLines.stream().mapToObj(lines::get).filter(Line::open).map(Line::name).toList();
  }

  /** Makes the next change, and tells what it touched. */
  Scenario.Effect effectOf(Change change) {
    touchedLines.clear();
    touchedBuses.clear();
    make(change);
    return new Scenario.Effect(
        touchedLines.stream().boxed().toList(), touchedBuses.stream().boxed().toList());
  }

  private void make(Change change) {
    if (change instanceof Change.RemoveLines remove) {
      update(named(remove.lines()), Line::opened);
    } else if (change instanceof Change.RemoveBuses remove) {
      removeBuses(remove.buses());
    } else if (change instanceof Change.RemoveRandom remove) {
      update(drawn(Draw.REMOVAL, remove.amount(), remove.seed()), Line::opened);
    } else if (change instanceof Change.CloseLines close) {
      update(named(close.lines()), this::close);
    } else if (change instanceof Change.CloseAll) {
      update(where(line -> line.open() && !endsAtRemovedBus(line)), Line::closed);
    } else if (change instanceof Change.Congestion factors) {
      congest(factors);
    } else if (change instanceof Change.Devices devices) {
      equip(named(devices.lines()), devices.rangePercent());
    } else if (change instanceof Change.RandomDevices devices) {
      equip(drawn(Draw.DEVICES, devices.amount(), devices.seed()), devices.rangePercent());
    } else if (change instanceof Change.ReactanceDevices devices) {
      equip(named(devices.lines()), devices.reactance());
    } else {
      Change.RandomReactanceDevices devices = (Change.RandomReactanceDevices) change;
      equip(drawn(Draw.DEVICES, devices.amount(), devices.seed()), devices.reactance());
    }
    step++;
  }

  private void congest(Change.Congestion factors) {
    Network congested = original.withBuses(buses).congested(factors.generation(), factors.load());
    for (int index = 0; index < buses.size(); index++) {
      Bus bus = congested.buses().get(index);
      Bus before = buses.set(index, bus);
      touchedBuses.set(
          index, bus.generation() != before.generation() || bus.demand() != before.demand());
    }
  }

  private void removeBuses(List<String> names) {
    for (int index : indices(names, buses, Bus::name, "bus")) {
      buses.set(index, buses.get(index).withGeneration(0));
      removedBuses.set(index);
      touchedBuses.set(index);
    }
    update(where(line -> !line.open() && endsAtRemovedBus(line)), Line::opened);
  }

  private Line close(Line line) {
    if (endsAtRemovedBus(line)) {
      throw new InvalidScenarioException(
          step, "Line " + line.name() + " cannot be closed, because it ends at a removed bus.");
    }
    return line.closed();
  }

  private boolean endsAtRemovedBus(Line line) {
    return removedBuses.get(line.from()) || removedBuses.get(line.to());
  }

  private void equip(int[] indices, double rangePercent) {
    update(indices, line -> line.withSusceptance(line.susceptance().widened(rangePercent / 100)));
  }

  private void equip(int[] indices, ReactanceRange range) {
    update(indices, line -> line.withSusceptance(range.around(line.susceptance().nominal())));
  }

  private void update(int[] indices, UnaryOperator<Line> change) {
    for (int index : indices) {
      Line before = lines.set(index, change.apply(lines.get(index)));
      if (!before.open() && lines.get(index).open()) {
        removedLines.set(index);
      }
      touchedLines.set(index);
    }
  }

  private int[] where(Predicate<Line> test) {
    return IntStream.range(0, lines.size()).filter(i -> test.test(lines.get(i))).toArray();
  }

  private int[] drawn(Draw draw, Amount amount, long seed) {
    int[] closed = where(line -> !line.open());
    int count = amount.of(closed.length);
    if (count > closed.length) {
      throw new InvalidScenarioException(
          step,
          "Cannot draw "
              + count
              + " of the "
              + closed.length
              + " closed lines. Ask for fewer, or for a share such as 10%.");
    }
    return draw.take(count, closed, seed);
  }

  private int[] named(List<String> names) {
    return indices(names, lines, Line::name, "line");
  }

  private <T> int[] indices(
      List<String> names, List<T> items, Function<T, String> nameOf, String kind) {
    Map<String, Integer> found = new HashMap<>();
    names.forEach(name -> found.put(name, -1));
    for (int i = 0; i < items.size(); i++) {
      found.replace(nameOf.apply(items.get(i)), i);
    }
    int[] indices = new int[names.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = found.getOrDefault(names.get(i), -1);
      if (indices[i] < 0) {
        throw new InvalidScenarioException(
            step, "There is no " + kind + " named " + names.get(i) + ".");
      }
    }
    return indices;
  }
}
