package org.facts.solver.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.Network;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.lp.LpResult;

/**
 * One kind of equipment or limit. Every model is built on a {@link Circuit}, which asks each part
 * for its variables and constraints, so a part is written once for all problems and methods.
 */
interface Part {
  /** The parts of a network, in the order of their columns. A new kind is listed here. */
  static List<Part> of(Network network) {
    List<Part> parts = new ArrayList<>(List.of(new Dispatch(), new Lines()));
    if (network.lines().stream().anyMatch(line -> line.shift() != 0)) {
      parts.add(new PhaseShifts());
    }
    if (!network.equipment().shifters().isEmpty()) {
      parts.add(new Shifters());
    }
    if (!network.equipment().angleLimits().isEmpty()) {
      parts.add(new AngleLimits());
    }
    if (!network.links().isEmpty()) {
      parts.add(new Links());
    }
    return List.copyOf(parts);
  }

  /** Adds its columns, with what they inject at buses, shift on lines and add to the objective. */
  Variables addVariables(Circuit circuit);

  /**
   * Tells the most that it can inject, withdraw and shift. {@link Limits} are derived from that.
   */
  void addExtremes(Grid grid, Extremes extremes);

  /** Whether a shortcut stays valid beside it. */
  default boolean allows(Shortcut shortcut, Grid grid) {
    return false;
  }

  /** A part's columns in one circuit. */
  interface Variables {
    /** Adds its rows. Each line has its flow and drop by then. */
    default void addConstraints() {}

    /** Narrows its columns' bounds to derived limits, which strengthens the hull. */
    default void tighten(Limits limits) {}

    /** Puts its state in a solution into the answer. */
    default void read(Flows solution, Readout answer) {}

    /** Sets its columns to their values in an answer: the reverse of {@link #read}. */
    default void write(OperatingPoint answer, double[] values) {}

    /** Its limits, each at the end that an optimum presses on. The dear ones are bottlenecks. */
    default List<PricedLimit<EquipmentBottleneck>> price(LpResult optimum) {
      return List.of();
    }
  }
}
