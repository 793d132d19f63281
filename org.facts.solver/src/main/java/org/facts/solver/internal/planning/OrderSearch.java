package org.facts.solver.internal.planning;

import static org.facts.solver.internal.lp.Tolerances.exceeds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final RepairProblem problem;
  private final Stages stages;
  private final BestOrder best;
  private final Stage damaged;

  /** The value of each network that was solved, by the lines that are still lost in it. */
  private final Map<BitSet, Double> values = new HashMap<>();

  /** For each line, the share of its most gain that it had when it was last tried. */
  private final Map<Integer, Double> realised = new HashMap<>();

  /** The best whole order of this search, and its stages from step 0 on. Empty at first. */
  private List<Integer> order = List.of();

  private List<Stage> path = List.of();

  OrderSearch(RepairProblem problem, Stages stages, BestOrder best, Stage damaged) {
    this.problem = problem;
    this.stages = stages;
    this.best = best;
    this.damaged = damaged;
  }

  /** Solves the steps of an order. Each reverses devices for its share of the time until soon. */
  void follow(List<Integer> given, Deadline soon, Deadline deadline) {
    List<Stage> solved = new ArrayList<>(List.of(damaged));
    for (BitSet lost : problem.along(given).subList(1, given.size() + 1)) {
      if (!deadline.passed()) {
        Deadline share = soon.atMost(soon.remaining() / (lost.cardinality() + 1));
        Stage stage = stages.climbed(solve(solved.get(solved.size() - 1), lost, deadline), share);
        best.learn(stage);
        solved.add(stage);
      }
    }
    offer(given, solved);
  }

  /**
   * Repairs the best single line each time. A step passes over the lines that the duals prove to be
   * worse. Once its share of the time until soon is up, it also passes over the less promising.
   */
  void chooseGreedily(Deadline soon, Deadline deadline) {
    List<Integer> chosen = new ArrayList<>();
    List<Stage> solved = new ArrayList<>(List.of(damaged));
    for (int left = problem.steps(); left > 0 && !deadline.passed(); left--) {
      Stage from = solved.get(chosen.size());
      Deadline share = soon.atMost(soon.remaining() * 2 / (left + 1));
      Stage next = stages.climbed(bestRepair(from, share, deadline), share);
      chosen.add(from.lost().stream().filter(line -> !next.lost().get(line)).sum());
      solved.add(next);
      if (order.isEmpty()) {
        best.learn(next);
      }
    }
    best.order().stream().filter(line -> !chosen.contains(line)).forEachOrdered(chosen::add);
    offer(chosen, solved);
  }

  private Stage bestRepair(Stage from, Deadline soon, Deadline deadline) {
    record Rated(int line, double mostGain, double promise) {}
    List<Rated> rated = new ArrayList<>();
    for (int line : from.lost().stream().toArray()) {
      double most = stages.mostGain(from, line);
      rated.add(new Rated(line, most, most * realised.getOrDefault(line, 1.0)));
    }
    rated.sort(Comparator.comparingDouble(Rated::promise).reversed());
    Optional<Stage> highest = Optional.empty();
    for (Rated next : rated) {
      double rival = highest.map(Stage::value).orElse(Double.NaN);
      if (highest.isEmpty() || !(soon.passed() || from.value() + next.mostGain() <= rival)) {
        Stage stage = solve(from, RepairProblem.without(from.lost(), next.line()), deadline);
        double share = (stage.value() - from.value()) / next.mostGain();
        if (Double.isFinite(share) && share != 0) {
          realised.put(next.line(), share);
        }
        if (highest.isEmpty() || exceeds(stage.value(), rival)) {
          highest = Optional.of(stage);
        }
      }
    }
    return highest.orElseThrow();
  }

  private void offer(List<Integer> whole, List<Stage> solved) {
    if (solved.size() > whole.size() && (order.isEmpty() || total(solved).exceeds(total(path)))) {
      order = new ArrayList<>(whole);
      path = solved;
      solved.forEach(best::learn);
    }
    best.offer(whole);
  }

  private static Total total(List<Stage> of) {
    return Total.of(of.stream().skip(1).mapToDouble(Stage::value));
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
    Total present = Total.of(between(start, end).mapToDouble(step -> path.get(step).value()));
    Total expected =
        Total.of(between(start, end).mapToDouble(step -> value(step, lost.get(step), deadline)));
    if (!expected.exceeds(present)) {
      return false;
    }
    List<Stage> solved = new ArrayList<>(path);
    between(start, end)
        .forEach(step -> solved.set(step, solve(path.get(step), lost.get(step), deadline)));
    if (!Total.of(between(start, end).mapToDouble(step -> solved.get(step).value()))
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

  private double value(int step, BitSet lost, Deadline deadline) {
    Double known = values.get(lost);
    return known != null ? known : solve(path.get(step), lost, deadline).value();
  }

  private Stage solve(Stage from, BitSet lost, Deadline deadline) {
    Stage stage = stages.near(from, lost, deadline);
    if (!deadline.passed()) {
      values.put(lost, stage.value());
    }
    return stage;
  }
}
