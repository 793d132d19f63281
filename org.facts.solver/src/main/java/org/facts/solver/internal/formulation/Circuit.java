package org.facts.solver.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.facts.internal.graph.Cycle;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.internal.lp.Constraint;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Price;
import org.facts.solver.internal.lp.Terms;

/**
 * One state of a network in a linear model: the variables of its {@link Part}s, and Kirchhoff's two
 * laws. A formulation adds each line's rays, then calls {@link #requireLaws}, then adds rows of its
 * own. Several circuits can share one model, as the scenarios of a placement do.
 */
public final class Circuit {
  /** How to say that drops come from angles. */
  public enum Loops {
    /** An angle for each bus and a row for each line, as in the paper. */
    ANGLES,
    /** One row for each independent cycle: about half the rows, and no free columns. */
    CYCLES,
    /**
     * As {@link #CYCLES}, without the open lines. Its basis does not suit other switching states.
     */
    CLOSED_CYCLES,
    /** Not at all, which leaves a maximum flow. */
    NONE
  }

  private final Grid grid;
  private final LinearModel model;
  private final String prefix;
  private final LineTerms[] lines;
  private final Terms[] injections;
  private final Terms value = new Terms();
  private final List<Part.Variables> parts = new ArrayList<>();
  private final int[] balanceRows;
  private final int[] linkColumns;
  private Loops loops = Loops.NONE;
  private List<Cycle> cycles = List.of();
  private int[] cycleRows = {};

  /** For each line, the rows that hold its drop; there, a term's "column" is a row. */
  private final Terms[] dropRows;

  /** Adds the parts' variables to a model, and the value of this state to an objective. */
  public Circuit(Grid grid, LinearModel model, Terms objective) {
    this.grid = grid;
    this.model = model;
    prefix = model.newPrefix();
    lines = new LineTerms[grid.lines()];
    Arrays.setAll(lines, line -> new LineTerms(this, line));
    injections = emptySums(grid.buses());
    dropRows = emptySums(grid.lines());
    balanceRows = new int[grid.buses()];
    linkColumns = new int[grid.network().links().size()];
    grid.parts().forEach(part -> parts.add(part.addVariables(this)));
    objective.plus(1, value);
  }

  /** A circuit in a model of its own, which maximises its value. */
  public static Circuit alone(Grid grid) {
    Terms objective = new Terms();
    Circuit circuit = new Circuit(grid, new LinearModel(), objective);
    circuit.model.maximise(objective);
    return circuit;
  }

  /** Adds a column, named after its family, this state and a bus or line. */
  public int addVariable(String family, int number, Interval bounds) {
    return model.addColumn(named(family), number, bounds.lower(), bounds.upper());
  }

  /** Adds a column that is 0 or 1, named likewise. */
  public int addBinary(String family, int number) {
    return model.addBinary(named(family), number);
  }

  /** Adds a row, named likewise. */
  public int require(String family, int number, Constraint constraint) {
    return model.require(named(family), number, constraint);
  }

  private String named(String family) {
    return prefix.isEmpty() ? family : prefix + family;
  }

  /** Adds the current law, the voltage law and the parts' constraints. */
  public void requireLaws(Loops form) {
    loops = form;
    Arrays.setAll(balanceRows, this::requireBalance);
    if (form == Loops.ANGLES) {
      requireAngleDifferences(addAngles());
    } else if (form != Loops.NONE) {
      cycles = form == Loops.CYCLES ? grid.cycles().cycles() : grid.closedCycles();
      cycleRows = cycles.stream().mapToInt(this::requireVoltageLaw).toArray();
    }
    parts.forEach(Part.Variables::addConstraints);
  }

  /** At each bus: flow out − flow in − injection = 0. Returns −1 where nothing is attached. */
  private int requireBalance(int bus) {
    Terms sum = new Terms();
    for (int line : grid.graph().linesAt(bus)) {
      sum.plus(grid.graph().leaving(line, bus), lines[line].flow());
    }
    sum.plus(-1, injections[bus]);
    return sum.size() > 0 ? require("bus", bus, sum.equalTo(0)) : -1;
  }

