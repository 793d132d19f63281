package org.facts.solver.internal.engine;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The part of lp_solve 5.5's C interface that is used. Rows and columns count from 1, row 0 is the
 * objective, and a boolean is one byte.
 */
final class LpSolveApi {
  static final double INFINITY = 1e30;

  static final int AT_MOST = 1;
  static final int AT_LEAST = 2;
  static final int EQUAL = 3;

  static final int OPTIMAL = 0;
  static final int SUBOPTIMAL = 1;
  static final int INFEASIBLE = 2;
  static final int UNBOUNDED = 3;

  static final int SCALE_NONE = 0;
  static final int SCALE_GEOMETRIC = 4;
  static final int SCALE_EQUILIBRATE = 64;
  static final int SCALE_CURTIS_REID = 7;

  static final int PRESOLVE_DUALS = 524288;

  private LpSolveApi() {}

  /** Polled during a solve; a result other than 0 stops it. */
  interface Abort extends Callback {
    int invoke(Pointer lp, Pointer userData);
  }

  static native @Nullable Pointer make_lp(int rows, int columns);

  static native void delete_lp(Pointer lp);

  static native void set_verbose(Pointer lp, int level);

  static native byte set_add_rowmode(Pointer lp, byte on);

  static native byte set_obj_fnex(Pointer lp, int count, double[] values, int[] columns);

  static native byte add_constraintex(
      Pointer lp, int count, double[] values, int[] columns, int type, double side);

  static native byte set_rh_range(Pointer lp, int row, double range);

  static native byte set_bounds(Pointer lp, int column, double lower, double upper);

  static native byte set_int(Pointer lp, int column, byte on);

  static native void set_scaling(Pointer lp, int mode);

  static native void set_presolve(Pointer lp, int mode, int loops);

  static native void set_mip_gap(Pointer lp, byte absolute, double gap);

  static native void set_bb_depthlimit(Pointer lp, int limit);

  static native void put_abortfunc(Pointer lp, Abort abort, @Nullable Pointer userData);

  static native int solve(Pointer lp);

  static native byte get_variables(Pointer lp, double[] values);

  static native byte get_dual_solution(Pointer lp, double[] duals);

  static native byte get_basis(Pointer lp, int[] basis, byte withNonbasic);

  static native byte set_basis(Pointer lp, int[] basis, byte withNonbasic);
}
