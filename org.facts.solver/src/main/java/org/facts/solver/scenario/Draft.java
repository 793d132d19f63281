package org.facts.solver.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.facts.solver.Bus;
import org.facts.solver.Equipment;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;

/**
 * A network while a scenario changes it. Networks, buses and lines are copied only by their own
 * {@code with} methods, so that whatever else they hold is kept.
 */
final class Draft {
  private final Network original;
  private final Connections connections;
  private final List<Bus> buses;
  private final Map<Integer, Double> priorities = new HashMap<>();
  private final BitSet removedBuses = new BitSet();
  private final BitSet touchedConnections = new BitSet();
  private final BitSet touchedBuses = new BitSet();
  private int step;

  Draft(Network original) {
    this.original = original;
    connections = new Connections(original);
    buses = new ArrayList<>(original.buses());
  }

  Network after(List<Change> changes) {
    changes.forEach(this::make);
    Network network = connections.in(original.withBuses(buses));
    if (priorities.isEmpty()) {
      return network;
    }
    Equipment.Builder equipment = network.equipment().toBuilder();
    priorities.forEach(equipment::priority);
    return network.withEquipment(equipment.build());
  }

  List<String> removedBy(List<Change> changes) {
    changes.forEach(this::make);
    return connections.opened();
  }

  /** Makes the next change, and tells what it touched. */
  Scenario.Effect effectOf(Change change) {
    touchedConnections.clear();
    touchedBuses.clear();
    make(change);
    return connections.effect(touchedConnections, touchedBuses);
  }

  private void make(Change change) {
    if (change instanceof Change.RemoveLines remove) {
      update(named(remove.lines()), connections::open);
    } else if (change instanceof Change.RemoveBuses remove) {
      removeBuses(remove.buses());
    } else if (change instanceof Change.RemoveGeneration remove) {
      updateBuses(remove.buses(), this::stopGeneration);
    } else if (change instanceof Change.RemoveRandom remove) {
      update(drawn(Draw.REMOVAL, remove.amount(), remove.seed()), connections::open);
    } else if (change instanceof Change.CloseLines close) {
      update(named(close.lines()), this::close);
    } else if (change instanceof Change.CloseAll) {
      update(
          connections.all().filter(i -> connections.isOpen(i) && !endsAtRemovedBus(i)),
          connections::close);
    } else if (change instanceof Change.Congestion factors) {
      congest(factors);
    } else if (change instanceof Change.Priority priority) {
      updateBuses(priority.buses(), bus -> priorities.put(bus, priority.weight()));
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
    updateBuses(
        names,
        bus -> {
          stopGeneration(bus);
          removedBuses.set(bus);
        });
    update(
        connections.all().filter(i -> !connections.isOpen(i) && endsAtRemovedBus(i)),
        connections::open);
  }

  private void stopGeneration(int bus) {
    buses.set(bus, buses.get(bus).withGeneration(0));
  }

  private void close(int index) {
    if (endsAtRemovedBus(index)) {
      throw new InvalidScenarioException(
          step,
          (connections.isLine(index) ? "Line " : "Link ")
              + connections.name(index)
              + " cannot be closed, because it ends at a removed bus.");
    }
    connections.close(index);
  }

  private boolean endsAtRemovedBus(int index) {
    return connections.endsAtAny(index, removedBuses);
  }

  private void equip(IntStream lines, double rangePercent) {
    equip(lines, susceptance -> susceptance.widened(rangePercent / 100));
  }

  private void equip(IntStream lines, ReactanceRange range) {
    equip(lines, susceptance -> range.around(susceptance.nominal()));
  }

  private void equip(IntStream lines, UnaryOperator<Susceptance> device) {
    update(
        lines,
        index -> {
          if (!connections.isLine(index)) {
            throw new InvalidScenarioException(
                step, connections.name(index) + " is a link, which has no susceptance to change.");
          }
          connections.changeLine(
              index, line -> line.withSusceptance(device.apply(line.susceptance())));
        });
  }

  private void update(IntStream indices, IntConsumer change) {
    indices.forEachOrdered(change.andThen(touchedConnections::set));
  }

  private void updateBuses(List<String> names, IntConsumer change) {
    indices(names, IntStream.range(0, buses.size()), bus -> buses.get(bus).name(), "bus")
        .forEachOrdered(change.andThen(touchedBuses::set));
  }

  private IntStream drawn(Draw draw, Amount amount, long seed) {
    int[] closed = connections.linesWhere(line -> !line.open());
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
    return IntStream.of(draw.take(count, closed, seed));
  }

  private IntStream named(List<String> names) {
    return indices(names, connections.all(), connections::name, "line");
  }

  private IntStream indices(
      List<String> names, IntStream all, IntFunction<String> nameOf, String kind) {
    Map<String, Integer> found = new HashMap<>();
    names.forEach(name -> found.put(name, -1));
    all.forEach(index -> found.replace(nameOf.apply(index), index));
    int[] indices = new int[names.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = found.getOrDefault(names.get(i), -1);
      if (indices[i] < 0) {
        throw new InvalidScenarioException(
            step, "There is no " + kind + " named " + names.get(i) + ".");
      }
    }
    return IntStream.of(indices);
  }
}