  /** An angle for each bus. The first of each island is 0. */
  private int[] addAngles() {
    int[] angle = new int[grid.buses()];
    int islands = 0;
    for (int bus = 0; bus < angle.length; bus++) {
      boolean first = grid.topology().island(bus) == islands;
      islands += first ? 1 : 0;
      angle[bus] = addVariable("A", bus, first ? Interval.ZERO : Interval.FREE);
    }
    return angle;
  }

  /** For each line: Δ + shift − angle of from + angle of to = 0. */
  private void requireAngleDifferences(int[] angle) {
    for (int line = 0; line < grid.lines(); line++) {
      if (grid.tiesAngles(line)) {
        Terms sum =
            Terms.of(-1, angle[grid.graph().from(line)])
                .plus(1, angle[grid.graph().to(line)])
                .plus(1, lines[line].drop())
                .plus(1, lines[line].shift());
        requireOfDrop("law", line, sum.equalTo(0));
      }
    }
  }

  /** Adds a row that holds a line's drop once, and so belongs to its {@link #dropPrice}. */
  int requireOfDrop(String family, int line, Constraint constraint) {
    int row = require(family, line, constraint);
    dropRows[line].plus(1, row);
    return row;
  }

  /** Round a cycle: Σ ±(Δ + shift) = 0, scaled so that its largest coefficient is near 1. */
  private int requireVoltageLaw(Cycle cycle) {
    double largest = 0;
    for (int step = 0; step < cycle.length(); step++) {
      largest = Math.max(largest, lines[cycle.line(step)].drop().largest());
    }
    double scale = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    Terms sum = new Terms();
    for (int step = 0; step < cycle.length(); step++) {
      int line = cycle.line(step);
      double factor = scale * cycle.sign(step);
      sum.plus(factor, lines[line].drop()).plus(factor, lines[line].shift());
      dropRows[line].plus(factor, model.rows().size());
    }
    return require("cyc", cycle.line(0), sum.equalTo(0));
  }

  /** The row of a bus's balance, unless nothing is attached to it. */
  public OptionalInt balanceRow(int bus) {
    return balanceRows[bus] < 0 ? OptionalInt.empty() : OptionalInt.of(balanceRows[bus]);
  }

  /** The cycles that have a row. */
  public List<Cycle> cycles() {
    return cycles;
  }

  /** The row of one of {@link #cycles()}. */
  public int cycleRow(int cycle) {
    return cycleRows[cycle];
  }

  /** The grid. */
  public Grid grid() {
    return grid;
  }

  /** The model. */
  public LinearModel model() {
    return model;
  }

  /** What this state is worth, which parts add to: its served load, by priority. */
  public Terms value() {
    return value;
  }

  /** The power that enters a bus other than by a line, which parts add to. */
  public Terms injection(int bus) {
    return injections[bus];
  }

  /** A line's flow and drop. */
  public LineTerms line(int line) {
    return lines[line];
  }

  /** The column of a link's flow. An open link has one too, held at 0. */
  public int linkColumn(int link) {
    return linkColumns[link];
  }

  void setLinkColumn(int link, int column) {
    linkColumns[link] = column;
  }

  /** The limits of the parts, each at the end that an optimum presses on. */
  public List<PricedLimit<EquipmentBottleneck>> price(LpResult optimum) {
    return parts.stream().flatMap(part -> part.price(optimum).stream()).toList();
  }

  /** Reads this state from the values of all the model's columns. */
  public Flows read(double[] values) {
    return new Flows(this, values);
  }

  /** The gain in the objective per unit of drop that a line could add for free. */
  public Price dropPrice(int line) {
    return Price.ofRows(new Terms().plus(-1, dropRows[line]));
  }

  boolean obeysPowerLaw() {
    return loops != Loops.NONE;
  }

  List<Part.Variables> parts() {
    return parts;
  }

  private static Terms[] emptySums(int count) {
    Terms[] sums = new Terms[count];
    Arrays.setAll(sums, ignored -> new Terms());
    return sums;
  }
}
