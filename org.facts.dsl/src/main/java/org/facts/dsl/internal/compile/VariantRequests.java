package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.facts.dsl.Conditions;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Lexeme;
import org.facts.dsl.RepairRequest;
import org.facts.dsl.SolveRequest;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Lexemes;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.internal.syntax.Wording;
import org.facts.dsl.language.fldc.RepairStatement;
import org.facts.dsl.language.fldc.Request;
import org.facts.dsl.language.fldc.SolveStatement;
import org.facts.internal.request.Variant;
import org.facts.solver.Line;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;

/** The words {@code moves}, {@code secure} and {@code ac} of a solve, and {@code repair}. */
final class VariantRequests {
  private final Context context;
  private final Findings findings;
  private final List<Repairing> repairs = new ArrayList<>();

  private final List<Outages> outages = new ArrayList<>();

  /** The lines after an {@code against}, and where each is named. */
  private record Outages(Scenario scenario, Map<Integer, Span> lines) {}

  /** A request, and where it names its scenario. */
  private record Repairing(RepairRequest request, Span scenario) {}

  VariantRequests(Context context) {
    this.context = context;
    findings = context.findings();
  }

  /** Whether the variant of a solve, if it has one, is its only one and fits its other words. */
  boolean combines(
      SolveStatement model, Optional<Problem> problem, Conditions conditions, Span statement) {
    List<Map.Entry<Variant, Span>> asked =
        Stream.of(Variant.values())
            .filter(variant -> asks(model, variant))
            .map(variant -> Map.entry(variant, word(variant, model, statement)))
            .sorted(Comparator.comparingInt(entry -> entry.getValue().start()))
            .toList();
    if (asked.isEmpty()) {
      return true;
    }
    Variant first = asked.get(0).getKey();
    if (asked.size() > 1) {
      for (Map.Entry<Variant, Span> other : asked.subList(1, asked.size())) {
        String objection = other.getKey().objection(first, Names::show);
        findings.add(IssueCode.BAD_COMBINATION, other.getValue(), objection, "");
      }
      return false;
    }
    Optional<String> objection = problem.flatMap(given -> first.objection(given, Names::show));
    objection.ifPresent(
        message ->
            findings.add(
                misfit(first),
                Spans.of(model.getProblem()),
                message,
                first.problems().stream().map(Problem::id).toArray(String[]::new)));
    checkMethod(first, model, conditions);
    return objection.isEmpty();
  }

  /** The request of a solve without {@code switch}. */
  SolveRequest solve(
      SolveStatement model,
      Problem problem,
      Conditions conditions,
      Span statement,
      LineReferences references,
      Imported imported) {
    OptionalInt moves = OptionalInt.empty();
    if (model.getMoves() != null) {
      long most =
          context
              .values()
              .whole(model.getMoves(), "The number of moves", 0, PlanRequests.MOST_LINES)
              .orElse(0);
      moves = OptionalInt.of((int) most);
    }
    Map<Integer, Span> against = references.located(model.getOutages());
    if (!against.isEmpty()) {
      outages.add(new Outages(conditions.scenario(), against));
    }
    if (model.isAc() && !imported.failed()) {
      lackOfAcData(imported)
          .ifPresent(
              why ->
                  findings.add(IssueCode.NO_AC_DATA, word(Variant.AC, model, statement), why, ""));
    }
    return new SolveRequest(
        problem,
        conditions,
        statement,
        moves,
        model.isSecure(),
        List.copyOf(against.keySet()),
        model.isAc());
  }

  void repair(RepairStatement model, Conditions conditions, Span statement, Scenarios scenarios) {
    checkMethod(Variant.REPAIR, model, conditions);
    if (model.getScenario() != null) {
      repairs.add(
          new Repairing(new RepairRequest(conditions, statement), Spans.of(model.getScenario())));
      return;
    }
    findings.add(
        IssueCode.NOTHING_TO_REPAIR,
        statement,
        "'repair' needs the scenario that removes the lines, as in 'repair in storm'.",
        scenarios.all().stream()
            .limit(3)
            .map(each -> context.values().written(statement) + " in " + Names.spell(each.name()))
            .toArray(String[]::new));
  }

