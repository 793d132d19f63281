package org.facts.cli;

import java.util.Optional;
import org.facts.solver.Network;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a network before it is used. */
final class ScenarioOptions {
  @Option(names = "--scenario", paramLabel = "NAME", description = "Apply a scenario of the file.")
  private @Nullable String name;

  @Option(
      names = "--generation",
      paramLabel = "FACTOR",
      converter = Values.Factor.class,
      description = "Multiply every generation limit, after any scenario.")
  private double generation = 1;

  @Option(
      names = "--load",
      paramLabel = "FACTOR",
      converter = Values.Factor.class,
      description = "Multiply every demand, after any scenario.")
  private double load = 1;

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
    Network network = scenario.apply(input.network());
    return generation == 1 && load == 1 ? network : network.congested(generation, load);
  }

  /** Such as "harbour in storm, load x2". */
  String describe(Input input, Scenario scenario) {
    return input.title()
        + (scenario.name().isEmpty() ? "" : " in " + scenario.name())
        + (generation == 1 ? "" : ", generation x" + Words.number(generation))
        + (load == 1 ? "" : ", load x" + Words.number(load));
  }
}
