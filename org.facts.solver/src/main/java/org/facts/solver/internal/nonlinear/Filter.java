package org.facts.solver.internal.nonlinear;

import java.util.ArrayList;
import java.util.List;

/**
 * Decides whether a step is progress, by the filter rules of Wächter and Biegler: it must lower the
 * rows' error or the cost, and may not return to where both were better before.
 */
final class Filter {
  private static final double MARGIN = 1e-5;

  /** A point's total error in the rows, and its cost with the barrier. */
  record Merit(double error, double cost) {}

  private final List<Merit> passed = new ArrayList<>();
  private final double smallError;
  private final double largestError;

  Filter(double firstError) {
    smallError = 1e-4 * Math.max(1, firstError);
    largestError = 10 * Math.max(1, firstError);
  }

  /** Forgets the earlier points. */
  void clear() {
    passed.clear();
  }

  /**
   * Whether to take a step.
   *
   * @param slope of the cost along the whole step
   * @param length the share of the step that leads to {@code next}
   */
  boolean accepts(Merit now, Merit next, double slope, double length) {
    double cost = next.cost() - 1e-13 * Math.abs(now.cost());
    if (!(next.error() <= largestError && Double.isFinite(cost))
        || passed.stream().anyMatch(old -> next.error() >= old.error() && cost >= old.cost())) {
      return false;
    }
    if (now.error() <= smallError
        && slope < 0
        && length * Math.pow(-slope, 2.3) > Math.pow(now.error(), 1.1)) {
      return cost <= now.cost() + MARGIN * length * slope;
    }
    Merit toBeat = new Merit((1 - MARGIN) * now.error(), now.cost() - MARGIN * now.error());
    boolean better = next.error() <= toBeat.error() || cost <= toBeat.cost();
    if (better) {
      passed.add(toBeat);
    }
    return better;
  }
}
