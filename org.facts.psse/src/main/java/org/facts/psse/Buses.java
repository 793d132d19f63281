package org.facts.psse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.io.InvalidInputException;

/** The buses by their numbers, at the places of their substations. */
final class Buses {
  private static final int SWING = 3;
  private static final int ISOLATED = 4;
  private static final Remark OPEN_SWITCH =
      Remark.warning(
          "left-out",
          "Switches within substations are left out, so an open one splits no bus and disconnects"
              + " nothing. Export the case as a bus-branch model.");

  private final Map<Integer, Node> nodes = new HashMap<>();

  private Buses() {}

  static Buses read(RawFile raw, GridBuilder grid) throws InvalidInputException {
    Buses buses = new Buses();
    raw.each(Section.BUS, Layout.BUS, bus -> buses.add(bus, grid));
    for (List<Row> substation : raw.records(Section.SUBSTATION)) {
      buses.locate(raw, substation);
    }
    return buses;
  }

  /** The bus that a field names. */
  Node at(Fields line, String field) throws InvalidInputException {
    line.number(field);
    int number = line.busNumber(field);
    Node node = nodes.get(number);
    if (node == null) {
      throw line.error(field, "There is no bus " + number + " in the bus data.", "unknown-bus");
    }
    return node;
  }

  /** Whether a field names a bus. For what power flows often pass over, a wrong one is no error. */
  boolean has(Fields line, String field) throws InvalidInputException {
    return nodes.containsKey(line.busNumber(field));
  }

  private void add(Fields bus, GridBuilder grid) throws InvalidInputException {
    int number = bus.code("I", 0, 1, 999_999_999);
    int type = Math.abs(bus.code("IDE", 1, -ISOLATED, 7));
    Node node =
        grid.bus(Integer.toString(number), bus.number("BASKV", 0))
            .label(bus.text("NAME"))
            .at(bus.origin())
            .inService(type != ISOLATED)
            .reference(type == SWING)
            .voltage(bus.number("VM", 1), bus.number("VA", 0))
            .band(bus.number("NVLO", Double.NaN), bus.number("NVHI", Double.NaN))
            .shunt(bus.number("GL", 0), bus.number("BL", 0));
    if (nodes.putIfAbsent(number, node) != null) {
      throw bus.error("I", "Bus " + number + " is in the bus data twice.", "duplicate-bus");
    }
  }

  private void locate(RawFile raw, List<Row> record) throws InvalidInputException {
    Fields substation = raw.fields(record.get(0), Layout.SUBSTATION);
    int endedLists = 0;
    boolean open = false;
    for (Row row : record.subList(1, record.size())) {
      if (row.endsSection()) {
        endedLists++;
      } else if (endedLists == 0) {
        at(raw.fields(row, Layout.NODE), "I")
            .position(substation.number("LATI", 0), substation.number("LONG", 0));
      } else if (endedLists == 1) {
        open |= raw.fields(row, Layout.SUBSTATION_SWITCH).number("STATUS", 1) == 0;
      }
    }
    if (open) {
      raw.notes().add(OPEN_SWITCH, substation.origin(), "substation " + substation.text("IS"));
    }
  }
}
