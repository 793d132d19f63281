package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.OptionalInt;
import org.facts.solver.internal.lp.Constraint;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Terms;

/**
 * A line in one circuit: its flow F, its drop Δ and its phase shift, as sums of columns.
 *
 * <p>Flow and drop are built from <em>rays</em>. A ray is a column that runs the line at one
 * reactance x: each unit of it adds 1 to F and x to Δ. Where x is ∞ it adds 1 to Δ alone.
 */
public final class LineTerms {
  private final Circuit circuit;
  private final int line;
  private final Terms flow = new Terms();
  private final Terms drop = new Terms();
  private final Terms shift = new Terms();
  private OptionalInt shifterColumn = OptionalInt.empty();
  private OptionalInt angleRow = OptionalInt.empty();

  LineTerms(Circuit circuit, int line) {
    this.circuit = circuit;
    this.line = line;
  }

  /** Adds a ray whose positive values run in a direction, and returns its column. */
  public int addRay(String name, Direction direction, double reactance, Interval bounds) {
    int column = circuit.addVariable(name, line, bounds);
    boolean conducts = reactance < POSITIVE_INFINITY;
    flow.plus(conducts ? direction.sign() : 0, column);
    drop.plus(direction.sign() * reactance().sign() * (conducts ? reactance : 1), column);
    return column;
  }

  /** Adds a ray whose positive values run forward, and returns its column. */
  public int addRay(String name, double reactance, Interval bounds) {
    return addRay(name, Direction.FORWARD, reactance, bounds);
  }

  /** Adds the one ray of a line at rest: a flow F, or a drop W if it then carries nothing. */
  public int addAtRest() {
    double x = reactance().rest();
    return addRay(x < POSITIVE_INFINITY ? "F" : "W", x, boundsAtRest());
  }

  /** The bounds of that ray: −C ≤ F ≤ C, and W is free. */
  public Interval boundsAtRest() {
    return reactance().rest() < POSITIVE_INFINITY
        ? Interval.within(circuit.grid().capacity(line))
        : Interval.FREE;
  }

  /** Adds −C ≤ F ≤ C for a line with several rays, and returns the row. */
  public int requireCapacity() {
    return circuit.require("cap", line, flow.within(circuit.grid().capacity(line)));
  }

  /** Adds the column P, by which a shifter moves the shift from rest. */
  void addShifter(Interval bounds) {
    int column = circuit.addVariable("P", line, bounds);
    shift.plus(1, column);
    shifterColumn = OptionalInt.of(column);
  }

  /** That column, for one of {@link Grid#shifters}. */
  public OptionalInt shifterColumn() {
    return shifterColumn;
  }

  /** Adds the row that holds Δ + shift within a limit. */
  void requireAngle(Interval limit) {
    Terms angle = new Terms().plus(1, drop).plus(1, shift);
    Constraint within = new Constraint(limit.lower(), angle, limit.upper());
    angleRow = OptionalInt.of(circuit.requireOfDrop("ang", line, within));
  }

  /** That row, for one of {@link Grid#angleLimited}. It comes with the circuit's laws. */
  public OptionalInt angleRow() {
    return angleRow;
  }

  /** The flow F. */
  public Terms flow() {
    return flow;
  }

  /** The drop Δ. */
  public Terms drop() {
    return drop;
  }

  /** The phase shift, which parts add to. The angle difference is the drop plus this. */
  public Terms shift() {
    return shift;
  }

  Reactance reactance() {
    return circuit.grid().reactance(line);
  }
}
