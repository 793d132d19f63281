package org.facts.solver.internal.planning;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.solver.Engine;
import org.facts.solver.Line;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.Units;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.planning.Trials.Trial;
import org.facts.solver.planning.Measure;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Switching;

/** The order of the steps for placement and switching, and their shares of the time. */
public final class PlanSearch {
  /** The most decisions for which branch and bound is tried. */
  private static final int SMALL = 600;

  /** The most time that is kept back for pruning and for the final solutions. */
  private static final double RESERVE_SECONDS = 3;

  /** How long pruning may take past the deadline or a cancellation. */
  private static final double GRACE_SECONDS = 0.3;

  private final Question question;
  private final Ledger ledger;
  private final Trials trials;
  private final Exchange exchange;
  private final Deadline deadline;
  private final int budget;

  private PlanSearch(Question question, Ledger ledger, Trials trials, Deadline deadline) {
    this.question = question;
    this.ledger = ledger;
    this.trials = trials;
    this.deadline = deadline;
    exchange = new Exchange(question, trials, ledger);
    budget = ledger.budget();
  }

  /** Chooses the lines to equip. */
  public static Plan place(Placement placement, SolveOptions options) {
    long startNanos = System.nanoTime();
    Units units = Units.fitting(placement.scenarios().get(0));
    List<Scene> scenes =
        placement.scenarios().stream()
            .map(
                network ->
                    new Scene(
                        network,
                        Problem.MFF,
                        Measure.PLACE,
                        placement.range(),
                        placement.candidates(),
                        units))
            .toList();
    return plan(
        new Question(Measure.PLACE, scenes, placement.devices(), options), List.of(), startNanos);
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
    Network network = switching.network();
    Scene scene =
        new Scene(
            network, problem, Measure.OPEN, 0, switching.switchable(), Units.fitting(network));
    return plan(
        new Question(Measure.OPEN, List.of(scene), switching.openings(), options),
        starts.stream()
            .filter(start -> start.status().hasAnswer())
            .map(start -> new Choice(opened(network, start), List.of(Scene.backward(start))))
            .toList(),
        startNanos);
  }

  private static BitSet opened(Network before, Solution after) {
    BitSet opened = new BitSet();
    IntStream.range(0, before.lines().size())
        .filter(line -> after.network().lines().get(line).open() != before.lines().get(line).open())
        .forEach(opened::set);
    return opened;
  }

  private static Plan plan(Question question, List<Choice> starts, long startNanos) {
    Ledger ledger = new Ledger(question, startNanos);
    Duration limit = question.options().timeLimit();
    Thread caller = Thread.currentThread();
    Deadline end =
        Deadline.in(
                limit.toSeconds() + limit.toNanosPart() / 1e9 - ledger.seconds(),
                question.options().cancellation())
            .orWhen(caller::isInterrupted);
    try (Trials trials = new Trials(question)) {
      double seconds = end.remaining();
      Deadline deadline = end.atMost(seconds - Math.min(RESERVE_SECONDS, seconds / 10));
      PlanSearch search = new PlanSearch(question, ledger, trials, deadline);
      search.run(starts);
      search.tidy(end.extendedBy(GRACE_SECONDS));
    }
    return new Handover(question, ledger, end).plan();
  }

