package org.facts.dsl.internal.compile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.facts.solver.Network;
import org.facts.solver.scenario.InvalidScenarioException;
import org.facts.solver.scenario.Scenario;

/**
 * Applies scenarios to see whether they fit the network. The work is bounded, so that checking
 * stays linear; past the bound, a misfit is found only when the scenario is used.
 */
final class Trials {
  private final Network network;

  /** In buses, lines and links, times changes. */
  private long budget = 20_000_000;

  Trials(Network network) {
    this.network = network;
  }

  /** The changed network, unless the budget is spent. */
  Optional<Network> apply(Scenario scenario) {
    return affords(scenario) ? Optional.of(scenario.apply(network)) : Optional.empty();
  }

  /** As {@link #apply}, but empty where the scenario does not fit, which its own check reports. */
  Optional<Network> applyIfItFits(Scenario scenario) {
    return ifItFits(scenario, scenario::apply);
  }

  /** Likewise, the lines and links that the scenario takes out. */
  Optional<List<String>> removed(Scenario scenario) {
    return ifItFits(scenario, scenario::removed);
  }

  private <T> Optional<T> ifItFits(Scenario scenario, Function<Network, T> trial) {
    try {
      return affords(scenario) ? Optional.of(trial.apply(network)) : Optional.empty();
    } catch (InvalidScenarioException e) {
      return Optional.empty();
    }
  }

  private boolean affords(Scenario scenario) {
    int size = network.buses().size() + network.lines().size() + network.links().size();
    budget -= (scenario.changes().size() + 1L) * size;
    return budget >= 0;
  }
}
