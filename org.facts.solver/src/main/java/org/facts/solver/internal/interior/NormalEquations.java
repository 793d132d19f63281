package org.facts.solver.internal.interior;

import java.util.List;
import java.util.stream.IntStream;
import org.facts.solver.internal.lp.Terms;

/** Multiplies by Aᵀ (A Θ Aᵀ)⁻¹ A, for a sparse A and a diagonal Θ. */
public final class NormalEquations {
  private final Elimination shape;
  private final SparseMatrix matrix;
  private final Cholesky equations;

  /** Takes the rows of A. No row may have a column twice. */
  public NormalEquations(List<Terms> rows, int columns) {
    int[] start = new int[rows.size() + 1];
    for (int row = 0; row < rows.size(); row++) {
      start[row + 1] = start[row] + rows.get(row).size();
    }
    int[] column = new int[start[rows.size()]];
    double[] value = new double[column.length];
    for (int row = 0; row < rows.size(); row++) {
      Terms sum = rows.get(row);
      for (int i = 0; i < sum.size(); i++) {
        column[start[row] + i] = sum.column(i);
        value[start[row] + i] = sum.coefficient(i);
      }
    }
    SparseMatrix byRow = new SparseMatrix(columns, start, column, value);
    shape = new Elimination(byRow);
    matrix = byRow.transposed(shape.order);
    equations = new Cholesky(shape, matrix);
  }

  /**
   * Factorises for a Θ, and returns the rows that keep A Θ Aᵀ from being positive definite.
   *
   * @param least the share of its diagonal entry that a row's pivot must exceed
   */
  public int[] factorise(double[] theta, double least) {
    equations.factorise(theta, least);
    return IntStream.range(0, matrix.rows)
        .filter(equations::isDependent)
        .map(row -> shape.order[row])
        .toArray();
  }

  /** The product with a sparse vector. Any thread may ask. */
  public double[] times(Terms vector) {
    double[] multiples = new double[matrix.rows];
    for (int i = 0; i < vector.size(); i++) {
      matrix.addTo(multiples, vector.coefficient(i), vector.column(i));
    }
    equations.solve(multiples);
    double[] product = new double[matrix.columns];
    for (int column = 0; column < product.length; column++) {
      product[column] = matrix.dot(column, multiples);
    }
    return product;
  }
}
