package org.facts.psse;

import java.util.ArrayList;
import java.util.List;
import org.facts.internal.equipment.DcLink;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.internal.equipment.Placeholders;
import org.facts.solver.io.InvalidInputException;

/** Reads the two-terminal, VSC and multi-terminal DC lines as links. */
final class DcLines {
  private static final int BLOCKED = 0;
  private static final int CURRENT_CONTROL = 2;
  private static final int POWER_CONTROL_OF_VSC = 2;

  /** The most Mvar that a line-commutated converter is taken to draw, per MW of its limit. */
  private static final double REACTIVE_DEMAND = 0.6;

  private static final Remark SCHEDULED =
      Remark.warning(
          "scheduled-link",
          "A DC line without a rating may carry up to its scheduled power, without losses. Raise"
              + " the schedule to what the line can carry.");
  private static final Remark DC_GRID =
      Remark.notice(
          "dc-grid", "The converters of a multi-terminal DC line are links to one common bus.");
  private static final Remark STRAY_GRID =
      Remark.leftOut("Multi-terminal DC lines to buses that the file lacks");

  private final RawFile raw;
  private final Buses buses;
  private final GridBuilder grid;

  private DcLines(RawFile raw, Buses buses, GridBuilder grid) {
    this.raw = raw;
    this.buses = buses;
    this.grid = grid;
  }

  static void read(RawFile raw, Buses buses, GridBuilder grid) throws InvalidInputException {
    DcLines lines = new DcLines(raw, buses, grid);
    for (List<Row> record : raw.records(Section.TWO_TERMINAL_DC)) {
      lines.twoTerminal(record);
    }
    for (List<Row> record : raw.records(Section.VSC_DC)) {
      lines.voltageSource(record);
    }
    for (List<Row> record : raw.records(Section.MULTI_TERMINAL_DC)) {
      lines.multiTerminal(record);
    }
  }

  /** Power goes from the rectifier to the inverter. The sign of SETVL says where it is measured. */
  private void twoTerminal(List<Row> record) throws InvalidInputException {
    Fields line = raw.fields(record.get(0), Layout.TWO_TERMINAL);
    int mode = line.code("MDC", 0, 0, 2);
    double power = Math.abs(megawatts(mode, line.number("SETVL", 0), line.number("VSCHD", 0)));
    Node rectifier = buses.at(raw.fields(record.get(1), Layout.CONVERTER), "IP");
    Node inverter = buses.at(raw.fields(record.get(2), Layout.CONVERTER), "IP");
    String name = Circuits.ownName("DC", line);
    lineCommutated(rectifier, inverter, power)
        .reactiveAtTo(-REACTIVE_DEMAND * power, 0)
        .named(name)
        .label("two-terminal DC line")
        .at(line.origin())
        .inService(mode != BLOCKED);
    if (mode != BLOCKED) {
      raw.notes().add(SCHEDULED, line.origin(), name);
    }
  }

  private void voltageSource(List<Row> record) throws InvalidInputException {
    Fields line = raw.fields(record.get(0), Layout.VSC_LINE);
    Fields one = raw.fields(record.get(1), Layout.VSC);
    Fields other = raw.fields(record.get(2), Layout.VSC);
    String name = Circuits.ownName("VSC", line);
    boolean on = line.isOn("MDC") && one.number("TYPE", 1) != 0 && other.number("TYPE", 1) != 0;
    double limit = Math.min(rating(one), rating(other));
    // DCSET is what a converter feeds into its bus.
    double flow =
        one.number("TYPE", 1) == POWER_CONTROL_OF_VSC
            ? -one.number("DCSET", 0)
            : other.number("DCSET", 0);
    if (Double.isInfinite(limit)) {
      limit = Math.abs(flow);
      if (on) {
        raw.notes().add(SCHEDULED, line.origin(), name);
      }
    }
    grid.link(buses.at(one, "IBUS"), buses.at(other, "IBUS"), -limit, limit)
        .flow(flow)
        .reactiveAtFrom(one.limit("MINQ", -9999), one.limit("MAXQ", 9999))
        .reactiveAtTo(other.limit("MINQ", -9999), other.limit("MAXQ", 9999))
        .named(name)
        .label("VSC DC line")
        .at(line.origin())
        .inService(on);
  }

  private double rating(Fields converter) throws InvalidInputException {
    double kilovolts = buses.at(converter, "IBUS").kilovolts();
    return Placeholders.converterRating(
        converter.limit("SMAX", 0), converter.limit("IMAX", 0), kilovolts);
  }

  /**
   * A rectifier's SETVL is positive and an inverter's negative. That of a converter that holds the
   * voltage is in kV, and those converters share the balance.
   */
  private void multiTerminal(List<Row> record) throws InvalidInputException {
    Fields line = raw.fields(record.get(0), Layout.MULTI_TERMINAL);
    int mode = line.code("MDC", 0, 0, 2);
    String name = Circuits.ownName("MTDC", line);
    List<Fields> converters = new ArrayList<>();
    List<Fields> balancing = new ArrayList<>();
    double kilovolts = 0;
    for (Row row : record.subList(1, 1 + (int) line.number("NCONV", 0))) {
      Fields converter = raw.fields(row, Layout.TERMINAL);
      if (!buses.has(converter, "IB")) {
        raw.notes().add(STRAY_GRID, converter.origin(), name);
        return;
      }
      converters.add(converter);
      if (List.of(line.busNumber("VCONV"), line.busNumber("VCONVN"))
          .contains(converter.busNumber("IB"))) {
        balancing.add(converter);
        kilovolts = Math.abs(converter.number("SETVL", 0));
      }
    }
    double surplus = 0;
    for (Fields converter : converters) {
      surplus +=
          balancing.contains(converter)
              ? 0
              : megawatts(mode, converter.number("SETVL", 0), kilovolts);
    }
    Node hub = grid.bus(name, 0).band(0.9, 1.1).label("multi-terminal DC line").at(line.origin());
    for (Fields converter : converters) {
      double power =
          balancing.contains(converter)
              ? -surplus / balancing.size()
              : megawatts(mode, converter.number("SETVL", 0), kilovolts);
      lineCommutated(buses.at(converter, "IB"), hub, power)
          .label("converter")
          .at(converter.origin())
          .inService(mode != BLOCKED);
    }
    if (mode != BLOCKED) {
      raw.notes().add(SCHEDULED, line.origin(), name);
      raw.notes().add(DC_GRID, line.origin(), name);
    }
  }

  /** A link that carries from 0 up to its schedule, with a converter at {@code from}. */
  private DcLink lineCommutated(Node from, Node to, double power) {
    return grid.link(from, to, Math.min(0, power), Math.max(0, power))
        .flow(power)
        .reactiveAtFrom(-REACTIVE_DEMAND * Math.abs(power), 0);
  }

  private static double megawatts(int mode, double setting, double kilovolts) {
    return mode == CURRENT_CONTROL ? setting * kilovolts / 1000 : setting;
  }
}
