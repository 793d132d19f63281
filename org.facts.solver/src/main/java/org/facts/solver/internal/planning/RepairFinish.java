package org.facts.solver.internal.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.facts.solver.BusState;
import org.facts.solver.Ending;
import org.facts.solver.Equipment;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.Explanation;
import org.facts.solver.internal.answer.Result;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.search.Solve;
import org.facts.solver.planning.Recovery;

/** Turns the best order into a recovery, with two solutions for each step. */
final class RepairFinish {
  /** A large network's step is polished only if its time is this multiple of the first LP's. */
  private static final int LEAST_LPS = 3;

  /** How long the solves of a large network may take past their limit. */
  private static final double OVERRUN_SECONDS = 1.5;

  /** A load that the step before served gets this much more priority, which only breaks ties. */
  private static final double PREFERENCE = 1e-6;

  private final RepairProblem problem;
  private final BestOrder best;

  RepairFinish(RepairProblem problem, BestOrder best) {
    this.problem = problem;
    this.best = best;
  }

  /** Proves and tidies the steps, each in an equal share of the time, where that is long enough. */
  void polish(double coldSeconds, Deadline end) {
    boolean quick = PlanProblem.hasQuickLps(problem.network(problem.lost()));
    Deadline deadline = quick ? end : end.atMost(end.remaining() - OVERRUN_SECONDS);
    for (int step = 0; step <= problem.steps() && !deadline.passed(); step++) {
      Deadline share = deadline.atMost(deadline.remaining() / (problem.steps() + 1 - step));
      if (quick || share.remaining() >= LEAST_LPS * coldSeconds) {
        prove(step, share.remaining() / 2);
        tidy(step, share.remaining());
        best.report();
      }
    }
  }

  private void prove(int step, double seconds) {
    BitSet lost = best.lostAt(step);
    if (!best.withDevices(step).status(problem.options().gap()).isProven()) {
      SolveOptions options =
          problem.withDevices().isSmall()
              ? options(seconds)
              : options(seconds).withEngine(problem.options().engine()).withMethod(Method.FAST);
      Solution solution = new Solve(problem.network(lost), Problem.MFF, options).supply();
      best.learn(lost, BoundedValue.of(solution, problem.unit()));
    }
  }

  /**
   * Among the states with a step's value, takes one that keeps serving the loads of the step before
   * and that moves the devices little.
   */
  private void tidy(int step, double seconds) {
    if (best.withDevices(step).point().isEmpty()) {
      return;
    }
    Network network = problem.network(best.lostAt(step));
    Solution found =
        best.withDevices(step)
            .solution(problem.withDevices(), network, Ending.COMPLETED, Explanation.NONE, 0);
    Network preferring =
        best.withDevices(Math.max(0, step - 1))
            .point()
            .map(before -> preferring(before.point().buses(), network))
            .orElse(network);
    Solution tidied =
        new Solve(preferring, Problem.MFF, options(seconds)).finish(Direction.backwardIn(found));
    double value = best.withDevices(step).value();
    ((Result) tidied)
        .answer()
        .flatMap(point -> VerifiedPoint.of(network, Problem.MFF, point.point()))
        .filter(point -> !Tolerances.exceeds(value, point.value() / problem.unit()))
        .ifPresent(point -> best.replace(step, point));
  }

  private static Network preferring(List<BusState> before, Network network) {
    Equipment.Builder equipment = network.equipment().toBuilder();
    for (int bus = 0; bus < before.size(); bus++) {
      double load = before.get(bus).load();
      if (load > 0) {
        double served = load / network.buses().get(bus).demand();
        equipment.priority(bus, network.priority(bus) * (1 + PREFERENCE * served));
      }
    }
    return network.withEquipment(equipment.build());
  }

  private SolveOptions options(double seconds) {
    return problem.withDevices().subproblemOptions(seconds).withoutBottlenecks();
  }

  /** The result. The ending applies only where there is no proof. */
  Recovery recovery(Ending ending, Deadline deadline) {
    List<Solution> withDevices = new ArrayList<>();
    List<Solution> atRest = new ArrayList<>();
    for (int step = 0; step <= problem.steps(); step++) {
      Network network = problem.network(best.lostAt(step));
      withDevices.add(
          solution(best.withDevices(step), problem.withDevices(), network, ending, deadline));
      atRest.add(solution(best.atRest(step), problem.atRest(), network, ending, deadline));
    }
    Status status = best.status();
    return new Recovery(
        best.order().stream().map(problem::name).toList(),
        withDevices,
        atRest,
        status,
        status.isProven() ? Ending.COMPLETED : ending,
        best.bound() * problem.unit(),
        best.seconds());
  }

  /** An infeasible network is solved once more, for the lines that cannot hold together. */
  private Solution solution(
      BoundedValue found, PlanProblem posed, Network network, Ending ending, Deadline deadline) {
    Explanation explanation =
        found.status(0) == Status.INFEASIBLE && !deadline.passed()
            ? Explanation.of(
                Solver.solve(
                    network, posed.problem(), posed.subproblemOptions(deadline.remaining())))
            : Explanation.NONE;
    return found.solution(posed, network, ending, explanation, best.seconds());
  }
}
