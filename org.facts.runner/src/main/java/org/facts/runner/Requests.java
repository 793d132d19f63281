package org.facts.runner;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.facts.dsl.Conditions;
import org.facts.dsl.FldcFile;
import org.facts.dsl.PlaceRequest;
import org.facts.dsl.RepairRequest;
import org.facts.dsl.SolveRequest;
import org.facts.dsl.Span;
import org.facts.dsl.StudyRequest;
import org.facts.dsl.SwitchRequest;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Switching;
import org.facts.solver.scenario.InvalidScenarioException;
import org.facts.solver.scenario.Scenario;

/**
 * Turns the statements of a file without errors into requests. Options and dialogs come this way
 * too. Any method may throw an {@link InvalidScenarioException} or an {@link
 * InvalidRequestException}.
 */
public final class Requests {
  private final Input input;
  private final Factors factors;
  private final SolverSettings overrides;

  /** A statement, which can be asked in its own scenarios or in others. */
  private record Statement(
      Span span, List<Scenario> scenarios, Function<List<Scenario>, Request<Answer>> asked) {
    Request<Answer> asWritten() {
      return asked.apply(scenarios);
    }

    boolean isIn(Scenario scenario) {
      return scenarios.equals(List.of(scenario));
    }
  }

  /** The factors apply after each scenario, and the overrides win over what a statement sets. */
  public Requests(Input input, Factors factors, SolverSettings overrides) {
    this.input = input;
    this.factors = factors;
    this.overrides = overrides;
  }

  /** What the {@code solve}, {@code place} or {@code repair} statement with this span asks. */
  public Optional<Request<Answer>> at(Span span) {
    return all().filter(it -> it.span().equals(span)).findFirst().map(Statement::asWritten);
  }

  /** What all of those statements ask: the plain solves first. */
  public List<Request<Answer>> stated() {
    return all().map(Statement::asWritten).toList();
  }

  /** The statements in a scenario, or if there are none, those without one, moved into it. */
  public List<Request<Answer>> statedIn(Scenario scenario) {
    Scenario ofSolves = ownOrNone(scenario, solves(SolveRequest::isPlain));
    Scenario ofFurther = ownOrNone(scenario, all());
    return Stream.concat(
            solves(SolveRequest::isPlain).filter(it -> it.isIn(ofSolves)),
            further().filter(it -> it.isIn(ofFurther)))
        .map(it -> it.asked().apply(List.of(scenario)))
        .toList();
  }

  /** As {@link #statedIn(Scenario)}, for the first plain solve of one problem. */
  public Optional<Request<Answer>> statedIn(Scenario scenario, Problem problem) {
    Predicate<SolveRequest> wanted = it -> it.isPlain() && it.problem() == problem;
    Scenario own = ownOrNone(scenario, solves(wanted));
    return solves(wanted)
        .filter(it -> it.isIn(own))
        .findFirst()
        .map(it -> it.asked().apply(List.of(scenario)));
  }

  /** The switching of a file that marks lines as switchable and has no statement to solve. */
  public Optional<Request<Answer>> impliedSwitching(Scenario scenario) {
    List<Integer> marked = input.declared(FldcFile::switchable);
    return marked.isEmpty() || all().findAny().isPresent()
        ? Optional.empty()
        : Optional.of(open(marked, marked.size(), Optional.empty(), scenario));
  }

  /** A solve that no statement asks for. */
  public Request<Answer> solve(Problem problem, Scenario scenario) {
    return new Solve(input.in(scenario, factors), problem, overrides);
  }

  /** A solve in AC that no statement asks for. */
  public Request<Answer> inAc(Problem problem, Scenario scenario) throws InvalidInputException {
    Situation situation = input.in(scenario, factors);
    return new SolveInAc(situation, problem, input.ac(situation), overrides);
  }

  /** A secure solve that no statement asks for: against these lines, or all if there are none. */
  public Request<Answer> secure(Problem problem, List<Integer> against, Scenario scenario) {
    return new Secure(input.in(scenario, factors), problem, against, overrides);
  }

  /** A choice of moves that no statement asks for. */
  public Request<Answer> move(int most, Scenario scenario) {
    return new Move(input.in(scenario, factors), most, overrides);
  }

  /** The repairs after a scenario, with the settings of its {@code repair} statement, if any. */
  public Request<Answer> repair(Scenario scenario) {
    return input.declared(FldcFile::repairs).stream()
        .filter(it -> it.conditions().scenario().equals(scenario))
        .findFirst()
        .map(this::repair)
        .orElseGet(() -> repair(scenario, overrides));
  }

