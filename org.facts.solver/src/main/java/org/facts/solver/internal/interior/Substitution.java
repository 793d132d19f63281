package org.facts.solver.internal.interior;

import java.util.function.IntToDoubleFunction;
import org.facts.solver.internal.lp.LinearModel;

/**
 * Writes one column of a model as a sum of the others, by adding multiples of its rows. Least
 * squares chooses them so that the wider a column's range is, the smaller is its coefficient. The
 * sum is exact for any multiples, so it does not rest on the accuracy of that choice.
 *
 * <p>After the model's columns comes one for each row, which stands for that row's sum.
 */
public final class Substitution {
  /** Squared, this is as far as weights can lie apart in the factorisation. */
  private static final double WIDEST = 1e4;

  private static final double NARROWEST = 1e-2;

  private final StandardForm form;
  private final double[] weights;

  /** Takes how widely each of the model's columns is expected to vary. */
  public Substitution(LinearModel model, IntToDoubleFunction width) {
    form = new StandardForm(model);
    weights = new double[form.matrix.columns];
    for (int j : form.movable()) {
      double taken = j < model.columns().size() ? width.applyAsDouble(j) : upper(j) - lower(j);
      weights[j] = Math.pow(Math.max(NARROWEST, Math.min(WIDEST, taken)), 2);
    }
    form.equations.factorise(weights, PathFollowing.LOST);
  }

  /** Coefficients d with x[column] = Σ d[j] x[j] in every solution. Any thread may ask. */
  public double[] express(int column) {
    double[] multiples = new double[form.matrix.rows];
    form.matrix.addTo(multiples, weights[column], column);
    form.equations.solve(multiples);
    double[] coefficients = new double[weights.length];
    for (int j = 0; j < coefficients.length; j++) {
      coefficients[j] = -form.matrix.dot(j, multiples);
    }
    coefficients[column] += 1;
    return coefficients;
  }

  /** May be −∞. */
  public double lower(int column) {
    return form.lower(column);
  }

  /** May be ∞. */
  public double upper(int column) {
    return form.upper(column);
  }
}
