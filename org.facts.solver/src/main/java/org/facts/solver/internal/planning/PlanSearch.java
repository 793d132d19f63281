package org.facts.solver.internal.planning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.Method;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.answer.Result;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.Units;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.planning.Evaluator.Evaluation;
import org.facts.solver.internal.search.EngineBranching;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Switching;

/** The order of the steps for placement, switching and moves, and their shares of the time. */
public final class PlanSearch {
  /** The most time that is kept back for pruning and for the final solutions. */
  private static final double RESERVE_SECONDS = 4;

  /** How long pruning may take past the deadline or a cancellation. */
  private static final double GRACE_SECONDS = 0.3;

  private final PlanProblem problem;
  private final Incumbents incumbents;
  private final Evaluator evaluator;
  private final ExchangeSearch exchange;
  private final Deadline deadline;
  private final int budget;

  private PlanSearch(
      PlanProblem problem, Incumbents incumbents, Evaluator evaluator, Deadline deadline) {
    this.problem = problem;
    this.incumbents = incumbents;
    this.evaluator = evaluator;
    this.deadline = deadline;
    exchange = new ExchangeSearch(problem, evaluator, incumbents);
    budget = incumbents.budget();
  }

  /** Chooses the lines to equip. */
  public static Plan place(Placement placement, SolveOptions options) {
    long startNanos = System.nanoTime();
    Units units = Grid.of(placement.scenarios().get(0)).units();
    List<ScenarioGrid> scenarios =
        placement.scenarios().stream()
            .map(
                network ->
                    ScenarioGrid.placing(network, placement.candidates(), placement.range(), units))
            .toList();
    PlanProblem problem = new PlanProblem(scenarios, placement.devices(), options);
    return plan(problem, List.of(), POSITIVE_INFINITY, startNanos);
  }

  /**
   * Chooses the lines to open.
   *
   * @param problem MPF to keep the devices at rest, otherwise MFF
   * @param starts solutions of the network with some of its switchable lines opened
   */
  public static Plan open(
      Switching switching, Problem problem, List<Solution> starts, SolveOptions options) {
    long startNanos = System.nanoTime();
    ScenarioGrid scenario =
        ScenarioGrid.switching(switching.network(), problem, switching.switchable());
    PlanProblem posed = new PlanProblem(List.of(scenario), switching.openings(), options);
    return plan(posed, starts, POSITIVE_INFINITY, startNanos);
  }

  /** Searches with some solutions of a lone scenario in hand, and a bound that holds for all. */
  static Plan plan(PlanProblem problem, List<Solution> known, double knownBound, long startNanos) {
    Deadline end = problem.deadline(startNanos);
    try (Evaluator evaluator = new Evaluator(problem)) {
      Incumbents incumbents = new Incumbents(problem, evaluator, startNanos);
      List<Selection> starts = new ArrayList<>();
      for (Solution solution : known) {
        ((Result) solution)
            .answer()
            .ifPresent(
                point -> {
                  Selection selection = problem.scenarios().get(0).selectionOf(solution);
                  if (selection.size() <= incumbents.budget()) {
                    incumbents.offer(selection, point);
                    starts.add(selection);
                  }
                });
      }
      incumbents.prove(incumbents.budget(), knownBound);
      double seconds = end.remaining();
      Deadline deadline = end.atMost(seconds - Math.min(RESERVE_SECONDS, seconds / 10));
      PlanSearch search = new PlanSearch(problem, incumbents, evaluator, deadline);
      search.run(starts);
      Ending ending = search.ending();
      search.dropIdleLines(end.atMost(end.remaining() / 4).extendedBy(GRACE_SECONDS));
      return new PlanFinish(problem, incumbents, end, ending).plan();
    }
  }

  /** Why the search ended, should it have no proof. */
  private Ending ending() {
    if (deadline.passed()) {
      return deadline.isCancelled() ? Ending.CANCELLED : Ending.TIME_LIMIT;
    }
    return incumbents.hasFailed() ? Ending.ENGINE_FAILURE : Ending.COMPLETED;
  }

  private void run(List<Selection> starts) {
    incumbents.prove(
        budget,
        problem.scenarios().stream()
            .mapToDouble(scenario -> Limits.objective(scenario.grid()))
            .sum());
    boolean small = problem.isSmall();
    Evaluation first = offer(evaluator.unchanged(deadline));
    starts.forEach(this::offer);
    if (!small && starts.isEmpty() && hasDevices()) {
      startFromSolver();
    }
    Evaluation unchanged = incumbents.best(0).map(entry -> offer(entry.selection())).orElse(first);
    if (!hasDevices()) {
      incumbents.prove(0, unchanged.bound());
    }
    boundByMaximumFlow();
    exchange.grow(unchanged, share(0.4), share(0.8));
    boundByRelaxation(share(0.5));
    boolean proves = small && problem.options().method() != Method.FAST;
    exchange.improve(proves ? share(0.3) : deadline);
    if (proves) {
      proveSteps(share(0.3));
      prove(budget, deadline);
      proveSteps(deadline);
    }
  }

