package org.facts.solver.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * An immutable simplex basis, kept by the names of columns and rows so that it carries over to a
 * similar model. There, new rows start slack, and new columns at a bound. A new column without
 * bounds starts in the basis, which spares the dual simplex its first phase.
 */
public final class Basis {
  /** At its lower bound. The codes are those of HiGHS. */
  public static final int LOWER = 0;

  /** In the basis. */
  public static final int BASIC = 1;

  /** At its upper bound. */
  public static final int UPPER = 2;

  /** Without bounds, and at 0. */
  public static final int FREE = 3;

  private final Map<String, byte[]> columns;
  private final Map<String, byte[]> rows;

  /** Takes the status of each column and row of a model. */
  public Basis(LinearModel model, int[] columnStatus, int[] rowStatus) {
    columns = byName(model.columns(), columnStatus);
    rows = byName(model.rows(), rowStatus);
  }

  /** The status of each column of a model. */
  public int[] columnsOf(LinearModel model) {
    return byIndex(model.columns(), columns, LOWER);
  }

  /** The status of each row of a model. */
  public int[] rowsOf(LinearModel model) {
    return byIndex(model.rows(), rows, BASIC);
  }

  /** Keeps each status plus 1, so that 0 means absent. */
  private static Map<String, byte[]> byName(Axis axis, int[] status) {
    Map<String, byte[]> families = new HashMap<>();
    for (int i = 0; i < status.length; i++) {
      int number = axis.number(i);
      byte[] family = families.get(axis.family(i));
      if (family == null || number >= family.length) {
        family = Arrays.copyOf(family == null ? new byte[0] : family, 2 * number + 16);
        families.put(axis.family(i), family);
      }
      family[number] = (byte) (status[i] + 1);
    }
    return families;
  }

  private static int[] byIndex(Axis axis, Map<String, byte[]> families, int absent) {
    int[] status = new int[axis.size()];
    for (int i = 0; i < status.length; i++) {
      byte[] family = families.get(axis.family(i));
      int number = axis.number(i);
      int kept = family != null && number < family.length ? family[number] : 0;
      int wanted = kept == 0 ? absent : kept - 1;
      boolean hasLower = axis.lower(i) > NEGATIVE_INFINITY;
      if (wanted == BASIC || (kept == 0 && !hasLower && axis.upper(i) == POSITIVE_INFINITY)) {
        status[i] = BASIC;
      } else if (axis.upper(i) < POSITIVE_INFINITY && (wanted == UPPER || !hasLower)) {
        status[i] = UPPER;
      } else {
        status[i] = hasLower ? LOWER : FREE;
      }
    }
    return status;
  }
}
