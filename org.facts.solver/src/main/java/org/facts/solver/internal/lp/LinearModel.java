package org.facts.solver.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Maximise Σ gain × column, with every column and every row's sum within its bounds.
 *
 * <p>While a {@link Session} is open on it, bounds and gains may change and rows may be added.
 */
public final class LinearModel {
  private final Axis columns = new Axis();
  private final Axis rows = new Axis();
  private final List<Terms> sums = new ArrayList<>();
  private final BitSet binaries = new BitSet();
  private double[] gains = new double[16];
  private double[] scratch = new double[16];
  private int blocks;

  /** Adds a continuous column without gain, and returns its index. */
  public int addColumn(String family, int number, double lower, double upper) {
    if (columns.size() == gains.length) {
      gains = Arrays.copyOf(gains, 2 * gains.length);
      scratch = new double[gains.length];
    }
    return columns.add(family, number, lower, upper);
  }

  /** Adds a column that is 0 or 1, and returns its index. */
  public int addBinary(String family, int number) {
    int column = addColumn(family, number, 0, 1);
    binaries.set(column);
    return column;
  }

  /** Adds the row lower ≤ sum ≤ upper, and returns its index. */
  public int addRow(String family, int number, double lower, Terms sum, double upper) {
    for (int i = 0; i < sum.size(); i++) {
      scratch[sum.column(i)] += sum.coefficient(i);
    }
    // Engines refuse a column that occurs twice in a row.
    Terms merged = new Terms();
    for (int i = 0; i < sum.size(); i++) {
      merged.plus(scratch[sum.column(i)], sum.column(i));
      scratch[sum.column(i)] = 0;
    }
    sums.add(merged);
    return rows.add(family, number, lower - sum.constant(), upper - sum.constant());
  }

  /** Adds a constraint as a row, and returns its index. */
  public int require(String family, int number, Constraint constraint) {
    return addRow(family, number, constraint.lower(), constraint.sum(), constraint.upper());
  }

  /** A new prefix for the families of one block of the model. The first is empty. */
  public String newPrefix() {
    return ++blocks == 1 ? "" : "S" + blocks + "_";
  }

  /** Sets a column's coefficient in the objective. */
  public void setGain(int column, double gain) {
    gains[column] = gain;
  }

  /** Makes a sum the whole objective. */
  public void maximise(Terms objective) {
    Arrays.fill(gains, 0);
    for (int i = 0; i < objective.size(); i++) {
      gains[objective.column(i)] += objective.coefficient(i);
    }
  }

  /** What puts the bounds and gains back as they are now. No column may be added meanwhile. */
  public Runnable restorer() {
    Runnable columnBounds = columns.restorer();
    Runnable rowBounds = rows.restorer();
    Terms objective = objective();
    return () -> {
      columnBounds.run();
      rowBounds.run();
      maximise(objective);
    };
  }

  /** A column's coefficient in the objective. */
  public double gain(int column) {
    return gains[column];
  }

  /** The objective, without its zeros. */
  public Terms objective() {
    Terms objective = new Terms();
    for (int column = 0; column < columns.size(); column++) {
      objective.plus(gains[column], column);
    }
    return objective;
  }

  /** The columns. */
  public Axis columns() {
    return columns;
  }

  /** The rows. */
  public Axis rows() {
    return rows;
  }

  /** The terms of a row. Callers must not change them. */
  public Terms sum(int row) {
    return sums.get(row);
  }

  /** The ratio of the largest magnitude of a coefficient in the rows to the smallest. */
  public double spread() {
    DoubleSummaryStatistics sizes =
        sums.stream()
            .flatMapToDouble(sum -> IntStream.range(0, sum.size()).mapToDouble(sum::coefficient))
            .map(Math::abs)
            .summaryStatistics();
    return sizes.getCount() == 0 ? 1 : sizes.getMax() / sizes.getMin();
  }

  /** Whether a column must be 0 or 1. */
  public boolean isBinary(int column) {
    return binaries.get(column);
  }

  /** For each column, the rows that have it: there, {@link Terms#column} is a row's index. */
  public Terms[] transposed() {
    Terms[] byColumn = new Terms[columns.size()];
    Arrays.setAll(byColumn, column -> new Terms());
    for (int row = 0; row < rows.size(); row++) {
      Terms sum = sums.get(row);
      for (int i = 0; i < sum.size(); i++) {
        byColumn[sum.column(i)].plus(sum.coefficient(i), row);
      }
    }
    return byColumn;
  }
}
