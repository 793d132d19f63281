package org.facts.psse;

import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.internal.equipment.Sums;
import org.facts.solver.io.InvalidInputException;

/** Puts loads, generators, shunts and induction machines on their buses. */
final class Injections {
  private static final double NO_LIMIT = 9999;
  private static final Remark VOLTAGE_DEPENDENT =
      Remark.notice(
          "voltage-dependent-load",
          "Loads of constant current or admittance are taken as their power at 1 per unit.");
  private static final Remark STEP_UP =
      Remark.notice("step-up", "A step-up transformer within a generator's record is left out.");
  private static final Remark SWITCHED =
      Remark.notice("switched-shunts", "In AC, switched shunts stay at their stored values.");
  private static final Remark INDUCTION =
      Remark.warning(
          "induction-machines",
          "An induction machine is taken as a load of its scheduled MW, without reactive power.");
  private static final Remark STRAY_MACHINE =
      Remark.leftOut("Induction machines at buses that the file lacks");

  private final RawFile raw;
  private final Buses buses;

  private Injections(RawFile raw, Buses buses) {
    this.raw = raw;
    this.buses = buses;
  }

  static void read(RawFile raw, Buses buses) throws InvalidInputException {
    Injections injections = new Injections(raw, buses);
    raw.each(Section.LOAD, Layout.LOAD, injections::load);
    raw.each(Section.FIXED_SHUNT, Layout.FIXED_SHUNT, injections::fixedShunt);
    raw.each(Section.GENERATOR, Layout.GENERATOR, injections::generator);
    raw.each(Section.SWITCHED_SHUNT, Layout.SWITCHED_SHUNT, injections::switchedShunt);
    raw.each(Section.INDUCTION_MACHINE, Layout.INDUCTION_MACHINE, injections::inductionMachine);
  }

  /** YQ is a susceptance, and so negative for a load that consumes reactive power. */
  private void load(Fields load) throws InvalidInputException {
    Node bus = buses.at(load, "I");
    if (!load.isOn("STATUS")) {
      return;
    }
    double active = Sums.of(load.number("IP", 0), load.number("YP", 0));
    double reactive = Sums.of(load.number("IQ", 0), -load.number("YQ", 0));
    if (active != 0 || reactive != 0) {
      remark(VOLTAGE_DEPENDENT, load);
    }
    bus.load(Sums.of(load.number("PL", 0), active), Sums.of(load.number("QL", 0), reactive));
    if (load.number("DGENF", 0) != 0) {
      double output = load.number("DGENP", 0);
      double reactiveOutput = load.number("DGENQ", 0);
      bus.generator(output, output).at(load.origin()).reactive(0, reactiveOutput, reactiveOutput);
    }
  }

  private void fixedShunt(Fields shunt) throws InvalidInputException {
    Node bus = buses.at(shunt, "I");
    if (shunt.isOn("STATUS")) {
      bus.shunt(shunt.number("GL", 0), shunt.number("BL", 0));
    }
  }

  /** An MBASE that equals the system's base is the default, and says nothing of the machine. */
  private void generator(Fields machine) throws InvalidInputException {
    Node bus = buses.at(machine, "I");
    if (!machine.isOn("STAT")) {
      return;
    }
    double rating = machine.number("MBASE", 0);
    bus.generator(machine.limit("PT", NO_LIMIT), machine.number("PG", 0))
        .at(machine.origin())
        .min(machine.limit("PB", 0))
        .rating(rating == raw.header().base() ? 0 : rating)
        .reactive(
            machine.limit("QB", -NO_LIMIT), machine.limit("QT", NO_LIMIT), machine.number("QG", 0))
        .setPoint(machine.number("VS", 1));
    if (machine.number("XT", 0) != 0) {
      remark(STEP_UP, machine);
    }
  }

  private void switchedShunt(Fields shunt) throws InvalidInputException {
    Node bus = buses.at(shunt, "I");
    if (shunt.isOn("STAT")) {
      bus.shunt(0, shunt.number("BINIT", 0));
      if (shunt.number("MODSW", 1) != 0) {
        remark(SWITCHED, shunt);
      }
    }
  }

  private void inductionMachine(Fields machine) throws InvalidInputException {
    if (!buses.has(machine, "I")) {
      remark(STRAY_MACHINE, machine);
    } else if (machine.isOn("STAT")) {
      buses.at(machine, "I").load(machine.number("PSET", 0), 0);
      remark(INDUCTION, machine);
    }
  }

  private void remark(Remark remark, Fields line) throws InvalidInputException {
    raw.notes().add(remark, line.origin(), "bus " + line.busNumber("I"));
  }
}
