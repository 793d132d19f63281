package org.facts.solver.internal.planning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.solver.Link;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DeviceRays;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.LineTerms;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LpResult;

/**
 * MVF of a scenario for any selection, which changes only bounds.
 *
 * <p>A device has its three {@link DeviceRays}. Until it is placed or moved, U = V = 0. An opened
 * line has F = U = V = 0, a free drop and no angle limit, which needs no big M however the network
 * splits.
 */
final class EvaluationModel {
  private final ScenarioGrid scenario;
  private final Grid grid;
  private final Circuit circuit;
  private final Axis columns;
  private final int[] rest;
  private final DeviceRays[] devices;
  private final int[] openDrop;
  private final int[] switchable;
  private final List<ChosenEquipment> equipment;

  /** Most candidates are never tried, so each gets its device's capacity row on first use. */
  private final BitSet hasCapacityRow = new BitSet();

  EvaluationModel(ScenarioGrid scenario) {
    this.scenario = scenario;
    grid = scenario.grid();
    circuit = Circuit.alone(grid);
    columns = circuit.model().columns();
    rest = new int[grid.lines()];
    devices = new DeviceRays[grid.lines()];
    openDrop = new int[grid.lines()];
    switchable = IntStream.range(0, grid.lines()).filter(scenario::isSwitchable).toArray();

    for (int line = 0; line < grid.lines(); line++) {
      LineTerms terms = circuit.line(line);
      rest[line] = terms.addAtRest();
      if (grid.reactance(line).isDevice()) {
        devices[line] = DeviceRays.add(terms, rest[line]);
      }
      if (scenario.isSwitchable(line)) {
        // Named as the drop of a line that is open in the grid, so that its value carries over.
        String name = grid.reactance(line).rest() < POSITIVE_INFINITY ? "W" : "O";
        openDrop[line] = terms.addRay(name, POSITIVE_INFINITY, Interval.ZERO);
      }
    }
    circuit.requireLaws(Circuit.Loops.CYCLES);
    equipment = ChosenEquipment.of(scenario, circuit);
    grid.devicesWhere(line -> !scenario.restsUnlessChosen(line)).stream()
        .forEach(this::requireCapacity);
  }

  Circuit circuit() {
    return circuit;
  }

  /** Makes the model that of a selection. */
  void set(BitSet chosen, BitSet backward) {
    rest(chosen);
    for (int line : grid.devices()) {
      if (scenario.isDevice(line, chosen)) {
        direct(line, Direction.of(line, backward));
      }
    }
  }

  /** Makes the model that of the chosen lines, with every susceptance at rest. */
  void rest(BitSet chosen) {
    for (int line : grid.devices()) {
      devices[line].bound(columns, Interval.ZERO);
      columns.bound(rest[line], circuit.line(line).boundsAtRest());
    }
    for (int line : switchable) {
      boolean open = chosen.get(line);
      columns.bound(rest[line], open ? Interval.ZERO : circuit.line(line).boundsAtRest());
      columns.bound(openDrop[line], open ? Interval.FREE : Interval.ZERO);
    }
    equipment.forEach(each -> each.set(chosen));
  }

  /** With both bounds finite, the last basis stays dual feasible, which makes a restart short. */
  private void direct(int line, Direction direction) {
    double limit = grid.reactance(line).canBlock() ? POSITIVE_INFINITY : grid.capacity(line);
    devices[line].bound(columns, direction.upTo(limit));
    requireCapacity(line);
  }

  private void requireCapacity(int line) {
    if (!hasCapacityRow.get(line)) {
      hasCapacityRow.set(line);
      circuit.line(line).requireCapacity();
    }
  }

  /** The devices that carry nothing and whose reduced costs favour the other direction. */
  BitSet betterReversed(BitSet chosen, BitSet backward, LpResult result) {
    return grid.devicesWhere(
        line ->
            scenario.isDevice(line, chosen)
                && devices[line].isBetterReversed(Direction.of(line, backward), result));
  }

  /** The directions of a solution, which for its devices are those that it was given. */
  BitSet backward(BitSet chosen, BitSet given, LpResult result) {
    BitSet backward = circuit.read(result.values()).backward();
    for (int line : grid.devices()) {
      if (scenario.isDevice(line, chosen)) {
        backward.set(line, given.get(line));
      }
    }
    return backward;
  }

  /**
   * A solution as a state of the changed network. That network's own model reads it out, and takes
   * the value of each of its columns from the one with the same name here.
   */
  Optional<VerifiedPoint> verified(BitSet chosen, LpResult result) {
    Grid changed = Grid.of(scenario.changed(chosen), grid.units(), grid.cycles());
    Circuit reader = new DirectedModel(changed, Circuit.Loops.CYCLES).circuit();
    Map<String, Double> byName = new HashMap<>();
    for (int column = 0; column < columns.size(); column++) {
      if (result.values()[column] != 0) {
        byName.put(columns.name(column), result.values()[column]);
      }
    }
    Axis wanted = reader.model().columns();
    double[] values =
        IntStream.range(0, wanted.size())
            .mapToDouble(column -> byName.getOrDefault(wanted.name(column), 0.0))
            .toArray();
    return VerifiedPoint.of(changed.network(), scenario.problem(), reader.read(values).point());
  }

  /**
   * What choosing a line would gain if the duals and its flow F stayed as they are. With π the
   * price of its drop, a device gains π F (x' − x) at the better end x' of its range, and a shifter
   * π times the distance to its better end. Opening is rated by π F x, the gain per share by which
   * the line's reactance rises.
   */
  double estimatedGain(int line, LpResult result) {
    if (!scenario.isCandidate(line)) {
      return 0;
    }
    double price = circuit.dropPrice(line).at(result);
    if (scenario.isSwitchable(line)) {
      // The line's own angle limit does not speak against opening it.
      double ofLimit = circuit.line(line).angleRow().stream().mapToDouble(result::dual).sum();
      return (price + ofLimit) * circuit.line(line).drop().at(result.values());
    }
    Interval shift = scenario.shiftIfChosen(line);
    return price * (price > 0 ? shift.upper() : shift.lower()) + worthOfRange(line, price, result);
  }

  private double worthOfRange(int line, double price, LpResult result) {
    Reactance x = grid.reactance(line);
    if (x.rest() == POSITIVE_INFINITY) {
      return worthOfCapacity(line, result);
    }
    double worth = price * x.sign() * circuit.line(line).flow().at(result.values());
    return worth == 0 ? 0 : worth * ((worth > 0 ? x.high() : x.low()) - x.rest());
  }

  /**
   * The capacity of a line or link that carries nothing, times the difference of the prices at its
   * ends. By duality it can gain no more than that, even without a power law.
   */
  double worthOfCapacity(int lineOrLink, LpResult result) {
    if (lineOrLink < grid.lines()) {
      return worth(
          grid.graph().from(lineOrLink),
          grid.graph().to(lineOrLink),
          grid.capacity(lineOrLink),
          result);
    }
    Link link = grid.network().links().get(lineOrLink - grid.lines());
    double capacity = Math.max(-link.min(), link.max()) / grid.units().power();
    return worth(link.from(), link.to(), capacity, result);
  }

  private double worth(int from, int to, double capacity, LpResult result) {
    double difference = Math.abs(priceAt(from, result) - priceAt(to, result));
    return difference == 0 ? 0 : difference * capacity;
  }

  private double priceAt(int bus, LpResult result) {
    return circuit.balanceRow(bus).stream().mapToDouble(result::dual).sum();
  }
}
