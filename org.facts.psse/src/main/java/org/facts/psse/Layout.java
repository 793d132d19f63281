package org.facts.psse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fields of each kind of line, by PSS/E's names, up to the last one that is read. {@code A:31+}
 * is there from revision 31 on, {@code A:-30} up to revision 30, and {@code A*9} is nine fields.
 */
enum Layout {
  HEADER("IC SBASE REV XFRRAT NXFRAT"),
  BUS("I NAME BASKV IDE GL:-30 BL:-30 AREA ZONE OWNER:31+ VM VA NVHI:33+ NVLO:33+"),
  LOAD("I ID STATUS AREA ZONE PL QL IP IQ YP YQ OWNER SCALE INTRPT DGENP:34+ DGENQ:34+ DGENF:34+"),
  FIXED_SHUNT("I ID STATUS GL BL"),
  GENERATOR("I ID PG QG QT QB VS IREG NREG:35+ MBASE ZR ZX RT XT GTAP STAT RMPCT PT PB"),
  BRANCH("I J CKT R X B NAME:34+ RATE1 RATE2 RATE3 RATE*9:34+ GI BI GJ BJ STAT BP:36+ MET:31+"),
  RATING_SET("NAME DESC RATE1 RATE2"),
  SWITCH("I J CKT X RATE1:-35 RATE2:-35 RATE*10:-35 RSETNAM:36+ STAT NSTAT MET STYPE NAME"),
  TRANSFORMER("I J K CKT CW CZ CM MAG1 MAG2 NMETR NAME STAT OWNER*8 VECGRP:33+ ZCOD:34+"),
  IMPEDANCES("R1-2 X1-2 SBASE1-2 R2-3 X2-3 SBASE2-3 R3-1 X3-1 SBASE3-1 VMSTAR ANSTAR"),
  WINDING("WINDV NOMV ANG RATE1 RATE2 RATE3 RATE*9:34+ COD CONT NOD:35+ RMA RMI VMA VMI NTP TAB"),
  AREA("I ISW PDES"),
  TWO_TERMINAL("NAME MDC RDC SETVL VSCHD"),
  CONVERTER("IP"),
  VSC_LINE("NAME MDC"),
  VSC("IBUS TYPE MODE DCSET ACSET ALOSS BLOSS MINLOSS SMAX IMAX PWF MAXQ MINQ"),
  MULTI_TERMINAL("NAME NCONV NDCBS NDCLN MDC VCONV VCMOD VCONVN"),
  TERMINAL("IB N ANGMX ANGMN RC XC EBAS TR TAP TPMX TPMN TSTP SETVL"),
  FACTS("NAME I J MODE PDES QDES VSET SHMX TRMX VTMN VTMX VSMX IMX LINX RMPCT:30+ OWNER SET1 SET2"),
  SWITCHED_SHUNT(
      "I ID:35+ MODSW ADJM:32+ STAT:32+ VSWHI VSWLO SWREG NREG:35+ RMPCT:30+ RMIDNT BINIT"),
  INDUCTION_MACHINE("I ID STAT SCODE DCODE AREA ZONE OWNER TCODE BCODE MBASE RATEKV PCODE PSET"),
  SUBSTATION("IS NAME LATI LONG"),
  NODE("NI NAME I"),
  SUBSTATION_SWITCH("NI NJ CKT NAME TYPE STATUS"),
  /** A line whose fields are counted, or of which only the first matters. */
  OTHER("I");

  static final int OLDEST = 29;
  static final int NEWEST = 36;

  @SuppressWarnings("ImmutableEnumChecker") // Filled by the constructor alone.
  private final List<Map<String, Integer>> positions = new ArrayList<>();

  Layout(String fields) {
    for (int revision = OLDEST; revision <= NEWEST; revision++) {
      positions.add(positionsIn(fields, revision));
    }
  }

  /** The position of a field, counted from 0, or −1 where this revision lacks it. */
  int position(String field, int revision) {
    return positions.get(revision - OLDEST).getOrDefault(field, -1);
  }

  private static Map<String, Integer> positionsIn(String fields, int revision) {
    Map<String, Integer> positions = new HashMap<>();
    int position = 0;
    for (String field : fields.split(" ", -1)) {
      String[] parts = field.split(":", -1);
      if (parts.length == 1 || includes(parts[1], revision)) {
        String[] repeated = parts[0].split("\\*", -1);
        positions.put(repeated[0], position);
        position += repeated.length == 1 ? 1 : Integer.parseInt(repeated[1]);
      }
    }
    return positions;
  }

  private static boolean includes(String revisions, int revision) {
    return revisions.startsWith("-")
        ? revision <= Integer.parseInt(revisions.substring(1))
        : revision >= Integer.parseInt(revisions.substring(0, 2));
  }
}