  /** Finds the outage of a line that is open anyway, and a repair with nothing to close. */
  void tryOn(Trials trials) {
    for (Outages named : outages) {
      trials.applyIfItFits(named.scenario()).ifPresent(network -> checkClosed(named, network));
    }
    for (Repairing repair : repairs) {
      Scenario scenario = repair.request().conditions().scenario();
      if (trials.removed(scenario).filter(List::isEmpty).isPresent()) {
        findings.add(
            IssueCode.NOTHING_TO_REPAIR,
            repair.scenario(),
            "Scenario "
                + show(scenario.name())
                + " removes no line or link, so there is nothing to repair. Add 'remove' to it, or"
                + " name another.");
      }
    }
  }

  List<RepairRequest> repairs() {
    return repairs.stream().map(Repairing::request).toList();
  }

  private static Optional<String> lackOfAcData(Imported imported) {
    try {
      return imported.foreign().isPresent() && imported.foreign().get().ac().isPresent()
          ? Optional.empty()
          : Optional.of(
              "'ac' needs resistances, voltage bands and reactive power, which this network lacks."
                  + " Import a grid file that has them, such as a MATPOWER case, or remove 'ac'.");
    } catch (InvalidInputException e) {
      return Optional.of(
          "The import's AC data has errors. " + Wording.firstError(e.diagnostics().get(0)));
    }
  }

  private void checkClosed(Outages named, Network network) {
    named
        .lines()
        .forEach(
            (index, span) -> {
              Line line = network.lines().get(index);
              if (line.open()) {
                findings.add(
                    IssueCode.OPEN_OUTAGE,
                    span,
                    show(line.name())
                        + " is open in this solve, so it cannot be lost. Take it off the list.");
              }
            });
  }

  private void checkMethod(Variant variant, Request model, Conditions conditions) {
    conditions
        .method()
        .flatMap(method -> variant.objection(method, Names::show))
        .ifPresent(
            message ->
                findings.add(
                    misfit(variant),
                    Spans.of(model.getMethod()),
                    message,
                    Variant.METHODS.stream().map(Method::id).toArray(String[]::new)));
  }

  /** {@code switch} has a code of its own, on which programs may rely. */
  private static IssueCode misfit(Variant variant) {
    return variant == Variant.SWITCH ? IssueCode.BAD_VALUE : IssueCode.BAD_COMBINATION;
  }

  private static boolean asks(SolveStatement model, Variant variant) {
    return switch (variant) {
      case SWITCH -> model.getOpenings() != null;
      case MOVES -> model.getMoves() != null;
      case SECURE -> model.isSecure();
      case AC -> model.isAc();
      case REPAIR -> false;
    };
  }

  /** The variant's keyword, with the number and the lines that follow it. */
  private Span word(Variant variant, SolveStatement model, Span statement) {
    String text = context.values().written(statement);
    int afterProblem = Spans.of(model.getProblem()).end() - statement.start();
    List<Lexeme> lexemes = Lexemes.of(text);
    int start = -1;
    int end = text.length();
    for (Lexeme lexeme : lexemes) {
      Span span = lexeme.span();
      boolean keyword = lexeme.kind() == Lexeme.Kind.KEYWORD && span.start() >= afterProblem;
      if (start >= 0 && keyword && !span.of(text).matches("(?i)on|against")) {
        break;
      }
      if (start < 0 && keyword && span.of(text).equalsIgnoreCase(variant.id())) {
        start = span.start();
      }
      if (lexeme.kind() != Lexeme.Kind.COMMENT) {
        end = span.end();
      }
    }
    return new Span(statement.start() + Math.max(start, 0), statement.start() + end);
  }
}
