package org.facts.solver.internal.planning;

import static org.facts.solver.internal.lp.Tolerances.exceeds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.planning.Stages.Stage;

/**
 * Local search over orders of repair: greedy choice, and then exchanges of neighbouring runs of
 * repairs. It sets the devices if its first stage has them set.
 */
final class OrderSearch {
  /** Up to this many steps, a single repair is tried elsewhere even if no gain is expected. */
  private static final int FARTHEST_BLIND_MOVE = 8;

  /** A greedy step may take this many equal shares of the spare time, since most need far less. */
  private static final int STEP_SHARES = 6;

  /** The least cost of a greedy step, in LPs: one for its line, and as much to rate the lines. */
  private static final int LEAST_LPS = 2;

  private final RepairProblem problem;
  private final Stages stages;
  private final BestOrder best;
  private final Stage damaged;

  /** The best whole order of this search, and its stages from step 0 on. Empty at first. */
  private List<Integer> order = List.of();

  private List<Stage> path = List.of();

  OrderSearch(RepairProblem problem, Stages stages, BestOrder best, Stage damaged) {
    this.problem = problem;
    this.stages = stages;
    this.best = best;
    this.damaged = damaged;
  }

  /**
   * Solves the steps of an order. Each reverses devices for its share of the time until the soft
   * deadline.
   */
  void follow(List<Integer> given, Deadline softDeadline, Deadline deadline) {
    List<Stage> solved = new ArrayList<>(List.of(damaged));
    for (BitSet lost : problem.along(given).subList(1, given.size() + 1)) {
      if (!deadline.passed()) {
        int left = lost.cardinality() + 1;
        Deadline share = softDeadline.atMost(softDeadline.remaining() / left);
        Stage stage =
            stages.flipSigns(
                stages.solveFrom(solved.get(solved.size() - 1), lost, share, deadline), share);
        best.learn(stage);
        solved.add(stage);
      }
    }
    offer(given, solved);
  }

  /** Whether a greedy order has the time to do more than take the line that is rated highest. */
  boolean affordsGreedyChoice(Deadline softDeadline) {
    return stages.secondsFor((LEAST_LPS + 1) * problem.steps(), damaged)
        <= softDeadline.remaining();
  }

  /**
   * Repairs the best single line each time. Each step has its share of the time until the soft
   * deadline.
   */
  void chooseGreedily(Deadline softDeadline, Deadline deadline) {
    GreedyChoice choice = new GreedyChoice(stages);
    List<Integer> chosen = new ArrayList<>();
    List<Stage> solved = new ArrayList<>(List.of(damaged));
    for (int left = problem.steps(); left > 0 && !deadline.passed(); left--) {
      double spare = softDeadline.remaining() - stages.secondsFor(LEAST_LPS * left, damaged);
      Deadline share = softDeadline.atMost(spare * Math.min(1, (double) STEP_SHARES / left));
      GreedyChoice.Repair next = choice.next(solved.get(chosen.size()), share, deadline);
      Stage stage = stages.flipSigns(next.stage(), share);
      chosen.add(next.line());
      solved.add(stage);
      if (order.isEmpty()) {
        best.learn(stage);
      }
    }
    best.order().stream().filter(line -> !chosen.contains(line)).forEachOrdered(chosen::add);
    offer(chosen, solved);
  }

  private void offer(List<Integer> whole, List<Stage> solved) {
    if (solved.size() > whole.size() && (order.isEmpty() || total(solved).exceeds(total(path)))) {
      order = new ArrayList<>(whole);
      path = solved;
      solved.forEach(best::learn);
    }
    best.offer(whole);
  }

  private static StepSum total(List<Stage> of) {
    return StepSum.of(of.stream().skip(1).mapToDouble(Stage::value));
  }

  /**
   * Exchanges two neighbouring runs of repairs while that gains, the shortest first. Two lines that
   * gain only together follow each other in the greedy order, and so move up as one run.
   */
  void improve(Deadline deadline) {
    int length = 2;
    while (length <= order.size() && !deadline.passed() && !best.status().isProven()) {
      boolean gained = false;
      for (int end = order.size(); end >= length; end--) {
        for (int second = 1; second < length && !deadline.passed(); second++) {
          gained |= exchange(end - length, end - second, end, deadline);
        }
      }
      length = gained ? 2 : length + 1;
    }
  }

  /** Puts the repairs from {@code middle} to {@code end} before those from {@code start} on. */
  private boolean exchange(int start, int middle, int end, Deadline deadline) {
    boolean single = middle - start == 1 || end - middle == 1;
    boolean blind = single && end - start - 1 <= FARTHEST_BLIND_MOVE;
    if (!blind && !exceeds(meanGain(middle, end), meanGain(start, middle))) {
      return false;
    }
    List<Integer> other = new ArrayList<>(order);
    Collections.rotate(other.subList(start, end), end - middle);
    List<BitSet> lost = problem.along(other);
    StepSum present = StepSum.of(between(start, end).mapToDouble(step -> path.get(step).value()));
    StepSum expected =
        StepSum.of(
            between(start, end)
                .mapToDouble(step -> stages.value(path.get(step), lost.get(step), deadline)));
    if (!expected.exceeds(present)) {
      return false;
    }
    List<Stage> solved = new ArrayList<>(path);
    between(start, end)
        .forEach(
            step -> solved.set(step, stages.solveFrom(path.get(step), lost.get(step), deadline)));
    if (!StepSum.of(between(start, end).mapToDouble(step -> solved.get(step).value()))
        .exceeds(present)) {
      return false;
    }
    order = other;
    path = solved;
    solved.forEach(best::learn);
    best.offer(order);
    return true;
  }

  /** The steps whose networks an exchange changes. */
  private static IntStream between(int start, int end) {
    return IntStream.range(start + 1, end);
  }

  private double meanGain(int from, int to) {
    return (path.get(to).value() - path.get(from).value()) / (to - from);
  }
}
