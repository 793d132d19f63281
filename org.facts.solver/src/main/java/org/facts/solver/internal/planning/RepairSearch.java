package org.facts.solver.internal.planning;

import java.util.BitSet;
import org.facts.solver.Ending;
import org.facts.solver.Method;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.planning.Stages.Stage;
import org.facts.solver.planning.Damage;
import org.facts.solver.planning.Recovery;

/** The steps of the search for an order of repairs, and their shares of the time. */
public final class RepairSearch {
  /** The most time that is kept back for the final solutions. */
  private static final double RESERVE_SECONDS = 3;

  private static final int TIMED_STEPS = 3;

  private final RepairProblem problem;
  private final Stages stages;
  private final BestOrder best;
  private final Deadline deadline;

  private RepairSearch(RepairProblem problem, Stages stages, BestOrder best, Deadline deadline) {
    this.problem = problem;
    this.stages = stages;
    this.best = best;
    this.deadline = deadline;
  }

  /** Orders the repairs. */
  public static Recovery repair(Damage damage, SolveOptions options) {
    long startNanos = System.nanoTime();
    RepairProblem problem = new RepairProblem(damage, options);
    Deadline end = problem.atRest().deadline(startNanos);
    try (Stages stages = new Stages(problem)) {
      BestOrder best = new BestOrder(problem, stages, startNanos);
      double seconds = end.remaining();
      Deadline deadline = end.atMost(seconds - Math.min(RESERVE_SECONDS, seconds / 10));
      RepairSearch search = new RepairSearch(problem, stages, best, deadline);
      Stage damaged = stages.damaged(deadline);
      double coldSeconds = best.seconds();
      search.run(damaged);
      Ending ending = Ending.COMPLETED;
      if (deadline.passed()) {
        ending = deadline.isCancelled() ? Ending.CANCELLED : Ending.TIME_LIMIT;
      } else if (stages.hasFailed()) {
        ending = Ending.ENGINE_FAILURE;
      }
      RepairFinish finish = new RepairFinish(problem, best);
      finish.polish(coldSeconds, end);
      return finish.recovery(ending, end);
    }
  }

  /** The first order takes one LP a step, so that a search that is stopped soon has a curve. */
  private void run(Stage damaged) {
    double most = Limits.objective(problem.withDevices().scenarios().get(0).grid());
    for (int step = 0; step <= problem.steps(); step++) {
      best.proveStep(step, most);
    }
    best.learn(damaged);
    OrderSearch atRest = new OrderSearch(problem, stages, best, damaged);
    atRest.chooseGreedily(part(deadline, 0), deadline);
    if (deadline.passed()) {
      return;
    }
    Deadline local = part(deadline, isExact() ? 0.4 : 1);
    Stage first =
        problem.hasDevices() ? stages.settingDevices(damaged, part(local, 0.1), deadline) : damaged;
    best.learn(first);
    Deadline spare = problem.hasDevices() ? beforeDevices(first, local) : local;
    try (RepairRelaxation relaxation = new RepairRelaxation(problem)) {
      relaxation.boundSteps(best, part(spare, 0.2));
      chooseGreedily(atRest, part(spare, 0.9));
      if (problem.hasDevices()) {
        atRest.improve(part(spare, 0.2));
        OrderSearch withDevices = new OrderSearch(problem, stages, best, first);
        withDevices.follow(best.order(), part(local, 0.8), deadline);
        chooseGreedily(withDevices, part(local, 0.8));
        withDevices.improve(local);
      } else {
        atRest.improve(local);
      }
      if (isExact()) {
        new SubsetSearch(problem, stages, relaxation, best, first).run(deadline);
      }
    }
  }

  /**
   * When the work at rest must end, so that every step still gets its devices set. A few steps are
   * solved to learn how long that takes.
   */
  private Deadline beforeDevices(Stage first, Deadline until) {
    Stage stage = first;
    for (int step = 1; step <= Math.min(TIMED_STEPS, problem.steps()); step++) {
      stage = stages.solveFrom(stage, best.lostAt(step), deadline);
    }
    return until.atMost(until.remaining() - stages.secondsFor(problem.steps(), first));
  }

  private boolean isExact() {
    return problem.steps() <= SubsetSearch.MOST_REPAIRS
        && problem.options().method() != Method.FAST
        && (problem.withDevices().isSmall() || !problem.hasDirections(new BitSet()));
  }

  private void chooseGreedily(OrderSearch search, Deadline softDeadline) {
    if (search.affordsGreedyChoice(softDeadline)) {
      search.chooseGreedily(softDeadline, deadline);
    }
  }

  private static Deadline part(Deadline whole, double fraction) {
    return whole.atMost(whole.remaining() * fraction);
  }
}