  private void run(List<Choice> starts) {
    ledger.prove(
        budget, question.scenes().stream().mapToDouble(scene -> Limits.supply(scene.grid())).sum());
    boolean small = question.decisions() <= SMALL;
    Trial first = offer(trials.unchanged(deadline));
    starts.forEach(this::offer);
    if (!small && starts.isEmpty() && hasDevices()) {
      startFromSolver();
    }
    Trial unchanged = ledger.best(0).map(entry -> offer(entry.choice())).orElse(first);
    if (!hasDevices()) {
      ledger.prove(0, boundOf(unchanged));
    }
    boundByMaximumFlow();
    exchange.grow(unchanged, share(0.4), share(0.8));
    boundByRelaxation(share(0.5));
    boolean proves = small && question.options().method() != Method.FAST;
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
  private void tidy(Deadline until) {
    exchange.prune(until);
    if (hasDevices() && ledger.used() > 0 && !ledger.isSettled(0)) {
      List<BitSet> backward = ledger.best(budget).orElseThrow().choice().backward();
      ledger.offer(trials.climb(new Choice(new BitSet(), backward), until), until);
    }
  }

  private Deadline share(double fraction) {
    return deadline.atMost(deadline.remaining() * fraction);
  }

  private Trial offer(Choice choice) {
    Trial trial = trials.climb(choice, deadline);
    ledger.offer(trial, deadline);
    return trial;
  }

  private boolean hasDevices() {
    return question.scenes().stream()
        .anyMatch(
            scene ->
                scene.problem() == Problem.MFF
                    && scene.network().lines().stream().anyMatch(Line::isDevice));
  }

  /** Without devices a trial is the whole problem, so its duals bound it. */
  private static double boundOf(Trial trial) {
    return trial.results().stream()
        .mapToDouble(LpResult::bound)
        .reduce((one, other) -> Double.isNaN(one + other) ? Math.min(one, other) : one + other)
        .orElseThrow();
  }

  /** So that no new device gets the credit for a better setting of the old ones. */
  private void startFromSolver() {
    double seconds = share(0.25).remaining() / question.scenes().size();
    SolveOptions options =
        Handover.quiet(question, seconds).withMethod(Method.FAST).withoutBottlenecks();
    offer(
        new Choice(
            new BitSet(),
            question.scenes().stream()
                .map(scene -> Scene.backward(Handover.solve(scene, new BitSet(), options)))
                .toList()));
  }

  private void boundByMaximumFlow() {
    double sum = 0;
    for (Scene scene : question.scenes()) {
      try (Session session =
          question.open(DirectedModel.withoutPowerLaw(scene.grid()).circuit().model())) {
        sum += session.solve(Session.Algorithm.DUAL, share(0.5)).bound();
      }
    }
    ledger.prove(budget, sum);
  }

  /**
   * The relaxation's largest z make a start. Its duals also bound every smaller count, and those
   * bounds are then sharpened by solving again with half as many lines each time.
   */
  private void boundByRelaxation(Deadline until) {
    if (until.passed() || ledger.isSettled(budget)) {
      return;
    }
    ChoiceModel model = ChoiceModel.relaxed(question, budget);
    try (Session session = question.open(model.model())) {
      boolean large = question.decisions() > SMALL;
      LpResult result =
          session.solve(large ? Session.Algorithm.INTERIOR : Session.Algorithm.DUAL, until);
      ledger.prove(budget, result.bound());
      if (result.isOptimal()) {
        offer(model.rounded(result.values()));
      }
      for (int solved = budget; result.isOptimal(); solved /= 2) {
        for (int count = budget; count >= 0; count--) {
          ledger.prove(count, result.bound() + (count - solved) * model.priceOfALine(result));
        }
        if (solved < 2) {
          return;
        }
        model.allow(solved / 2);
        result = session.solve(Session.Algorithm.DUAL, until);
      }
    }
  }

  /** Proves the counts below that of the best choice, each with an equal share of the time. */
  private void proveSteps(Deadline until) {
    for (int count = 0; count <= Math.min(ledger.used(), budget - 1); count++) {
      prove(count, until.atMost(until.remaining() / Math.max(1, ledger.used() - count)));
    }
  }

  /** lp_solve's own branch and bound is left out: it goes depth first, and proves nothing early. */
  private void prove(int count, Deadline until) {
    if (question.engine() == Engine.HIGHS && !until.passed() && !ledger.isSettled(count)) {
      ChoiceModel model = ChoiceModel.integral(question, count);
      if (model.isExact() && Double.isFinite(ledger.bound(count))) {
        new EngineProof(question, ledger, model, count)
            .run(until)
            .ifPresent(
                choice ->
                    ledger.offer(
                        trials.climb(choice, deadline.extendedBy(GRACE_SECONDS)), deadline));
      }
    }
    if (!until.passed() && !ledger.isSettled(count)) {
      new Branching(question, trials, ledger, count).run(until);
    }
  }
}
