package org.facts.solver.internal.lp;

import java.util.Arrays;

/** A sum of coefficients times columns. A column may occur more than once. */
public final class Terms {
  private int[] columns = new int[4];
  private double[] coefficients = new double[4];
  private int size;

  /** The sum with one term. */
  public static Terms of(double coefficient, int column) {
    return new Terms().plus(coefficient, column);
  }

  /** Adds a term to this sum, unless its coefficient is 0. */
  public Terms plus(double coefficient, int column) {
    if (coefficient != 0) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      columns[size] = column;
      coefficients[size++] = coefficient;
    }
    return this;
  }

  /** Adds a multiple of another sum to this one. */
  public Terms plus(double factor, Terms other) {
    for (int i = 0; i < other.size; i++) {
      plus(factor * other.coefficients[i], other.columns[i]);
    }
    return this;
  }

  /** The number of terms. */
  public int size() {
    return size;
  }

  /** The column of a term. */
  public int column(int term) {
    return columns[term];
  }

  /** The coefficient of a term. */
  public double coefficient(int term) {
    return coefficients[term];
  }

  /** The value of the sum at the columns' values. */
  public double at(double[] values) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += coefficients[i] * values[columns[i]];
    }
    return sum;
  }

  /** The largest magnitude of a coefficient; 0 without terms. */
  public double largest() {
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, Math.abs(coefficients[i]));
    }
    return largest;
  }
}
