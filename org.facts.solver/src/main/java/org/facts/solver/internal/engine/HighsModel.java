package org.facts.solver.internal.engine;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The copy of a model inside a HiGHS instance, kept equal to it by small changes so that the basis
 * and its factors survive. HiGHS minimises the negated gains.
 */
final class HighsModel {
  private final Pointer highs;
  private final LinearModel model;
  private final Bounds columns;
  private final Bounds rows;
  private double[] costs = new double[0];
  private boolean passed;
  private boolean integral;

  HighsModel(Pointer highs, LinearModel model) {
    this.highs = highs;
    this.model = model;
    columns = new Bounds(model.columns());
    rows = new Bounds(model.rows());
  }

  /** Brings the copy up to date, with its binaries relaxed. Tells whether HiGHS took it. */
  boolean updateRelaxed() {
    return (passed && !integral) ? change() : pass(null);
  }

  /** Brings the copy up to date, with its binaries. Tells whether HiGHS took it. */
  boolean updateIntegral() {
    return pass(
        IntStream.range(0, model.columns().size())
            .map(column -> model.isBinary(column) ? 1 : 0)
            .toArray());
  }

  private boolean pass(int @Nullable [] integrality) {
    columns.copy();
    rows.copy();
    costs = costs();
    Matrix matrix = new Matrix(model, 0);
    integral = integrality != null;
    passed =
        HighsApi.ERROR
            != HighsApi.Highs_passMip(
                highs,
                costs.length,
                rows.lower.length,
                matrix.index.length,
                HighsApi.ROWWISE,
                HighsApi.MINIMISE,
                0,
                costs,
                columns.lower,
                columns.upper,
                rows.lower,
                rows.upper,
                matrix.start,
                matrix.index,
                matrix.value,
                integrality);
    return passed;
  }

  private boolean change() {
    int known = rows.lower.length;
    int[] changedColumns = columns.changed();
    int[] changedRows = rows.changed();
    columns.copy();
    rows.copy();
    if (changedColumns.length > 0) {
      expect(
          HighsApi.Highs_changeColsBoundsBySet(
              highs,
              changedColumns.length,
              changedColumns,
              pick(columns.lower, changedColumns),
              pick(columns.upper, changedColumns)));
    }
    if (changedRows.length > 0) {
      expect(
          HighsApi.Highs_changeRowsBoundsBySet(
              highs,
              changedRows.length,
              changedRows,
              pick(rows.lower, changedRows),
              pick(rows.upper, changedRows)));
    }
    int count = rows.lower.length;
    if (count > known) {
      Matrix matrix = new Matrix(model, known);
      expect(
          HighsApi.Highs_addRows(
              highs,
              count - known,
              Arrays.copyOfRange(rows.lower, known, count),
              Arrays.copyOfRange(rows.upper, known, count),
              matrix.index.length,
              matrix.start,
              matrix.index,
              matrix.value));
    }
    double[] wanted = costs();
    if (!Arrays.equals(wanted, costs)) {
      costs = wanted;
      expect(HighsApi.Highs_changeColsCostByRange(highs, 0, costs.length - 1, costs));
    }
    return passed;
  }

  private void expect(int status) {
    passed &= status != HighsApi.ERROR;
  }

  private double[] costs() {
    double[] result = new double[model.columns().size()];
    Arrays.setAll(result, column -> -model.gain(column));
    return result;
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
  }

  /** The bounds as HiGHS has them. */
  private static final class Bounds {
    private final Axis axis;
    double[] lower = new double[0];
    double[] upper = new double[0];

    Bounds(Axis axis) {
      this.axis = axis;
    }

    void copy() {
      lower = axis.lowers();
      upper = axis.uppers();
    }

    int[] changed() {
      return IntStream.range(0, lower.length)
          .filter(i -> lower[i] != axis.lower(i) || upper[i] != axis.upper(i))
          .toArray();
    }
  }

  /** The rows from one on, in compressed row form. */
  private static final class Matrix {
    final int[] start;
    final int[] index;
    final double[] value;

    Matrix(LinearModel model, int first) {
      int count = model.rows().size() - first;
      start = new int[count + 1];
      for (int row = 0; row < count; row++) {
        start[row + 1] = start[row] + model.sum(first + row).size();
      }
      index = new int[start[count]];
      value = new double[start[count]];
      for (int row = 0; row < count; row++) {
        Terms sum = model.sum(first + row);
        for (int i = 0; i < sum.size(); i++) {
          index[start[row] + i] = sum.column(i);
          value[start[row] + i] = sum.coefficient(i);
        }
      }
    }
  }
}
