package org.facts.solver.internal.nonlinear;

import static org.facts.solver.internal.nonlinear.NewtonSystem.largest;

import java.util.Arrays;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.nonlinear.Filter.Merit;
import org.facts.solver.internal.nonlinear.NewtonSystem.Step;

/**
 * A primal-dual interior point method. It minimises the cost less μ times the logarithms of the
 * gaps to all bounds, by Newton steps with exact second derivatives, and lowers μ whenever it is
 * near that minimum.
 */
public final class BarrierMethod {
  private static final double LAST_MU = 1e-9;

  /** A run that gets no further than this, as rounding may cause, is still at an optimum. */
  private static final double GOOD_ENOUGH_MU = 1e-6;

  private static final double ROW_TOLERANCE = 1e-8;
  private static final double GRADIENT_TOLERANCE = 1e-6;
  private static final int MOST_ITERATIONS = 500;

  /** The most iterations at one μ. */
  private static final int PATIENCE = 120;

  private static final int PATIENCE_NEAR_THE_END = 30;
  private static final int MOST_HALVINGS = 10;
  private static final int MOST_CORRECTIONS = 3;
  private static final int MOST_SETTLING_STEPS = 12;

  private final NonlinearProgram program;
  private final double[] cost;
  private final Box box;
  private final NewtonSystem system;
  private final Filter filter;
  private final double[] multipliers;
  private double[] x;
  private double[] rows;
  private double mu;

  /** Raised when steps have to be cut short, so that the next ones are shorter and straighter. */
  private double damping;

  /** Starts near a point, which need not keep the bounds or the rows. A small μ stays nearer. */
  public BarrierMethod(NonlinearProgram program, double[] start, double mu) {
    this.program = program;
    this.mu = mu;
    cost = program.variables.stream().mapToDouble(NonlinearProgram.Variable::cost).toArray();
    box = new Box(program);
    x = new double[start.length];
    Arrays.setAll(x, variable -> inside(variable, start[variable]));
    box.centre(x, mu);
    rows = program.values(x);
    multipliers = new double[rows.length];
    system = new NewtonSystem(program, box, x);
    filter = new Filter(merit(x, rows).error());
  }

  /** A variable that has a cost starts where the barrier balances it. */
  private double inside(int variable, double value) {
    NonlinearProgram.Variable own = program.variables.get(variable);
    double margin =
        box.isFixed(variable)
            ? 0
            : Math.min(own.cost() > 0 ? mu / own.cost() : mu, (own.upper() - own.lower()) / 10);
    return Math.max(own.lower() + margin, Math.min(own.upper() - margin, value));
  }

  /** The latest point. It is within the bounds. */
  public double[] point() {
    return x.clone();
  }

  /** For each variable, what a unit more of it would cost. At an optimum, that prices its bound. */
  public double[] reducedCosts() {
    double[] sum = cost.clone();
    system.jacobian.addTransposedProduct(multipliers, sum);
    return sum;
  }

