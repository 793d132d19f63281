package org.facts.solver.internal.engine;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C interface that is used. Indices count from 0; HighsInt has 32 bits. */
final class HighsApi {
  static final int ERROR = -1;
  static final int ROWWISE = 2;
  static final int MINIMISE = 1;

  static final int MODEL_EMPTY = 6;
  static final int OPTIMAL = 7;
  static final int INFEASIBLE = 8;
  static final int UNBOUNDED = 10;
  static final int TIME_LIMIT = 13;
  static final int UNKNOWN = 15;
  static final int INTERRUPTED = 17;

  static final int SOLUTION_FEASIBLE = 2;

  static final int ON_SIMPLEX_INTERRUPT = 1;
  static final int ON_IPM_INTERRUPT = 2;
  static final int ON_MIP_IMPROVING_SOLUTION = 4;
  static final int ON_MIP_INTERRUPT = 6;

  private HighsApi() {}

  /** The first field of {@code dataIn} is an int that stops the run when set. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData);
  }

  static native Pointer Highs_create();

  static native void Highs_destroy(Pointer highs);

  static native int Highs_passMip(
      Pointer highs,
      int columns,
      int rows,
      int nonzeros,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] start,
      int[] index,
      double[] value,
      int @Nullable [] integrality);

  static native int Highs_addRows(
      Pointer highs,
      int rows,
      double[] lower,
      double[] upper,
      int nonzeros,
      int[] start,
      int[] index,
      double[] value);

  static native int Highs_changeColsBoundsBySet(
      Pointer highs, int count, int[] set, double[] lower, double[] upper);

  static native int Highs_changeRowsBoundsBySet(
      Pointer highs, int count, int[] set, double[] lower, double[] upper);

  static native int Highs_changeColsCostByRange(Pointer highs, int first, int last, double[] cost);

  static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

  static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

  static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

  static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

  static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

  static native int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

  static native int Highs_run(Pointer highs);

  static native int Highs_clearSolver(Pointer highs);

  static native double Highs_getRunTime(Pointer highs);

  static native int Highs_getModelStatus(Pointer highs);

  static native int Highs_getSolution(
      Pointer highs,
      double[] columnValue,
      double @Nullable [] columnDual,
      double @Nullable [] rowValue,
      double @Nullable [] rowDual);

  static native int Highs_setSparseSolution(Pointer highs, int count, int[] index, double[] value);

  static native int Highs_getBasis(Pointer highs, int[] columnStatus, int[] rowStatus);

  static native int Highs_setBasis(Pointer highs, int[] columnStatus, int[] rowStatus);

  static native int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer userData);

  static native int Highs_startCallback(Pointer highs, int type);

  static native Pointer Highs_getCallbackDataOutItem(Pointer dataOut, String item);

  /** For the tests of model files. */
  static native int Highs_readModel(Pointer highs, String file);

  static native double Highs_getObjectiveValue(Pointer highs);
}
