package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.Constraint;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.lp.Tolerances;

/**
 * MFF with each device as the convex hull of its two directions.
 *
 * <p>A device has a {@link Cone} for each direction and a binary d, which is 1 where it runs
 * forward. With C⁺ and C⁻ its flow limits,
 *
 * <pre>forward flow ≤ C⁺ d        backward flow ≤ C⁻ (1 − d)</pre>
 *
 * Where its range starts at susceptance 0, or its angle is limited, the same holds for its drops
 * and their limit. With d relaxed this is the hull LP. A row whose limit is infinite is left out,
 * which makes even the MIP a relaxation.
 */
public final class TightModel {
  private final Grid grid;
  private final Limits limits;
  private final Circuit circuit;
  private final Device[] devices;

  /** The one ray of each closed line without a device. */
  private final int[] fixed;

  /** A device's columns, and the rows that tie them to its binary. */
  private record Device(Cone forward, Cone backward, int binary, List<Integer> rows) {
    Cone cone(Direction direction) {
      return direction.pick(forward, backward);
    }
  }

  /** Builds the model on a circuit whose lines have no rays yet, and which may share its model. */
  public TightModel(Circuit circuit, Limits limits, Circuit.Loops loops) {
    this.circuit = circuit;
    this.limits = limits;
    grid = circuit.grid();
    devices = new Device[grid.lines()];
    fixed = new int[grid.lines()];

    circuit.parts().forEach(part -> part.tighten(limits));
    for (int line = 0; line < grid.lines(); line++) {
      if (grid.reactance(line).isDevice()) {
        devices[line] = addDevice(line);
      } else if (!grid.isOpen(line)) {
        fixed[line] = addFixedLine(line);
      }
    }
    restrict(new BitSet(), new BitSet());

    circuit.requireLaws(loops);
    for (int line : grid.devices()) {
      for (Direction direction : Direction.values()) {
        requireFlowOnlyIn(direction, line);
        requireDropOnlyIn(direction, line);
      }
    }
  }

  /** The model for the engines. */
  public static TightModel of(Grid grid, Limits limits) {
    return new TightModel(Circuit.alone(grid), limits, Circuit.Loops.CLOSED_CYCLES);
  }

  private Device addDevice(int line) {
    Cone forward = Cone.add(circuit.line(line), Direction.FORWARD);
    Cone backward = Cone.add(circuit.line(line), Direction.BACKWARD);
    return new Device(forward, backward, circuit.addBinary("D", line), new ArrayList<>());
  }

  /** −C⁻ ≤ F ≤ C⁺, with Δ = xF. */
  private int addFixedLine(int line) {
    Reactance x = grid.reactance(line);
    return x.conducts()
        ? circuit.line(line).addRay("F", x.rest(), limits.flows(line))
        : circuit.line(line).addAtRest();
  }

  /** The flow in a direction is at most its limit × the direction's indicator. */
  private void requireFlowOnlyIn(Direction direction, int line) {
    Terms flow = devices[line].cone(direction).flow();
    double limit = limits.flow(line, direction);
    if (limit < POSITIVE_INFINITY) {
      require(
          direction.pick("cp", "cn"), line, flow.atMost(limit, direction.indicator(binary(line))));
    }
  }

  /** The same for the drop, where the flow does not limit it already. */
  private void requireDropOnlyIn(Direction direction, int line) {
    Terms drop = devices[line].cone(direction).drop();
    double limit = limits.drop(line);
    if (hasOwnDropLimit(line) && limit < POSITIVE_INFINITY) {
      require(
          direction.pick("mp", "mn"), line, drop.atMost(limit, direction.indicator(binary(line))));
    }
  }

  private boolean hasOwnDropLimit(int line) {
    return grid.reactance(line).canBlock() || grid.isAngleLimited(line);
  }

  private void require(String family, int line, Constraint constraint) {
    devices[line].rows().add(circuit.require(family, line, constraint));
  }

  /** Holds some devices to one direction, and leaves the others their hull. */
  public void restrict(BitSet forward, BitSet backward) {
    Axis columns = circuit.model().columns();
    for (int line : grid.devices()) {
      for (Direction direction : Direction.values()) {
        Cone cone = devices[line].cone(direction);
        boolean ruledOut = direction.pick(backward, forward).get(line);
        double flow = ruledOut ? 0 : limits.flow(line, direction);
        double drop = ruledOut ? 0 : limits.drop(line);
        columns.bound(cone.low(), 0, flow);
        columns.bound(cone.high(), 0, cone.reactance().canBlock() ? drop : flow);
      }
    }
  }

  /** The model with its binaries. */
  public DirectionMip mip() {
    return new DirectionMip(
        circuit,
        Arrays.stream(grid.devices())
            .boxed()
            .collect(Collectors.toMap(line -> line, this::binary)));
  }

  /** The first device with an infinite limit, whose direction the binary does not decide. */
  OptionalInt unlimitedDevice() {
    return Arrays.stream(grid.devices())
        .filter(line -> bigM(line) == POSITIVE_INFINITY)
        .findFirst();
  }

  /** Whether the limits are small enough for an engine's branch and bound to be trusted. */
  public boolean suitsBinaries() {
    return limits.supply() < POSITIVE_INFINITY
        && Arrays.stream(grid.devices()).allMatch(line -> bigM(line) <= Tolerances.LARGEST_BIG_M);
  }

  /** The largest coefficient of a device's binary. */
  private double bigM(int line) {
    return Math.max(limits.flow(line), hasOwnDropLimit(line) ? limits.drop(line) : 0);
  }

  /** The laws and the model. */
  public Circuit circuit() {
    return circuit;
  }

  /** The column of a device's binary d. */
  public int binary(int line) {
    return devices[line].binary();
  }

  /** A device's forward flow, which is its flow where d = 1 and 0 where d = 0. */
  public Terms forwardFlow(int line) {
    return devices[line].forward().flow();
  }

  /** The rows that tie a line to its binary; none for a line without a device. */
  public List<Integer> rowsOf(int line) {
    return grid.reactance(line).isDevice() ? devices[line].rows() : List.of();
  }

  /** The columns' values for an answer that runs its lines in these directions. */
  public double[] values(OperatingPoint answer, BitSet backward) {
    double[] values = new double[circuit.model().columns().size()];
    circuit.parts().forEach(part -> part.write(answer, values));
    IntToDoubleFunction angle =
        bus -> answer.buses().get(bus).angle().orElseThrow() / grid.degrees();
    for (int line = 0; line < grid.lines(); line++) {
      double flow = answer.lines().get(line).flow() / grid.units().power();
      double drop =
          angle.applyAsDouble(grid.graph().from(line))
              - angle.applyAsDouble(grid.graph().to(line))
              - circuit.line(line).shift().at(values);
      if (grid.reactance(line).isDevice()) {
        devices[line]
            .cone(Direction.of(line, backward))
            .write(Math.abs(flow), Math.abs(drop), values);
        values[binary(line)] = backward.get(line) ? 0 : 1;
      } else if (!grid.isOpen(line)) {
        values[fixed[line]] = grid.reactance(line).conducts() ? flow : drop;
      }
    }
    return values;
  }
}
