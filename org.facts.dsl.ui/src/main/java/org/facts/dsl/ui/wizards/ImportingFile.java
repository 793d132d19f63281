package org.facts.dsl.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.facts.dsl.Syntax;
import org.facts.internal.convert.CommentedNetwork;
import org.facts.internal.text.Numbers;
import org.facts.solver.Network;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;

/** The short .fldc file that imports a case, changes it in a scenario and solves that. */
final class ImportingFile {
  private static final String TEXT =
      """
      // The case holds the network. This file says what to do with it.
      import %s

      scenario %s {
        %s
      }

      solve mff in %s
      """;

  private ImportingFile() {}

  /** Takes what follows {@code import}, and a scenario from {@link ScenarioFields} that fits. */
  static String text(String imported, Network network, Scenario scenario) {
    Change.Congestion factors = new Change.Congestion(1, 1);
    List<String> devices = new ArrayList<>();
    for (Change change : scenario.changes()) {
      if (change instanceof Change.Congestion given) {
        factors = given;
      } else if (change instanceof Change.RandomDevices drawn) {
        devices.add(
            "facts "
                + CommentedNetwork.amount(drawn)
                + range(drawn.rangePercent())
                + " seed "
                + drawn.seed());
      } else if (change instanceof Change.Devices named) {
        String lines =
            Scenario.of(named).effects(network).get(0).lines().stream()
                .map(line -> Syntax.lineReference(network, line))
                .collect(Collectors.joining(", "));
        devices.add("facts " + lines + range(named.rangePercent()));
      }
    }
    String changes =
        "congestion generation "
            + Numbers.exact(factors.generation())
            + " load "
            + Numbers.exact(factors.load())
            + "\n  "
            + (devices.isEmpty() ? "// facts 30% range 30% seed 1" : String.join("\n  ", devices));
    String name = factors.generation() == 1 && factors.load() == 1 ? "variant" : "stressed";
    return TEXT.formatted(imported, name, changes, name);
  }

  private static String range(double percent) {
    return " range " + Numbers.exact(percent) + "%";
  }
}
