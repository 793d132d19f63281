package org.facts.dsl.internal.compile;

import java.util.Optional;
import org.facts.solver.Network;
import org.facts.solver.scenario.Scenario;

/**
 * Applies scenarios to see whether they fit the network. The work is bounded, so that checking
 * stays linear; past the bound, a misfit is found only when the scenario is used.
 */
final class Trials {
  private final Network network;

  /** In buses and lines, times changes. */
  private long budget = 20_000_000;

  Trials(Network network) {
    this.network = network;
  }

  /** The changed network, unless the budget is spent. */
  Optional<Network> apply(Scenario scenario) {
    budget -= (scenario.changes().size() + 1L) * (network.buses().size() + network.lines().size());
    return budget < 0 ? Optional.empty() : Optional.of(scenario.apply(network));
  }
}
