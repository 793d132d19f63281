package org.facts.psse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.io.InvalidInputException;

/** Says which sections are left out. Zones, owners and load types only group what is read. */
final class Unmodelled {
  private static final Map<Section, Remark> SECTIONS =
      new TreeMap<>(
          Map.of(
              Section.GNE_DEVICE,
              Remark.leftOut("GNE devices"),
              Section.INTERFACE,
              Remark.leftOut("Interfaces and their limits"),
              Section.UNKNOWN,
              Remark.leftOut("Data after the last section of the revision"),
              Section.VOLTAGE_DROOP,
              Remark.notice(
                  "voltage-droop",
                  "In AC, the solver chooses the voltages, without droop controls."),
              Section.MULTI_SECTION_LINE,
              Remark.notice(
                  "multi-section-lines",
                  "Each section of a multi-section line is a line of its own, and fails alone.")));
  private static final Remark INTERCHANGE =
      Remark.notice("interchange", "Scheduled interchange between areas is outside the model.");

  private Unmodelled() {}

  static void report(RawFile raw) throws InvalidInputException {
    SECTIONS.forEach(
        (section, remark) -> {
          List<List<Row>> records = raw.records(section);
          if (!records.isEmpty()) {
            raw.notes().add(remark, records.get(0).get(0).origin());
          }
        });
    raw.each(
        Section.AREA,
        Layout.AREA,
        area -> {
          if (area.number("PDES", 0) != 0) {
            raw.notes().add(INTERCHANGE, area.origin(), "area " + area.text("I"));
          }
        });
  }
}
