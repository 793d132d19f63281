package org.facts.dsl.internal.compile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.dsl.Conditions;
import org.facts.dsl.IssueCode;
import org.facts.dsl.RepairRequest;
import org.facts.dsl.SolveRequest;
import org.facts.dsl.Span;
import org.facts.dsl.StudyRequest;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Numerals;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.language.fldc.Amount;
import org.facts.dsl.language.fldc.Name;
import org.facts.dsl.language.fldc.PlaceStatement;
import org.facts.dsl.language.fldc.RepairStatement;
import org.facts.dsl.language.fldc.Request;
import org.facts.dsl.language.fldc.SolveStatement;
import org.facts.dsl.language.fldc.StudyDeclaration;
import org.facts.dsl.language.fldc.TimeSpan;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.scenario.InvalidScenarioException;
import org.facts.solver.scenario.Scenario;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyPlan;

/** The {@code solve}, {@code place}, {@code repair} and {@code study} statements of a file. */
final class Requests {
  private static final double YEAR_SECONDS = 365 * 24 * 3600;

  private final Context context;
  private final Values values;
  private final PlanRequests plans;
  private final VariantRequests variants;
  private final List<Declared> declared = new ArrayList<>();
  private final List<SolveRequest> solves = new ArrayList<>();
  private final List<StudyRequest> studies = new ArrayList<>();
  private final Map<String, Span> studyNames = new HashMap<>();

  private record Declared(Request model, Span statement) {}

  Requests(Context context) {
    this.context = context;
    values = context.values();
    plans = new PlanRequests(context);
    variants = new VariantRequests(context);
  }

  void declare(Request model, Span statement) {
    declared.add(new Declared(model, statement));
  }

  void link(Scenarios scenarios, LineReferences references, Lines lines, Imported imported) {
    for (Declared next : declared) {
      Optional<Problem> problem = problemWord(next.model()).flatMap(this::problem);
      Conditions conditions = conditions(next.model(), scenarios);
      if (next.model() instanceof StudyDeclaration model) {
        Optional<String> name = studyName(model, next.statement());
        Optional<Study> study = new StudySettings(context, references, model).compile();
        if (name.isPresent() && study.isPresent()) {
          studies.add(
              new StudyRequest(name.get(), study.get(), problem, conditions, next.statement()));
        }
      } else if (next.model() instanceof PlaceStatement model) {
        plans.place(model, conditions, next.statement(), scenarios, references);
      } else if (next.model() instanceof RepairStatement model) {
        variants.repair(model, conditions, next.statement(), scenarios);
      } else if (next.model() instanceof SolveStatement model) {
        Span statement = next.statement();
        Optional<Problem> fitting =
            variants.combines(model, problem, conditions, statement) ? problem : Optional.empty();
        if (model.getOpenings() != null) {
          plans.open(model, fitting, conditions, statement, references, lines.switchable());
        } else if (fitting.isPresent()) {
          solves.add(
              variants.solve(model, fitting.get(), conditions, statement, references, imported));
        }
      }
    }
  }

  private Optional<Problem> problem(Name word) {
    String text = word.getText();
    if (word.eContainer() instanceof SolveStatement && text.matches("(?i)ac|secure")) {
      String message = Names.show(text) + " follows the problem, as in 'solve mff " + text + "'.";
      context
          .findings()
          .add(IssueCode.UNKNOWN_WORD, Spans.of(word), message, "mff " + text, "mpf " + text);
      return Optional.empty();
    }
    return values.choice(word, "a problem", List.of(Problem.values()), Problem::id);
  }

  private static Optional<Name> problemWord(Request model) {
    if (model instanceof SolveStatement solve) {
      return Optional.ofNullable(solve.getProblem());
    }
    return model instanceof StudyDeclaration study
        ? Optional.ofNullable(study.getProblem())
        : Optional.empty();
  }

  /** Plans each study, to find one that does not fit its problem or the network. */
  void tryOn(Trials trials) {
    plans.tryOn(trials);
    variants.tryOn(trials);
    for (StudyRequest request : studies) {
      try {
        trials.apply(request.conditions().scenario()).ifPresent(network -> plan(request, network));
      } catch (IllegalArgumentException | InvalidScenarioException e) {
        String message = Names.harmless(String.valueOf(e.getMessage()));
        context.findings().add(IssueCode.IMPOSSIBLE_STUDY, request.span(), message);
      }
    }
  }

  private static StudyPlan plan(StudyRequest request, Network network) {
    Problem problem = request.problem().orElse(Problem.MFF);
    return new StudyPlan(network, request.study(), problem, StudyPlan.DEFAULT_OPTIONS);
  }

  PlanRequests plans() {
    return plans;
  }

  List<SolveRequest> solves() {
    return List.copyOf(solves);
  }

  List<RepairRequest> repairs() {
    return variants.repairs();
  }

  List<StudyRequest> studies() {
    return List.copyOf(studies);
  }

  private Optional<String> studyName(StudyDeclaration model, Span statement) {
    Optional<String> name = values.name(model.getName());
    Optional<Span> first = name.map(text -> studyNames.putIfAbsent(text, statement));
    if (first.isEmpty()) {
      return name;
    }
    context.duplicate("study", name.get(), Spans.of(model.getName()), first);
    return Optional.empty();
  }

  private Conditions conditions(Request model, Scenarios scenarios) {
    return new Conditions(
        Optional.ofNullable(model.getScenario()).flatMap(scenarios::resolve).orElse(Scenario.NONE),
        Optional.ofNullable(model.getLimit()).flatMap(this::timeLimit),
        model.getGap() == null ? OptionalDouble.empty() : gap(model.getGap()),
        Optional.ofNullable(model.getMethod())
            .flatMap(
                word -> values.choice(word, "a method", List.of(Method.values()), Method::id)));
  }

  private OptionalDouble gap(Amount amount) {
    double gap =
        values.number(
            amount.getValue(),
            value -> value >= 0 && Double.isFinite(value),
            "The gap must be finite and 0 or more, such as 0.01 or 1%.");
    return Double.isNaN(gap)
        ? OptionalDouble.empty()
        : OptionalDouble.of(amount.isPercent() ? gap / 100 : gap);
  }

  private Optional<Duration> timeLimit(TimeSpan limit) {
    double seconds = seconds(limit);
    if (seconds > 0 && seconds <= YEAR_SECONDS) {
      return Optional.of(Duration.ofNanos(Math.round(seconds * 1e9)));
    }
    if (!Double.isNaN(seconds)) {
      String rule = "A time limit must be more than 0 and at most a year, such as 30 s.";
      context.findings().add(IssueCode.BAD_VALUE, Spans.of(limit), rule);
    }
    return Optional.empty();
  }

  private double seconds(TimeSpan limit) {
    String digits = Numerals.digitsOf(limit);
    double size = values.checked(Numerals.size(digits), digits, Spans.of(limit.getValue()));
    if (limit.getUnit() != null) {
      values.choice(limit.getUnit(), "a unit of time", Numerals.TIME_UNITS, Map.Entry::getKey);
    }
    return Double.isNaN(size) ? size : limit.getSeconds();
  }
}