  /** Iterates, and tells whether it reached a local optimum. */
  public boolean minimise(Deadline deadline) {
    int atThisMu = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++, atThisMu++) {
      if (deadline.passed()) {
        return false;
      }
      system.linearise(x, multipliers);
      double gradientError = gradientError();
      while (isNearMinimum(gradientError)) {
        if (mu <= LAST_MU) {
          return true;
        }
        mu = Math.max(LAST_MU, Math.min(mu / 5, Math.pow(mu, 1.3)));
        atThisMu = 0;
        filter.clear();
      }
      int patience = mu <= GOOD_ENOUGH_MU ? PATIENCE_NEAR_THE_END : PATIENCE;
      if (atThisMu >= patience || !system.factorise(box.curvature(x), damping)) {
        break;
      }
      advance();
    }
    return mu <= GOOD_ENOUGH_MU;
  }

  private boolean isNearMinimum(double gradientError) {
    return largest(rows) <= (mu <= LAST_MU ? ROW_TOLERANCE : 100 * mu)
        && gradientError <= Math.max(GRADIENT_TOLERANCE, 100 * mu)
        && box.offCentre(x, mu) <= 10 * mu;
  }

  /** The largest entry of the Lagrangian's gradient, each relative to the terms that make it up. */
  private double gradientError() {
    double[] gradient = reducedCosts();
    box.addMultipliers(gradient);
    double[] size = new double[x.length];
    Entries jacobian = system.jacobian;
    for (int at = 0; at < jacobian.size; at++) {
      size[jacobian.columns[at]] += Math.abs(jacobian.values[at] * multipliers[jacobian.rows[at]]);
    }
    Arrays.setAll(gradient, own -> box.isFixed(own) ? 0 : gradient[own] / (1 + size[own]));
    return largest(gradient);
  }

  /** Takes as much of the Newton step as the filter accepts. */
  private void advance() {
    double[] gradient = reducedCosts();
    box.addGradient(x, mu, gradient);
    Step step = system.solve(gradient, rows);
    double[] downhill = cost.clone();
    box.addGradient(x, mu, downhill);
    double slope = dot(downhill, step.variables);
    Merit now = merit(x, rows);
    double length = box.longestStep(x, step.variables, reach());
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      double[] next = along(step, length);
      double[] nextRows = program.values(next);
      boolean accepted = filter.accepts(now, merit(next, nextRows), slope, length);
      if (accepted) {
        move(step, length);
      }
      if (accepted || (halvings == 0 && correct(gradient, now, slope, length, nextRows))) {
        damping = halvings > 1 ? Math.max(mu, 10 * damping) : damping / 10;
        return;
      }
    }
    filter.clear();
    damping = Math.max(mu, 100 * damping);
  }

  /** Tries to bend a step that the filter refused along the curvature of the rows. */
  private boolean correct(
      double[] gradient, Merit now, double slope, double length, double[] refusedRows) {
    double[] target = rows.clone();
    double[] missed = refusedRows;
    double share = length;
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      for (int row = 0; row < target.length; row++) {
        target[row] = share * target[row] + missed[row];
      }
      Step step = system.solve(gradient, target);
      share = box.longestStep(x, step.variables, reach());
      double[] next = along(step, share);
      double[] nextRows = program.values(next);
      if (filter.accepts(now, merit(next, nextRows), slope, length)) {
        move(step, share);
        return true;
      }
      if (!(largest(nextRows) < largest(missed))) {
        break;
      }
      missed = nextRows;
    }
    return false;
  }

  private void move(Step step, double length) {
    double[] next = along(step, length);
    box.moveMultipliers(x, step.variables, next, mu, reach());
    for (int row = 0; row < multipliers.length; row++) {
      multipliers[row] += length * step.multipliers[row];
    }
    x = next;
    rows = program.values(x);
  }

  /**
   * Takes the shortest steps that make the rows hold, if they do not yet. This turns a run that was
   * stopped midway into a feasible point.
   */
  public void settle(Deadline deadline) {
    for (int round = 0; round < MOST_SETTLING_STEPS; round++) {
      if (largest(rows) <= ROW_TOLERANCE || deadline.passed()) {
        return;
      }
      system.linearise(x, new double[rows.length]);
      box.centre(x, mu);
      if (!system.factorise(box.curvature(x), mu)) {
        return;
      }
      Step step = system.solve(new double[x.length], rows);
      x = along(step, box.longestStep(x, step.variables, 0.9));
      rows = program.values(x);
    }
  }

  /** The share of a gap that one step may take. */
  private double reach() {
    return Math.min(0.9999, Math.max(0.99, 1 - mu));
  }

  private double[] along(Step step, double length) {
    double[] next = new double[x.length];
    Arrays.setAll(next, variable -> x[variable] + length * step.variables[variable]);
    return next;
  }

  private Merit merit(double[] point, double[] itsRows) {
    return new Merit(
        Arrays.stream(itsRows).map(Math::abs).sum(), dot(cost, point) + mu * box.barrier(point));
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
