package org.facts.solver.internal.interior;

import java.util.Arrays;

/**
 * One run of Mehrotra's predictor and corrector, with Gondzio's further correctors.
 *
 * <p>Each finite bound has a distance s > 0 from x and a dual z > 0. Newton steps lead toward
 *
 * <pre>A x = 0        c − Aᵀy + z of the lower bound − z of the upper one = 0        s z = μ</pre>
 *
 * while μ falls to 0. A column that its bounds fix takes no part.
 */
final class PathFollowing {
  /** The start keeps this far from each bound that allows it. Models are in units near 1. */
  private static final double MARGIN = 10;

  /** A step stops at this share of the way to the nearest bound. */
  private static final double STEP = 0.99;

  /** A column without bounds weighs as one that is this far from a bound. */
  private static final double FREE_DISTANCE = 100;

  /** A row is lost to rounding where this little is left of its diagonal. */
  static final double LOST = 1e-15;

  /** A step that leaves A x beyond this, and many times what it was, came from rounding. */
  private static final double NOISE = 1e-8;

  /** No column is put on a bound from further away than this. */
  private static final double NEAR = 1e-3;

  private static final double LEAST_REGULARISATION = 1e-11;

  /** A further corrector aims at steps this much longer, with each s z within this factor of μ. */
  private static final double LONGER = 0.3;

  private static final double BAND = 10;

  /** None is tried where the primal and the dual step add up to more than this. */
  private static final double LONG_STEPS = 1.7;

  private final StandardForm form;
  private final SparseMatrix matrix;
  private final int[] movable;
  private final double[] gain;

  /** Of each finite bound: its column, and 1 for a lower bound or −1 for an upper one. */
  private final int[] bounded;

  private final double[] side;

  final double[] x;
  final double[] y;
  private final double[] s;
  private final double[] z;

  /** How far each column gives way: 1 / Σ z / s, and 0 for a fixed one. */
  private final double[] theta;

  private final double[] primalResidual;
  private final double[] dualResidual;

  /** The change in s z that the next direction is to bring. */
  private final double[] target;

  private final double[] pull;
  private Direction direction;
  private Direction spare;
  private final int correctors;

  /** Added to each 1 / Θ. More keeps the factorisation accurate, and less converges sooner. */
  private double regularisation = LEAST_REGULARISATION;

  private double mu;
  double objective;

  /** The largest entry of A x. */
  double primalError;

  /** A Newton direction, and the longest steps along it that keep s and z from turning negative. */
  private final class Direction {
    final double[] dx = new double[x.length];
    final double[] dy = new double[y.length];
    final double[] dz = new double[z.length];
    double primalStep;
    double dualStep;

    double product(int k, double primal, double dual) {
      return (s[k] + primal * side[k] * dx[bounded[k]]) * (z[k] + dual * dz[k]);
    }
  }

  PathFollowing(StandardForm form) {
    this.form = form;
    matrix = form.matrix;
    movable = form.movable();
    x = new double[matrix.columns];
    y = new double[matrix.rows];
    gain = new double[x.length];
    Arrays.setAll(gain, form::gain);
    Arrays.setAll(x, form::lower);
    int[] column = new int[2 * movable.length];
    double[] sign = new double[column.length];
    double[] distance = new double[column.length];
    int count = 0;
    for (int j : movable) {
      double margin = Math.min(MARGIN, (form.upper(j) - form.lower(j)) / 2);
      x[j] = Math.max(form.lower(j) + margin, Math.min(0, form.upper(j) - margin));
      for (int way = 1; way >= -1; way -= 2) {
        distance[count] = way > 0 ? x[j] - form.lower(j) : form.upper(j) - x[j];
        if (distance[count] < Double.POSITIVE_INFINITY) {
          column[count] = j;
          sign[count++] = way;
        }
      }
    }
    bounded = Arrays.copyOf(column, count);
    side = Arrays.copyOf(sign, count);
    s = Arrays.copyOf(distance, count);
    z = new double[count];
    Arrays.setAll(z, k -> MARGIN / Math.max(s[k], 1));
    theta = new double[x.length];
    primalResidual = new double[y.length];
    dualResidual = new double[x.length];
    target = new double[count];
    pull = new double[x.length];
    direction = new Direction();
    spare = new Direction();
    // A further corrector costs a solve, and saves a part of a factorisation.
    correctors = (int) Math.min(4, 1 + Math.sqrt(form.equations.factorCost() / 4));
    measure();
  }

  /** Σ s z: by how much the bound exceeds the objective, once the equations hold. */
  double gap() {
    return mu * s.length;
  }

  /**
   * The point, with each column put on a bound that it is heading for. That is where the last step
   * shrank the distance by a greater factor than the dual, which is Tapia's indicator.
   */
  double[] onBounds() {
    double[] point = x.clone();
    for (int k = 0; k < s.length; k++) {
      if (side[k] * direction.dx[bounded[k]] * z[k] < direction.dz[k] * s[k] && s[k] < NEAR) {
        point[bounded[k]] = side[k] > 0 ? form.lower(bounded[k]) : form.upper(bounded[k]);
      }
    }
    return point;
  }