  /**
   * Drops idle lines. The search may also have found better directions for the devices that were
   * there, so those are tried without any chosen line, which must not get the credit for them.
   */
  private void dropIdleLines(Deadline until) {
    exchange.prune(until);
    if (hasDevices() && incumbents.used() > 0 && !incumbents.isSettled(0)) {
      List<BitSet> backward = incumbents.best(budget).orElseThrow().selection().backward();
      incumbents.offer(evaluator.flipSigns(new Selection(new BitSet(), backward), until));
    }
  }

  private Deadline share(double fraction) {
    return deadline.atMost(deadline.remaining() * fraction);
  }

  private Evaluation offer(Selection selection) {
    Evaluation evaluation = evaluator.flipSigns(selection, deadline);
    incumbents.offer(evaluation);
    return evaluation;
  }

  /** Whether devices are to be set even with no line chosen. */
  private boolean hasDevices() {
    return problem.scenarios().stream().anyMatch(scenario -> scenario.hasDirections(new BitSet()));
  }

  /** Sets the existing devices well first, so that their gain is not credited to a chosen line. */
  private void startFromSolver() {
    double seconds = share(0.25).remaining() / problem.scenarios().size();
    SolveOptions options =
        problem.subproblemOptions(seconds).withMethod(Method.FAST).withoutBottlenecks();
    offer(
        new Selection(
            new BitSet(),
            problem.scenarios().stream()
                .map(
                    scenario ->
                        Direction.backwardIn(PlanFinish.solve(scenario, new BitSet(), options)))
                .toList()));
  }

  private void boundByMaximumFlow() {
    double sum = 0;
    for (ScenarioGrid scenario : problem.scenarios()) {
      try (Session session =
          problem.open(DirectedModel.withoutPowerLaw(scenario.grid()).circuit().model())) {
        sum += session.solve(Session.Algorithm.DUAL, share(0.5)).bound();
      }
    }
    incumbents.prove(budget, sum);
  }

  /**
   * Solves the relaxation, and rounds it to a selection. Its duals also bound every smaller count,
   * and those bounds are then sharpened by solving again with half as many lines each time.
   */
  private void boundByRelaxation(Deadline until) {
    if (until.passed() || incumbents.isSettled(budget)) {
      return;
    }
    SelectionModel model = SelectionModel.relaxed(problem, budget);
    try (Session session = problem.open(model.model())) {
      boolean large = !problem.isSmall();
      LpResult result =
          session.solve(large ? Session.Algorithm.INTERIOR : Session.Algorithm.DUAL, until);
      incumbents.prove(budget, result.bound());
      if (result.isOptimal()) {
        offer(model.rounded(result.values()));
      }
      for (int solved = budget; result.isOptimal(); solved /= 2) {
        for (int count = budget; count >= 0; count--) {
          incumbents.prove(count, result.bound() + (count - solved) * model.priceOfALine(result));
        }
        if (solved < 2) {
          return;
        }
        model.allowAtMost(solved / 2);
        result = session.solve(Session.Algorithm.DUAL, until);
      }
    }
  }

  /** Proves the counts below that of the best selection, each with an equal share of the time. */
  private void proveSteps(Deadline until) {
    for (int count = 0; count <= Math.min(incumbents.used(), budget - 1); count++) {
      prove(count, until.atMost(until.remaining() / Math.max(1, incumbents.used() - count)));
    }
  }

  /** lp_solve's own branch and bound is left out: it goes depth first, and proves nothing early. */
  private void prove(int count, Deadline until) {
    if (problem.engine() == Engine.HIGHS && !until.passed() && !incumbents.isSettled(count)) {
      SelectionModel model = SelectionModel.integral(problem, count);
      if (model.isExact() && Double.isFinite(incumbents.bound(count))) {
        Map<Integer, Boolean> start =
            incumbents.best(count).map(entry -> model.binaries(entry.selection())).orElse(Map.of());
        AtomicReference<Selection> last = new AtomicReference<>();
        new EngineBranching(problem.engine(), model.model(), problem.options().gap(), start)
            .run(
                values -> last.set(model.rounded(values)),
                bound -> incumbents.prove(count, bound),
                until);
        Optional.ofNullable(last.get())
            .ifPresent(
                selection ->
                    incumbents.offer(
                        evaluator.flipSigns(selection, deadline.extendedBy(GRACE_SECONDS))));
      }
    }
    if (!until.passed() && !incumbents.isSettled(count)) {
      new SelectionBranching(problem, evaluator, incumbents, count).run(until);
    }
  }
}
