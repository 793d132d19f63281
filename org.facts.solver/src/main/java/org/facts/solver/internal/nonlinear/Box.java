package org.facts.solver.internal.nonlinear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;

/** The finite bounds of the variables that are not fixed, with their barrier and multipliers. */
final class Box {
  /** A range narrower than this has no inside to speak of. */
  private static final double NARROWEST = 1e-9;

  /** A multiplier stays within this factor of μ / gap. */
  private static final double MOST_DRIFT = 1e10;

  private final BitSet fixed = new BitSet();
  private final int[] variable;

  /** 1 for a lower bound and −1 for an upper one. */
  private final int[] side;

  private final double[] bound;
  private final double[] multiplier;

  /**
   * Each bound's weight in the barrier, near 1. With equal weights, two identical generators side
   * by side would move alike for ever, even where that is a saddle point.
   */
  private final double[] weight;

  Box(NonlinearProgram program) {
    IntStream.Builder variables = IntStream.builder();
    IntStream.Builder sides = IntStream.builder();
    for (int index = 0; index < program.size(); index++) {
      NonlinearProgram.Variable own = program.variables.get(index);
      fixed.set(index, own.upper() - own.lower() < NARROWEST);
      for (int way : new int[] {1, -1}) {
        if (!fixed.get(index) && Double.isFinite(end(own, way))) {
          variables.add(index);
          sides.add(way);
        }
      }
    }
    variable = variables.build().toArray();
    side = sides.build().toArray();
    bound = new double[side.length];
    Arrays.setAll(bound, at -> end(program.variables.get(variable[at]), side[at]));
    multiplier = new double[side.length];
    weight = new Random(1).doubles(side.length, 0.8, 1.2).toArray();
  }

  private static double end(NonlinearProgram.Variable variable, int side) {
    return side > 0 ? variable.lower() : variable.upper();
  }

  boolean isFixed(int index) {
    return fixed.get(index);
  }

  private double gap(double[] x, int at) {
    return side[at] * (x[variable[at]] - bound[at]);
  }

  /** Gives each bound the multiplier that the barrier implies. */
  void centre(double[] x, double mu) {
    Arrays.setAll(multiplier, at -> mu * weight[at] / gap(x, at));
  }

  /** −Σ weight × log gap. */
  double barrier(double[] x) {
    double sum = 0;
    for (int at = 0; at < side.length; at++) {
      sum -= weight[at] * Math.log(gap(x, at));
    }
    return sum;
  }

  /** Adds the gradient of μ times the barrier. */
  void addGradient(double[] x, double mu, double[] sum) {
    for (int at = 0; at < side.length; at++) {
      sum[variable[at]] -= side[at] * mu * weight[at] / gap(x, at);
    }
  }

  /** Adds the bounds' part of the Lagrangian's gradient. */
  void addMultipliers(double[] sum) {
    for (int at = 0; at < side.length; at++) {
      sum[variable[at]] -= side[at] * multiplier[at];
    }
  }

  /** For each variable, the sum of multiplier / gap over its bounds. */
  double[] curvature(double[] x) {
    double[] sum = new double[x.length];
    for (int at = 0; at < side.length; at++) {
      sum[variable[at]] += multiplier[at] / gap(x, at);
    }
    return sum;
  }

  /** How far the products gap × multiplier are from μ × weight, at most. */
  double offCentre(double[] x, double mu) {
    double worst = 0;
    for (int at = 0; at < side.length; at++) {
      worst = Math.max(worst, Math.abs(gap(x, at) * multiplier[at] - mu * weight[at]));
    }
    return worst;
  }

  /** The longest share of a step, up to 1, that takes no more than {@code reach} of any gap. */
  double longestStep(double[] x, double[] step, double reach) {
    double length = 1;
    for (int at = 0; at < side.length; at++) {
      double closing = -side[at] * step[variable[at]];
      if (closing * length > reach * gap(x, at)) {
        length = reach * gap(x, at) / closing;
      }
    }
    return length;
  }

  /** Takes the Newton step in the multipliers that goes with a step from x, which ended at next. */
  void moveMultipliers(double[] x, double[] step, double[] next, double mu, double reach) {
    double[] change = new double[side.length];
    double length = 1;
    for (int at = 0; at < side.length; at++) {
      double opening = side[at] * step[variable[at]];
      change[at] = (mu * weight[at] - multiplier[at] * opening) / gap(x, at) - multiplier[at];
      if (-change[at] * length > reach * multiplier[at]) {
        length = reach * multiplier[at] / -change[at];
      }
    }
    for (int at = 0; at < side.length; at++) {
      double centred = mu / gap(next, at);
      double moved = multiplier[at] + length * change[at];
      multiplier[at] = Math.max(centred / MOST_DRIFT, Math.min(centred * MOST_DRIFT, moved));
    }
  }
}
