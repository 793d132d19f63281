package org.facts.matpower.internal.value;

import java.util.Map;
import java.util.stream.IntStream;

/**
 * A real matrix. It is stored by columns, which its changed copies share: a case's statements
 * mostly change a column or two of a large table.
 */
public final class Matrix implements Value {
  private static final int[] NO_ORIGINS = {};

  /** MATLAB's {@code []}. */
  public static final Matrix EMPTY = ofColumns(0, new double[0][]);

  private final int rows;
  private final double[][] data;
  private final boolean logical;
  private final int[] origins;
  private final Map<Integer, Unknown> unknownColumns;

  private Matrix(
      int rows, double[][] data, boolean logical, int[] origins, Map<Integer, Unknown> unknown) {
    this.rows = rows;
    this.data = data;
    this.logical = logical;
    this.origins = origins;
    this.unknownColumns = unknown;
  }

  /** The element at a row and a column, both counted from 0. */
  @FunctionalInterface
  public interface Elements {
    /** One element. */
    double at(int row, int column);
  }

  /** Computes every element. */
  public static Matrix of(int rows, int columns, Elements elements) {
    double[][] data = new double[columns][rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        data[column][row] = elements.at(row, column);
      }
    }
    return ofColumns(rows, data);
  }

  /** Takes arrays that nobody changes afterwards. */
  public static Matrix ofColumns(int rows, double[][] columns) {
    return new Matrix(rows, columns, false, NO_ORIGINS, Map.of());
  }

  /** One number. */
  public static Matrix scalar(double value) {
    return ofColumns(1, new double[][] {{value}});
  }

  /** True or false. */
  public static Matrix truth(boolean value) {
    return scalar(value ? 1 : 0).withLogical(true);
  }

  /** This matrix as a mask, or as plain numbers. */
  public Matrix withLogical(boolean value) {
    return new Matrix(rows, data, value, origins, unknownColumns);
  }

  /** This matrix, knowing the offset in the file of each of its first rows. */
  public Matrix withOrigins(int[] value) {
    return new Matrix(rows, data, logical, value, unknownColumns);
  }

  /** This matrix, with an offset in the file for each row that has none because it was computed. */
  public Matrix withDefaultOrigin(int at) {
    return withOrigins(IntStream.range(0, rows).map(r -> origin(r) < 0 ? at : origin(r)).toArray());
  }

  /** This matrix, with the columns whose numbers are out of date. */
  public Matrix withUnknownColumns(Map<Integer, Unknown> value) {
    return new Matrix(rows, data, logical, origins, value);
  }

  /** This matrix with other numbers in its rows, and maybe more rows. */
  public Matrix withData(int newRows, double[][] columns) {
    return new Matrix(newRows, columns, logical, origins, unknownColumns);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return data.length;
  }

  @Override
  public long weight() {
    return weight(rows, data.length);
  }

  static long weight(long rows, long columns) {
    return 8 + (rows + 3) * columns;
  }

  /** An element, counted from 0. */
  public double get(int row, int column) {
    return data[column][row];
  }

  /** An element, counted from 0 down the columns. */
  public double get(int index) {
    return data[index / rows][index % rows];
  }

  /** The array behind a column, which must not be changed. */
  public double[] column(int column) {
    return data[column];
  }

  /** Whether as a subscript it is a mask. */
  public boolean isLogical() {
    return logical;
  }

  /** Whether it has one row or one column. */
  public boolean isVector() {
    return rows == 1 || data.length == 1;
  }

  /** The offset at which a row was written; -1 if it was computed. */
  public int origin(int row) {
    return row < origins.length ? origins[row] : -1;
  }

  /** The columns that a statement changed which could not be evaluated. */
  public Map<Integer, Unknown> unknownColumns() {
    return unknownColumns;
  }

  /** A value as a matrix whose numbers are all known. */
  public static Matrix known(Value value, int at) {
    if (!(value instanceof Matrix matrix)) {
      throw Failure.unevaluable(at, "Numbers are needed here.");
    }
    if (!matrix.unknownColumns.isEmpty()) {
      throw matrix.unknownColumns.values().iterator().next().cause().inherited();
    }
    return matrix;
  }

  /** A value as one number. */
  public static double number(Value value, int at) {
    Matrix matrix = known(value, at);
    if (matrix.size() != 1) {
      throw Failure.unevaluable(at, "A single number is needed here.");
    }
    return matrix.get(0, 0);
  }
}
