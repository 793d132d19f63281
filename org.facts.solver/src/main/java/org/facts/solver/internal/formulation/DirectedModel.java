package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Price;
import org.facts.solver.internal.lp.Terms;

/**
 * MPF and MVF in one model, so that each restarts from the other's basis. A line without a device
 * is one ray, and a device is three: see {@link DeviceRays}.
 */
public final class DirectedModel {
  private final Grid grid;
  private final Circuit circuit;
  private final Axis columns;
  private final int[] rest;
  private final DeviceRays[] devices;
  private final int[] capacityRow;

  /** Builds the model with nominal susceptances. On a grid without shifters that is MPF. */
  public DirectedModel(Grid grid, Circuit.Loops loops) {
    this(Circuit.alone(grid), loops);
  }

  /** Builds it on a circuit whose lines have no rays yet, and which may share its model. */
  public DirectedModel(Circuit circuit, Circuit.Loops loops) {
    this.circuit = circuit;
    grid = circuit.grid();
    columns = circuit.model().columns();
    rest = new int[grid.lines()];
    devices = new DeviceRays[grid.lines()];
    capacityRow = new int[grid.lines()];

    Arrays.setAll(rest, line -> circuit.line(line).addAtRest());
    for (int line : grid.devices()) {
      devices[line] = DeviceRays.add(circuit.line(line), rest[line]);
    }

    circuit.requireLaws(loops);
    for (int line : grid.devices()) {
      capacityRow[line] = circuit.line(line).requireCapacity();
    }
  }

  /** MF: every closed line carries any flow within its capacity, whatever its susceptance. */
  public static DirectedModel withoutPowerLaw(Grid grid) {
    return new DirectedModel(grid.withoutPowerLaw(), Circuit.Loops.NONE);
  }

  /** The laws and the model. */
  public Circuit circuit() {
    return circuit;
  }

  /**
   * Holds the shifters at rest until they are freed or the model is directed. A new model then is
   * MPF.
   */
  public void restShifters() {
    for (int line : grid.shifters()) {
      columns.bound(shifter(line), Interval.ZERO);
    }
  }

  /** Lets every device take any value of its range, in the given direction: MVF. */
  public void direct(BitSet backward) {
    direct(backward, new BitSet());
  }

  /** As {@link #direct(BitSet)}, but holds some devices at rest, in either direction. */
  public void direct(BitSet backward, BitSet resting) {
    for (int line : grid.devices()) {
      if (resting.get(line)) {
        devices[line].bound(columns, Interval.ZERO);
        columns.bound(rest[line], Interval.FREE);
      } else {
        devices[line].bound(columns, Direction.of(line, backward).upTo(POSITIVE_INFINITY));
      }
    }
    freeShifters();
  }

  /** Lets every shifter take any value of its range. */
  public void freeShifters() {
    for (int line : grid.shifters()) {
      columns.bound(shifter(line), grid.shifterRange(line));
    }
  }

  /**
   * Holds each shifter to the side of rest on which a solution has it, and returns Σ |P|: how far
   * they are from rest.
   */
  public Terms directShifters(double[] values) {
    Terms movement = new Terms();
    for (int line : grid.shifters()) {
      Interval range = grid.shifterRange(line);
      boolean below = values[shifter(line)] < 0;
      columns.bound(shifter(line), below ? range.lower() : 0, below ? 0 : range.upper());
      movement.plus(below ? -1 : 1, shifter(line));
    }
    return movement;
  }

  private int shifter(int line) {
    return circuit.line(line).shifterColumn().orElseThrow();
  }

  /** The devices with neither flow nor drop. */
  public BitSet idle(LpResult result) {
    return grid.devicesWhere(line -> devices[line].isIdle(result));
  }

  /** The idle devices whose reduced costs favour the other direction. */
  public BitSet betterReversed(BitSet backward, LpResult result) {
    return grid.devicesWhere(
        line -> devices[line].isBetterReversed(Direction.of(line, backward), result));
  }

  /**
   * Σ (|U| + |V|) in these directions: the flow that devices carry away from their nominal value.
   */
  public Terms movement(BitSet backward) {
    Terms movement = new Terms();
    for (int line : grid.devices()) {
      Reactance x = grid.reactance(line);
      int sign = Direction.of(line, backward).sign();
      movement.plus(x.low() < x.rest() ? sign : 0, devices[line].low());
      movement.plus(x.high() > x.rest() ? sign : 0, devices[line].high());
    }
    return movement;
  }

  /** Whether the model holds a device at rest. */
  public boolean isHeldAtRest(int line) {
    return columns.lower(devices[line].low()) == columns.upper(devices[line].low());
  }

  /** Its magnitude is the gain in the objective per unit of a line's capacity. */
  public Price capacityPrice(int line) {
    if (grid.reactance(line).isDevice()) {
      return Price.ofRows(Terms.of(1, capacityRow[line]));
    }
    return grid.reactance(line).conducts() ? Price.ofColumn(rest[line]) : Price.ofRows(new Terms());
  }
}
