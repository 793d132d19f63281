package org.facts.dsl.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.facts.dsl.Conditions;
import org.facts.dsl.IssueCode;
import org.facts.dsl.PlaceRequest;
import org.facts.dsl.Span;
import org.facts.dsl.SwitchRequest;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.language.fldc.Amount;
import org.facts.dsl.language.fldc.PlaceStatement;
import org.facts.dsl.language.fldc.Request;
import org.facts.dsl.language.fldc.SolveStatement;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.planning.Placement;
import org.facts.solver.scenario.Scenario;

/** The statements that choose lines: {@code place}, and {@code solve} with {@code switch}. */
final class PlanRequests {
  static final int MOST_LINES = 100_000;

  private final Context context;
  private final List<Placing> placings = new ArrayList<>();
  private final List<SwitchRequest> switchings = new ArrayList<>();

  /** A request, and where it names each candidate. */
  private record Placing(PlaceRequest request, Map<Integer, Span> candidates) {}

  PlanRequests(Context context) {
    this.context = context;
  }

  void place(
      PlaceStatement model,
      Conditions given,
      Span statement,
      Scenarios known,
      LineReferences references) {
    OptionalLong devices =
        context.values().whole(model.getDevices(), "The number of devices", 1, MOST_LINES);
    double range = range(model.getRange());
    Map<Integer, Span> candidates = references.located(model.getLines());
    List<Scenario> named =
        model.getScenarios().stream()
            .flatMap(name -> known.resolve(name).stream())
            .distinct()
            .toList();
    checkMethod(model, given);
    if (devices.isPresent() && !Double.isNaN(range)) {
      List<Scenario> scenarios = named.isEmpty() ? List.of(Scenario.NONE) : named;
      PlaceRequest request =
          new PlaceRequest(
              (int) devices.getAsLong(),
              range,
              List.copyOf(candidates.keySet()),
              scenarios,
              new Conditions(scenarios.get(0), given.timeLimit(), given.gap(), given.method()),
              statement);
      placings.add(new Placing(request, candidates));
    }
  }

  void open(
      SolveStatement model,
      Optional<Problem> problem,
      Conditions conditions,
      Span statement,
      LineReferences references,
      List<Integer> marked) {
    OptionalLong openings =
        context.values().whole(model.getOpenings(), "The number of lines to open", 1, MOST_LINES);
    List<Integer> listed = List.copyOf(references.located(model.getLines()).keySet());
    if (problem.isPresent() && openings.isPresent()) {
      switchings.add(
          new SwitchRequest(
              problem.get(),
              (int) openings.getAsLong(),
              listed.isEmpty() ? marked : listed,
              conditions,
              statement));
    }
  }

  /** Warns of listed lines that can take a device in none of the statement's scenarios. */
  void tryOn(Trials trials) {
    for (Placing placing : placings) {
      List<Network> networks =
          placing.candidates().isEmpty() ? List.of() : networks(placing.request(), trials);
      if (networks.size() == placing.request().scenarios().size()) {
        placing
            .candidates()
            .forEach(
                (line, span) ->
                    Placement.objection(networks, line).ifPresent(why -> warn(span, why)));
      }
    }
  }

  private static List<Network> networks(PlaceRequest request, Trials trials) {
    return request.scenarios().stream()
        .flatMap(each -> trials.applyIfItFits(each).stream())
        .toList();
  }

  private void warn(Span candidate, String objection) {
    context
        .findings()
        .add(
            IssueCode.USELESS_CANDIDATE,
            candidate,
            Names.harmless(objection) + ". It will not be chosen: remove it from the list.");
  }

  List<PlaceRequest> placements() {
    return placings.stream().map(Placing::request).toList();
  }

  List<SwitchRequest> switchings() {
    return List.copyOf(switchings);
  }

  private double range(Amount amount) {
    double percent = context.values().percent(amount, "A device's range");
    if (percent / 100 == 0 || percent == 100) {
      String rule = "The range of a device to place must be above 0% and below 100%, such as 30%.";
      context.findings().add(IssueCode.BAD_VALUE, Spans.of(amount), rule);
      return Double.NaN;
    }
    return percent / 100;
  }

  private void checkMethod(Request model, Conditions conditions) {
    Method method = conditions.method().orElse(Method.TIGHT);
    if (method != Method.TIGHT && method != Method.FAST) {
      context
          .findings()
          .add(
              IssueCode.BAD_VALUE,
              Spans.of(model.getMethod()),
              "The paper's Model 1 chooses no lines. Write tight or fast.",
              "tight",
              "fast");
    }
  }
}
