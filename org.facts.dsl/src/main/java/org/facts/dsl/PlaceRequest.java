package org.facts.dsl;

import java.util.List;
import org.facts.solver.Network;
import org.facts.solver.planning.Placement;
import org.facts.solver.scenario.Scenario;

/**
 * A {@code place} statement.
 *
 * @param devices the most devices to place
 * @param range a fraction of each line's susceptance
 * @param candidates the indices of the lines after {@code on}; empty for any line
 * @param scenarios those after {@code in}, or else {@link Scenario#NONE} alone
 * @param conditions the first of the scenarios, and the options
 * @param span the whole statement
 */
public record PlaceRequest(
    int devices,
    double range,
    List<Integer> candidates,
    List<Scenario> scenarios,
    Conditions conditions,
    Span span) {
  /** Copies the lists. */
  public PlaceRequest {
    candidates = List.copyOf(candidates);
    scenarios = List.copyOf(scenarios);
  }

  /** The question for the scenarios' networks, without the candidates that can take no device. */
  public Placement placement(List<Network> networks) {
    if (candidates.isEmpty()) {
      return Placement.anywhere(networks, devices, range);
    }
    List<Integer> usable =
        candidates.stream().filter(line -> Placement.objection(networks, line).isEmpty()).toList();
    return new Placement(networks, usable, devices, range);
  }
}
