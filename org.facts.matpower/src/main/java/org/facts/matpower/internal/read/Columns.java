package org.facts.matpower.internal.read;

/** The columns of MATPOWER's tables under MATPOWER's names, but counted from 0. */
public final class Columns {
  public static final int BUS_I = 0;
  public static final int BUS_TYPE = 1;
  public static final int PD = 2;
  public static final int QD = 3;
  public static final int GS = 4;
  public static final int BS = 5;
  public static final int VM = 7;
  public static final int VA = 8;
  public static final int BASE_KV = 9;
  public static final int VMAX = 11;
  public static final int VMIN = 12;

  public static final int GEN_BUS = 0;
  public static final int PG = 1;
  public static final int QG = 2;
  public static final int QMAX = 3;
  public static final int QMIN = 4;
  public static final int VG = 5;
  public static final int MBASE = 6;
  public static final int GEN_STATUS = 7;
  public static final int PMAX = 8;
  public static final int PMIN = 9;

  public static final int F_BUS = 0;
  public static final int T_BUS = 1;
  public static final int BR_R = 2;
  public static final int BR_X = 3;
  public static final int BR_B = 4;
  public static final int RATE_A = 5;
  public static final int RATE_B = 6;
  public static final int TAP = 8;
  public static final int SHIFT = 9;
  public static final int BR_STATUS = 10;
  public static final int ANGMIN = 11;
  public static final int ANGMAX = 12;
  public static final int PF = 13;
  public static final int QF = 14;
  public static final int PT = 15;
  public static final int QT = 16;

  // Those of dcline, which starts with F_BUS and T_BUS.
  public static final int DC_STATUS = 2;
  public static final int DC_PF = 3;
  public static final int DC_PT = 4;
  public static final int DC_QF = 5;
  public static final int DC_QT = 6;
  public static final int DC_VF = 7;
  public static final int DC_VT = 8;
  public static final int DC_PMIN = 9;
  public static final int DC_PMAX = 10;
  public static final int DC_QMINF = 11;
  public static final int DC_QMAXF = 12;
  public static final int DC_QMINT = 13;
  public static final int DC_QMAXT = 14;
  public static final int DC_LOSS0 = 15;
  public static final int DC_LOSS1 = 16;

  // The values of BUS_TYPE. The first is not MATPOWER's, but other tools write it.
  public static final int UNTYPED = 0;
  public static final int PQ = 1;
  public static final int PV = 2;
  public static final int REF = 3;
  public static final int ISOLATED = 4;

  private Columns() {}
}
