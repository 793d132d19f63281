package org.facts.cli;

import java.util.Optional;
import org.facts.solver.Network;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a network before it is used. */
final class ScenarioOptions {
  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Apply a scenario of the file, before any factors.")
  private @Nullable String name;

  @Mixin private FactorOptions factors = new FactorOptions();

  /** The scenario that was asked for. */
  Optional<Scenario> scenario(Input input) {
    return Optional.ofNullable(name).map(input::scenario);
  }

  /** The input's network with all of these options applied. */
  Network apply(Input input) {
    return apply(input, scenario(input).orElse(Scenario.NONE));
  }

  /** The input's network with this scenario applied, and then the factors. */
  Network apply(Input input, Scenario scenario) {
    return factors.after(scenario).apply(input.network());
  }

  /** Such as "harbour in storm, load x2". */
  String describe(Input input, Scenario scenario) {
    return input.title()
        + (scenario.name().isEmpty() ? "" : " in " + scenario.name())
        + factors.describe();
  }
}
