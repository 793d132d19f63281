package org.facts.cli;

import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;
import picocli.CommandLine.Option;

/** The options that scale generation and demand. */
final class FactorOptions {
  @Option(
      names = "--generation",
      paramLabel = "FACTOR",
      converter = Values.Factor.class,
      description = "Multiply every generation limit.")
  private double generation = 1;

  @Option(
      names = "--load",
      paramLabel = "FACTOR",
      converter = Values.Factor.class,
      description = "Multiply every demand.")
  private double load = 1;

  /** This scenario, and then the factors. */
  Scenario after(Scenario scenario) {
    return generation == 1 && load == 1
        ? scenario
        : scenario.then(new Change.Congestion(generation, load));
  }

  /** Such as ", load x2"; empty where nothing is scaled. */
  String describe() {
    return (generation == 1 ? "" : ", generation x" + Words.number(generation))
        + (load == 1 ? "" : ", load x" + Words.number(load));
  }
}
