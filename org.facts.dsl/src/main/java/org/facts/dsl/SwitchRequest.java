package org.facts.dsl;

import java.util.List;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.planning.Switching;

/**
 * A {@code solve} statement with {@code switch}.
 *
 * @param problem MFF or MPF
 * @param openings the most lines to open
 * @param switchable the indices of the lines after {@code on}, or else of those marked {@code
 *     switchable}; empty for any line
 * @param conditions its scenario and options
 * @param span the whole statement
 */
public record SwitchRequest(
    Problem problem, int openings, List<Integer> switchable, Conditions conditions, Span span) {
  /** Copies the indices. */
  public SwitchRequest {
    switchable = List.copyOf(switchable);
  }

  /** The question for the scenario's network. */
  public Switching switching(Network network) {
    return switchable.isEmpty()
        ? Switching.anywhere(network, openings)
        : new Switching(network, switchable, openings);
  }
}
