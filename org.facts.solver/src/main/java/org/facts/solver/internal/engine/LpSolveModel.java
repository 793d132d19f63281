package org.facts.solver.internal.engine;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.facts.solver.internal.lp.Axis;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.Terms;

/** A copy of a model inside lp_solve, for one run. lp_solve minimises the negated gains. */
final class LpSolveModel implements AutoCloseable {
  private static final byte YES = 1;
  private static final byte NO = 0;

  /**
   * lp_solve polls a few times in each iteration, and an LP takes a few iterations for each row.
   */
  private static final long POLLS_PER_ROW_OR_COLUMN = 500;

  private long pollsLeft = Long.MAX_VALUE;
  private final LinearModel model;
  private final Pointer lp;

  /** A field, because the native side alone would not keep the callback alive. */
  private final LpSolveApi.Abort abort;

  LpSolveModel(LinearModel model, int scaling, Deadline deadline) {
    this.model = model;
    Pointer made = LpSolveApi.make_lp(0, model.columns().size());
    if (made == null) {
      throw new OutOfMemoryError("lp_solve could not allocate a model");
    }
    lp = made;
    abort = (ignored, userData) -> --pollsLeft < 0 || deadline.passed() ? 1 : 0;
    LpSolveApi.put_abortfunc(lp, abort, null);
    LpSolveApi.set_verbose(lp, 0);
    LpSolveApi.set_scaling(lp, scaling);
    addRows();
    Axis columns = model.columns();
    for (int column = 0; column < columns.size(); column++) {
      LpSolveApi.set_bounds(
          lp, column + 1, finite(columns.lower(column)), finite(columns.upper(column)));
    }
  }

  private void addRows() {
    LpSolveApi.set_add_rowmode(lp, YES);
    Terms costs = new Terms().plus(-1, model.objective());
    LpSolveApi.set_obj_fnex(lp, costs.size(), coefficients(costs), columns(costs));
    Axis rows = model.rows();
    for (int row = 0; row < rows.size(); row++) {
      boolean capped = rows.upper(row) < POSITIVE_INFINITY;
      if (!capped && rows.lower(row) == NEGATIVE_INFINITY) {
        // With its terms and an infinite limit, it makes lp_solve call an unbounded LP infeasible.
        LpSolveApi.add_constraintex(lp, 0, new double[1], new int[1], LpSolveApi.AT_MOST, 1);
        continue;
      }
      Terms sum = model.sum(row);
      int type =
          rows.lower(row) == rows.upper(row)
              ? LpSolveApi.EQUAL
              : capped ? LpSolveApi.AT_MOST : LpSolveApi.AT_LEAST;
      LpSolveApi.add_constraintex(
          lp,
          sum.size(),
          coefficients(sum),
          columns(sum),
          type,
          finite(capped ? rows.upper(row) : rows.lower(row)));
    }
    LpSolveApi.set_add_rowmode(lp, NO);
    for (int row = 0; row < rows.size(); row++) {
      double range = rows.upper(row) - rows.lower(row);
      if (range > 0 && range < POSITIVE_INFINITY) {
        LpSolveApi.set_rh_range(lp, row + 1, range);
      }
    }
  }

  /** Solves with the binaries relaxed, and returns lp_solve's code. */
  int solveRelaxed() {
    LpSolveApi.set_presolve(lp, LpSolveApi.PRESOLVE_DUALS, 0);
    pollsLeft = POLLS_PER_ROW_OR_COLUMN * (1 + model.rows().size() + model.columns().size());
    return LpSolveApi.solve(lp);
  }

  /** Whether the LP was aborted after far more iterations than it can need. */
  boolean hasCycled() {
    return pollsLeft < 0;
  }

  /** Solves with the binaries to no gap, as lp_solve tells no bound, and returns its code. */
  int solveIntegral() {
    for (int column = 0; column < model.columns().size(); column++) {
      if (model.isBinary(column)) {
        LpSolveApi.set_int(lp, column + 1, YES);
      }
    }
    LpSolveApi.set_mip_gap(lp, YES, 1e-11);
    LpSolveApi.set_mip_gap(lp, NO, 1e-11);
    LpSolveApi.set_bb_depthlimit(lp, 0);
    return LpSolveApi.solve(lp);
  }

  double[] values() {
    double[] values = new double[model.columns().size()];
    LpSolveApi.get_variables(lp, values);
    return values;
  }

  double[] duals() {
    double[] all = new double[1 + model.rows().size() + model.columns().size()];
    LpSolveApi.get_dual_solution(lp, all);
    return IntStream.rangeClosed(1, model.rows().size()).mapToDouble(row -> -all[row]).toArray();
  }

  /**
   * lp_solve lists the basic variables and then the others, rows numbered before columns, negated
   * where at the lower bound. A row's variable is its slack, whose lower bound is the row's side.
   */
  Basis basis() {
    int rows = model.rows().size();
    int[] listed = new int[1 + rows + model.columns().size()];
    LpSolveApi.get_basis(lp, listed, YES);
    int[] status = new int[listed.length];
    for (int i = 1; i < listed.length; i++) {
      int variable = Math.abs(listed[i]);
      // lp_solve splits a free column, and may list the half that it added.
      if (variable < status.length) {
        status[variable] =
            i <= rows
                ? Basis.BASIC
                : (listed[i] < 0) == (variable <= rows) ? Basis.UPPER : Basis.LOWER;
      }
    }
    return new Basis(
        model,
        Arrays.copyOfRange(status, 1 + rows, status.length),
        Arrays.copyOfRange(status, 1, 1 + rows));
  }

  /** Starts from a basis, if it has one basic variable for each row. */
  void restore(Basis basis) {
    int rows = model.rows().size();
    int[] status =
        IntStream.concat(Arrays.stream(basis.rowsOf(model)), Arrays.stream(basis.columnsOf(model)))
            .toArray();
    if (Arrays.stream(status).filter(each -> each == Basis.BASIC).count() != rows) {
      return;
    }
    int[] listed = new int[1 + status.length];
    int basic = 1;
    int nonbasic = 1 + rows;
    for (int i = 0; i < status.length; i++) {
      Axis axis = i < rows ? model.rows() : model.columns();
      int index = i < rows ? i : i - rows;
      double range = axis.upper(index) - axis.lower(index);
      boolean far =
          range > 0
              && range < POSITIVE_INFINITY
              && status[i] == (i < rows ? Basis.LOWER : Basis.UPPER);
      listed[status[i] == Basis.BASIC ? basic++ : nonbasic++] = far ? i + 1 : -(i + 1);
    }
    LpSolveApi.set_basis(lp, listed, YES);
  }

  @Override
  public void close() {
    LpSolveApi.delete_lp(lp);
  }

  private static double finite(double bound) {
    return Math.max(-LpSolveApi.INFINITY, Math.min(LpSolveApi.INFINITY, bound));
  }

  private static double[] coefficients(Terms sum) {
    return IntStream.range(0, sum.size()).mapToDouble(sum::coefficient).toArray();
  }

  private static int[] columns(Terms sum) {
    return IntStream.range(0, sum.size()).map(i -> sum.column(i) + 1).toArray();
  }
}
