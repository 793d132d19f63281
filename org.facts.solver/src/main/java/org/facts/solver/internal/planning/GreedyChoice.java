package org.facts.solver.internal.planning;

import static org.facts.solver.internal.lp.Tolerances.exceeds;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.planning.Stages.Stage;

/**
 * Finds the best single repair at each step of one order, and solves only the lines that the duals
 * do not prove to be worse.
 *
 * <p>Any duals bound an LP. A step's own give a loose bound on each further repair. But once a
 * repair has been tried, it is known how it changes the duals, and most repairs hardly touch each
 * other. So that change, added to a later step's duals, gives a bound that is nearly exact.
 */
final class GreedyChoice {
  private final Stages stages;
  private final Map<Integer, double[]> dualChanges = new HashMap<>();

  /** A line to repair, and the stage after that. */
  record Repair(int line, Stage stage) {}

  private record Rated(int line, double bound) {}

  GreedyChoice(Stages stages) {
    this.stages = stages;
  }

  /**
   * The best repair after a stage that has some left.
   *
   * @param softDeadline once it has passed, the best so far will do
   */
  Repair next(Stage from, Deadline softDeadline, Deadline deadline) {
    List<Rated> rated =
        from.lost().stream()
            .mapToObj(line -> new Rated(line, bound(from, line)))
            .sorted(Comparator.comparingDouble(Rated::bound).reversed())
            .toList();
    Repair best = tried(from, rated.get(0).line(), deadline);
    for (Rated next : rated.subList(1, rated.size())) {
      if (softDeadline.passed() || !exceeds(next.bound(), best.stage().value())) {
        break;
      }
      Repair other = tried(from, next.line(), deadline);
      best = exceeds(other.stage().value(), best.stage().value()) ? other : best;
    }
    return best;
  }

  private double bound(Stage from, int line) {
    return stages.boundAfter(from, line, Optional.ofNullable(dualChanges.get(line)));
  }

  private Repair tried(Stage from, int line, Deadline deadline) {
    Stage stage = stages.solveFrom(from, RepairProblem.without(from.lost(), line), deadline);
    stages.dualChange(from, stage).ifPresent(change -> dualChanges.put(line, change));
    return new Repair(line, stage);
  }
}