  /** Takes one step, or else regularises more. */
  void advance() {
    weigh();
    form.equations.factorise(theta, LOST);
    for (int k = 0; k < s.length; k++) {
      target[k] = -s[k] * z[k];
    }
    solve(direction);
    double centring = mu * Math.pow(predictedGap() / gap(), 3);
    aimAtCentre(centring);
    solve(direction);
    for (int i = 0; i < correctors && improveCentrality(centring); i++) {
      Direction better = spare;
      spare = direction;
      direction = better;
    }
    double primal = Math.min(1, STEP * direction.primalStep);
    double dual = Math.min(1, STEP * direction.dualStep);
    double errorBefore = primalError;
    move(primal, dual);
    if (primalError > 10 * Math.max(errorBefore, NOISE)) {
      move(-primal, -dual);
      regularisation *= 10;
    } else {
      regularisation = Math.max(LEAST_REGULARISATION, regularisation / 1.5);
    }
  }

  private void weigh() {
    double free = mu / (FREE_DISTANCE * FREE_DISTANCE);
    Arrays.fill(theta, 0);
    for (int k = 0; k < s.length; k++) {
      theta[bounded[k]] += z[k] / s[k];
    }
    for (int j : movable) {
      theta[j] = 1 / (regularisation + (theta[j] > 0 ? theta[j] : free));
    }
  }

  private double predictedGap() {
    double primal = Math.min(1, direction.primalStep);
    double dual = Math.min(1, direction.dualStep);
    double sum = 0;
    for (int k = 0; k < s.length; k++) {
      sum += direction.product(k, primal, dual);
    }
    return sum;
  }

  private void aimAtCentre(double centring) {
    for (int k = 0; k < s.length; k++) {
      target[k] += centring - side[k] * direction.dx[bounded[k]] * direction.dz[k];
    }
  }

  /** Aims a longer step at products near μ. Tells whether {@link #spare} then reaches further. */
  private boolean improveCentrality(double centring) {
    double reach = Math.min(1, direction.primalStep) + Math.min(1, direction.dualStep);
    if (reach > LONG_STEPS) {
      return false;
    }
    double primal = Math.min(1, direction.primalStep + LONGER);
    double dual = Math.min(1, direction.dualStep + LONGER);
    double low = centring / BAND;
    double high = centring * BAND;
    for (int k = 0; k < s.length; k++) {
      double product = direction.product(k, primal, dual);
      if (product < low) {
        target[k] += low - product;
      } else if (product > high) {
        target[k] += Math.max(high - product, -high);
      }
    }
    solve(spare);
    return Math.min(1, spare.primalStep) + Math.min(1, spare.dualStep) > 1.01 * reach;
  }

  /** With h = dual residual + Σ ± target / s: A Θ Aᵀ dy = A Θ h + A x, and dx = Θ (h − Aᵀdy). */
  private void solve(Direction found) {
    System.arraycopy(dualResidual, 0, pull, 0, pull.length);
    addTargets();
    System.arraycopy(primalResidual, 0, found.dy, 0, y.length);
    addPulls(found.dy);
    form.equations.solve(found.dy);
    moveColumns(found);
    moveBounds(found);
  }

  private void addTargets() {
    for (int k = 0; k < s.length; k++) {
      pull[bounded[k]] += side[k] * target[k] / s[k];
    }
  }

  private void addPulls(double[] rows) {
    for (int j : movable) {
      matrix.addTo(rows, theta[j] * pull[j], j);
    }
  }

  private void moveColumns(Direction found) {
    for (int j : movable) {
      found.dx[j] = theta[j] * (pull[j] - matrix.dot(j, found.dy));
    }
  }

  private void moveBounds(Direction found) {
    double primal = 2;
    double dual = 2;
    for (int k = 0; k < s.length; k++) {
      double ds = side[k] * found.dx[bounded[k]];
      double dz = (target[k] - z[k] * ds) / s[k];
      found.dz[k] = dz;
      if (s[k] + primal * ds < 0) {
        primal = -s[k] / ds;
      }
      if (z[k] + dual * dz < 0) {
        dual = -z[k] / dz;
      }
    }
    found.primalStep = primal;
    found.dualStep = dual;
  }

  private void move(double primal, double dual) {
    for (int k = 0; k < s.length; k++) {
      s[k] += primal * side[k] * direction.dx[bounded[k]];
      z[k] += dual * direction.dz[k];
    }
    for (int j = 0; j < x.length; j++) {
      x[j] += primal * direction.dx[j];
    }
    for (int i = 0; i < y.length; i++) {
      y[i] += dual * direction.dy[i];
    }
    measure();
  }

  private void measure() {
    Arrays.fill(primalResidual, 0);
    objective = 0;
    for (int j = 0; j < x.length; j++) {
      if (x[j] != 0) {
        matrix.addTo(primalResidual, x[j], j);
        objective += gain[j] * x[j];
      }
    }
    for (int j : movable) {
      dualResidual[j] = gain[j] - matrix.dot(j, y);
    }
    double sum = 0;
    for (int k = 0; k < s.length; k++) {
      dualResidual[bounded[k]] += side[k] * z[k];
      sum += s[k] * z[k];
    }
    mu = sum / Math.max(1, s.length);
    primalError = largest(primalResidual);
  }

  static double largest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }
}
