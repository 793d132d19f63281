package org.facts.psse;

import java.util.HashMap;
import java.util.Map;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.io.InvalidInputException;

/** Reads the lines and the switching devices between buses. */
final class Branches {
  private static final Remark BYPASSED =
      Remark.warning("bypassed", "A branch that is marked as bypassed gets no impedance.");

  private final RawFile raw;
  private final Buses buses;
  private final Circuits circuits;
  private final GridBuilder grid;
  private final Map<String, Row> ratingSets = new HashMap<>();

  private Branches(RawFile raw, Buses buses, Circuits circuits, GridBuilder grid) {
    this.raw = raw;
    this.buses = buses;
    this.circuits = circuits;
    this.grid = grid;
  }

  static void read(RawFile raw, Buses buses, Circuits circuits, GridBuilder grid)
      throws InvalidInputException {
    Branches branches = new Branches(raw, buses, circuits, grid);
    raw.records(Section.RATING_SET)
        .forEach(set -> branches.ratingSets.put(set.get(0).tokens(1).get(0).text(), set.get(0)));
    raw.each(Section.BRANCH, Layout.BRANCH, branches::line);
    raw.each(Section.SWITCHING_DEVICE, Layout.SWITCH, branches::switchingDevice);
  }

  private void line(Fields line) throws InvalidInputException {
    String name = circuits.name(line);
    // Some programs write revision 36 without BP. Their MET is then followed by a length.
    boolean bypassed = line.text("BP").equals("1") && line.text("MET").matches("[12]");
    if (bypassed) {
      raw.notes().add(BYPASSED, line.origin(), name);
    }
    double charging = line.number("B", 0) / 2;
    grid.branch(
            buses.at(line, "I"),
            buses.at(line, "J"),
            bypassed ? 0 : line.number("R", 0),
            bypassed ? 0 : line.number("X"))
        .named(name)
        .label(Circuits.label("line", line))
        .at(line.origin())
        .inService(line.isOn("STAT"))
        .shuntAtFrom(line.number("GI", 0), line.number("BI", 0) + charging)
        .shuntAtTo(line.number("GJ", 0), line.number("BJ", 0) + charging)
        .ratings(line.limit("RATE1", 0), line.limit("RATE2", 0));
  }

  /** Status 2 is stuck closed. */
  private void switchingDevice(Fields device) throws InvalidInputException {
    Fields ratings = ratings(device);
    grid.branch(buses.at(device, "I"), buses.at(device, "J"), 0, device.number("X", 0.0001))
        .named(circuits.name(device))
        .label(Circuits.label("switch", device))
        .at(device.origin())
        .inService(device.code("STAT", 1, 0, 2) != 0)
        .ratings(ratings.limit("RATE1", 0), ratings.limit("RATE2", 0));
  }

  /** From revision 36 on, a switching device names a set of ratings in place of its own. */
  private Fields ratings(Fields device) throws InvalidInputException {
    String name = device.text("RSETNAM");
    if (name.isEmpty()) {
      return device;
    }
    Row set = ratingSets.get(name);
    if (set == null) {
      throw device.error("RSETNAM", "The file has no rating set of this name.", "bad-value");
    }
    return raw.fields(set, Layout.RATING_SET);
  }
}
