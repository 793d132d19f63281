package org.facts.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.PlaceRequest;
import org.facts.dsl.SwitchRequest;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.planning.Switching;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * {@code solve --switch}, and which of a file's statements that choose lines {@code solve} runs.
 */
final class SwitchOptions {
  @Option(
      names = "--switch",
      paramLabel = "K",
      converter = Values.Positive.class,
      description =
          "Open up to K lines: of those marked switchable, or any if none is. Compares switching"
              + " alone, devices alone and both.")
  private @Nullable Integer openings;

  @Option(
      names = "--switchable",
      paramLabel = "LINES",
      description = "With --switch: the lines that may be opened, such as a-b,c-d#2,tie.")
  private List<String> listed = new ArrayList<>();

  boolean isGiven() {
    return openings != null;
  }

  void addTo(Plans plans, Input input, Optional<Problem> problem, Optional<Scenario> chosen) {
    Scenario scenario = chosen.orElse(Scenario.NONE);
    if (openings != null) {
      if (problem.filter(asked -> asked == Problem.MF || asked == Problem.IM).isPresent()) {
        throw new UsageException("--switch goes with --problem mff or mpf, or with neither.");
      }
      List<Integer> lines =
          listed.isEmpty()
              ? input.switchable()
              : LineList.of(listed, "--switchable", input.network());
      open(plans, lines, openings, problem, scenario);
    } else if (!listed.isEmpty()) {
      throw new UsageException("--switchable needs --switch K, the most lines to open.");
    } else if (problem.isEmpty()) {
      addStated(plans, input, chosen);
      if (!input.switchable().isEmpty()
          && input.solves().isEmpty()
          && input.switchings().isEmpty()
          && input.placements().isEmpty()) {
        open(plans, input.switchable(), input.switchable().size(), problem, scenario);
      }
    }
  }

  private static void open(
      Plans plans, List<Integer> lines, int most, Optional<Problem> problem, Scenario scenario) {
    plans.open(
        network ->
            lines.isEmpty()
                ? Switching.anywhere(network, most)
                : new Switching(network, lines, most),
        problem,
        scenario,
        SolveOptions.defaults());
  }

  /** With a scenario: the statements in it, or if there are none, those without a scenario. */
  private static void addStated(Plans plans, Input input, Optional<Scenario> chosen) {
    Optional<Scenario> wanted = chosen.map(each -> isUsed(each, input) ? each : Scenario.NONE);
    for (SwitchRequest request : input.switchings()) {
      Scenario own = request.conditions().scenario();
      if (wanted.orElse(own).equals(own)) {
        plans.open(
            request::switching,
            Optional.of(request.problem()).filter(problem -> problem == Problem.MPF),
            chosen.orElse(own),
            request.conditions().over(SolveOptions.defaults()));
      }
    }
    for (PlaceRequest request : input.placements()) {
      if (wanted.map(List::of).orElse(request.scenarios()).equals(request.scenarios())) {
        plans.place(request, chosen.map(List::of).orElse(request.scenarios()));
      }
    }
  }

  private static boolean isUsed(Scenario scenario, Input input) {
    return input.solves().stream().anyMatch(it -> it.conditions().scenario().equals(scenario))
        || input.switchings().stream().anyMatch(it -> it.conditions().scenario().equals(scenario))
        || input.placements().stream().anyMatch(it -> it.scenarios().equals(List.of(scenario)));
  }
}
