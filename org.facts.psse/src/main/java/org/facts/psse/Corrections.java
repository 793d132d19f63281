package org.facts.psse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.io.InvalidInputException;

/**
 * The impedance correction tables: factors for a transformer's impedance, by its ratio or angle.
 */
final class Corrections {
  private static final Remark APPLIED =
      Remark.notice(
          "impedance-correction",
          "Impedance correction tables are applied at the stored ratio or angle. The impedance"
              + " stays at that value when a phase shifter moves.");
  private static final Remark MISSING =
      Remark.warning(
          "missing-table",
          "A transformer names an impedance correction table that the file lacks, and keeps its"
              + " nominal impedance.");

  private final Map<Integer, NavigableMap<Double, Complex>> tables = new HashMap<>();
  private final Notes notes;

  /** A point is T and F, and from revision 34 on F is complex. A factor of 0 ends a table. */
  Corrections(RawFile raw) throws InvalidInputException {
    notes = raw.notes();
    int width = raw.header().revision() < 34 ? 2 : 3;
    for (List<Row> record : raw.records(Section.IMPEDANCE_CORRECTION)) {
      NavigableMap<Double, Complex> points = new TreeMap<>();
      for (int i = 0; i < record.size(); i++) {
        Fields line = raw.fields(record.get(i), Layout.OTHER);
        for (int at = i == 0 ? 1 : 0; at < line.count(); at += width) {
          Complex factor =
              new Complex(
                  line.number(at + 1, "F", 0), width == 2 ? 0 : line.number(at + 2, "F", 0));
          if (factor.real() != 0 || factor.imaginary() != 0) {
            points.put(line.number(at, "T", 0) + 0.0, factor);
          }
        }
      }
      tables.put((int) raw.fields(record.get(0), Layout.OTHER).number("I"), points);
    }
  }

  /** The factor for a winding: linear between the points of its table, and constant beyond them. */
  Complex factor(Winding winding, String transformer) throws InvalidInputException {
    int number = (int) winding.line().number("TAB", 0);
    if (number == 0) {
      return Complex.ONE;
    }
    NavigableMap<Double, Complex> points = tables.get(number);
    if (points == null || points.isEmpty()) {
      notes.add(MISSING, winding.line().origin(), transformer);
      return Complex.ONE;
    }
    notes.add(APPLIED, winding.line().origin(), transformer);
    boolean byAngle = winding.controlsAngle() || points.firstKey() <= 0;
    double at =
        Math.max(
            points.firstKey(),
            Math.min(points.lastKey(), byAngle ? winding.angle() : winding.ratio()));
    Map.Entry<Double, Complex> below = points.floorEntry(at);
    Map.Entry<Double, Complex> above = points.higherEntry(at);
    if (above == null) {
      return below.getValue();
    }
    double share = (at - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue().times(1 - share).plus(above.getValue().times(share));
  }
}
