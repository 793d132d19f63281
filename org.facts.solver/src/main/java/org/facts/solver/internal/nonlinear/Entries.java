package org.facts.solver.internal.nonlinear;

import java.util.Arrays;

/** A sparse matrix as a list of entries. Those in the same place add up. */
public final class Entries {
  int[] rows = new int[16];
  int[] columns = new int[16];
  double[] values = new double[16];
  int size;

  /** Appends an entry. */
  public void add(int row, int column, double value) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }

  /** Adds this matrix times a vector to {@code sum}. */
  public void addProduct(double[] vector, double[] sum) {
    for (int entry = 0; entry < size; entry++) {
      sum[rows[entry]] += values[entry] * vector[columns[entry]];
    }
  }

  /** Adds this matrix's transpose times a vector to {@code sum}. */
  public void addTransposedProduct(double[] vector, double[] sum) {
    for (int entry = 0; entry < size; entry++) {
      sum[columns[entry]] += values[entry] * vector[rows[entry]];
    }
  }

  /** As {@link #addProduct}, where each entry off the diagonal also stands for its mirror image. */
  public void addSymmetricProduct(double[] vector, double[] sum) {
    for (int entry = 0; entry < size; entry++) {
      sum[rows[entry]] += values[entry] * vector[columns[entry]];
      if (rows[entry] != columns[entry]) {
        sum[columns[entry]] += values[entry] * vector[rows[entry]];
      }
    }
  }
}
