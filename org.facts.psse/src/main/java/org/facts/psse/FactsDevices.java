package org.facts.psse;

import org.facts.internal.equipment.Branch;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.io.InvalidInputException;

/** Reads the FACTS devices: a shunt element gives reactive power, and a series one is a device. */
final class FactsDevices {
  private static final int OFF = 0;
  private static final int BYPASSED = 2;
  private static final int CONSTANT_IMPEDANCE = 3;
  private static final Remark COMPENSATOR =
      Remark.notice(
          "series-facts",
          "A series FACTS device of constant impedance may move its reactance between SET2 and 0.");
  private static final Remark CONVERTER =
      Remark.warning(
          "series-facts",
          "A series FACTS device that inserts a voltage is taken as a phase shifter behind LINX,"
              + " with the range that VSMX allows. It rests at 0, and does not hold its set flow.");

  private FactsDevices() {}

  static void read(RawFile raw, Buses buses, GridBuilder grid) throws InvalidInputException {
    raw.each(Section.FACTS_DEVICE, Layout.FACTS, device -> add(device, buses, grid, raw.notes()));
  }

  private static void add(Fields device, Buses buses, GridBuilder grid, Notes notes)
      throws InvalidInputException {
    Node from = buses.at(device, "I");
    int mode = device.code("MODE", 1, 0, 8);
    double reactive = device.limit("SHMX", 9999);
    if (mode != OFF && reactive != 0) {
      from.generator(0, 0)
          .at(device.origin())
          .reactive(-reactive, reactive, 0)
          .setPoint(device.number("VSET", 1));
    }
    if (device.busNumber("J") == 0) {
      return;
    }
    Node to = buses.at(device, "J");
    String name = Circuits.ownName("FACTS", device);
    Branch branch;
    if (mode == BYPASSED) {
      branch = grid.branch(from, to, 0, 0);
    } else if (mode == CONSTANT_IMPEDANCE) {
      branch =
          grid.branch(from, to, device.number("SET1", 0), device.number("SET2", 0)).reactanceTo(0);
      notes.add(COMPENSATOR, device.origin(), name);
    } else {
      double range = shiftBy(device.number("VSMX", 1));
      branch = grid.branch(from, to, 0, device.number("LINX", 0.05)).shiftRange(-range, range);
      if (mode != OFF) {
        notes.add(CONVERTER, device.origin(), name);
      }
    }
    branch
        .named(name)
        .label("series FACTS device")
        .at(device.origin())
        .inService(mode != OFF)
        .ratings(device.limit("IMX", 0), 0);
  }

  /** Two voltages of 1 per unit that are δ apart differ by 2 sin(δ / 2). */
  private static double shiftBy(double seriesVoltage) {
    return Math.toDegrees(2 * Math.asin(Math.min(1, Math.abs(seriesVoltage) / 2)));
  }
}