  /** What a {@code repair} statement asks. */
  public Request<Answer> repair(RepairRequest statement) {
    return repair(statement.conditions().scenario(), settings(statement.conditions()));
  }

  private Request<Answer> repair(Scenario scenario, SolverSettings settings) {
    return new Repair(input.in(scenario, factors), scenario.removed(input.network()), settings);
  }

  /** A switching that no statement asks for: of these lines, or of any if there are none. */
  public Request<Answer> open(
      List<Integer> lines, int most, Optional<Problem> only, Scenario scenario) {
    Situation situation = input.in(scenario, factors);
    Switching switching =
        lines.isEmpty()
            ? Switching.anywhere(situation.network(), most)
            : new Switching(situation.network(), lines, most);
    return new Switch(situation, switching, only.orElse(null), overrides);
  }

  /** A placement that no statement asks for, made from the networks of the scenarios. */
  public Request<Answer> place(Function<List<Network>, Placement> asked, List<Scenario> scenarios) {
    return place(asked, scenarios, overrides);
  }

  /** What a {@code place} statement asks in these scenarios. */
  public Request<Answer> place(PlaceRequest statement, List<Scenario> scenarios) {
    return place(statement::placement, scenarios, settings(statement.conditions()));
  }

  /** What a {@code study} statement asks in a scenario. */
  public RunStudy study(StudyRequest statement, Scenario scenario) {
    return new RunStudy(
        input.in(scenario, factors),
        statement.study(),
        statement.problem().orElse(Problem.MFF),
        settings(statement.conditions()),
        null);
  }

  private Request<Answer> place(
      Function<List<Network>, Placement> asked, List<Scenario> scenarios, SolverSettings settings) {
    List<Situation> situations = scenarios.stream().map(it -> input.in(it, factors)).toList();
    List<Network> networks = situations.stream().map(Situation::network).toList();
    return new Place(situations, asked.apply(networks), settings);
  }

  private Request<Answer> solve(SolveRequest statement, Scenario scenario) {
    Situation situation = input.in(scenario, factors);
    SolverSettings settings = settings(statement.conditions());
    if (statement.ac()) {
      try {
        return new SolveInAc(situation, statement.problem(), input.ac(situation), settings);
      } catch (InvalidInputException e) {
        throw new InvalidRequestException(String.valueOf(e.getMessage()));
      }
    } else if (statement.secure()) {
      return new Secure(situation, statement.problem(), statement.against(), settings);
    } else if (statement.moves().isPresent()) {
      return new Move(situation, statement.moves().getAsInt(), settings);
    }
    return new Solve(situation, statement.problem(), settings);
  }

  /** With MFF, a statement asks for the whole comparison. */
  private Request<Answer> open(SwitchRequest statement, Scenario scenario) {
    Situation situation = input.in(scenario, factors);
    return new Switch(
        situation,
        statement.switching(situation.network()),
        statement.problem().setsDevices() ? null : statement.problem(),
        settings(statement.conditions()));
  }

  private Stream<Statement> all() {
    return Stream.concat(solves(SolveRequest::isPlain), further());
  }

  private Stream<Statement> solves(Predicate<SolveRequest> wanted) {
    return input.declared(FldcFile::solves).stream()
        .filter(wanted)
        .map(it -> inOneScenario(it.span(), it.conditions(), scenario -> solve(it, scenario)));
  }

  /** The statements that ask for more than a plain solve. */
  private Stream<Statement> further() {
    return Stream.of(
            solves(it -> !it.isPlain()),
            input.declared(FldcFile::switchings).stream()
                .map(it -> inOneScenario(it.span(), it.conditions(), chosen -> open(it, chosen))),
            input.declared(FldcFile::placements).stream()
                .map(it -> new Statement(it.span(), it.scenarios(), chosen -> place(it, chosen))),
            input.declared(FldcFile::repairs).stream()
                .map(it -> inOneScenario(it.span(), it.conditions(), own -> repair(it))))
        .flatMap(statements -> statements);
  }

  private static Statement inOneScenario(
      Span span, Conditions conditions, Function<Scenario, Request<Answer>> asked) {
    return new Statement(span, List.of(conditions.scenario()), one -> asked.apply(one.get(0)));
  }

  private static Scenario ownOrNone(Scenario scenario, Stream<Statement> statements) {
    return statements.anyMatch(it -> it.isIn(scenario)) ? scenario : Scenario.NONE;
  }

  private SolverSettings settings(Conditions stated) {
    return overrides.over(SolverSettings.of(stated));
  }
}
