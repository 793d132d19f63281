package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.ANGMAX;
import static org.facts.matpower.internal.read.Columns.ANGMIN;
import static org.facts.matpower.internal.read.Columns.BASE_KV;
import static org.facts.matpower.internal.read.Columns.BR_B;
import static org.facts.matpower.internal.read.Columns.BR_R;
import static org.facts.matpower.internal.read.Columns.BS;
import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.DC_PF;
import static org.facts.matpower.internal.read.Columns.DC_QMAXF;
import static org.facts.matpower.internal.read.Columns.DC_QMAXT;
import static org.facts.matpower.internal.read.Columns.DC_QMINF;
import static org.facts.matpower.internal.read.Columns.DC_QMINT;
import static org.facts.matpower.internal.read.Columns.GEN_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_STATUS;
import static org.facts.matpower.internal.read.Columns.GS;
import static org.facts.matpower.internal.read.Columns.PG;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.PMIN;
import static org.facts.matpower.internal.read.Columns.QD;
import static org.facts.matpower.internal.read.Columns.QG;
import static org.facts.matpower.internal.read.Columns.QMAX;
import static org.facts.matpower.internal.read.Columns.QMIN;
import static org.facts.matpower.internal.read.Columns.REF;
import static org.facts.matpower.internal.read.Columns.TAP;
import static org.facts.matpower.internal.read.Columns.VA;
import static org.facts.matpower.internal.read.Columns.VG;
import static org.facts.matpower.internal.read.Columns.VM;
import static org.facts.matpower.internal.read.Columns.VMAX;
import static org.facts.matpower.internal.read.Columns.VMIN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.facts.matpower.internal.value.Unknown;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.AcLink;
import org.facts.solver.ac.Admittance;
import org.facts.solver.ac.Power;
import org.facts.solver.ac.ReactiveRange;
import org.facts.solver.io.InvalidInputException;

/** Checks and collects what a case says of its network in AC. */
public final class AcConversion {
  private final Conversion conversion;
  private final Network network;
  private final Messages messages;
  private final Sheet bus;
  private final Sheet gen;
  private final Sheet branch;
  private final Sheet dcLine;

  /**
   * The rows of the generators and dispatchable loads in service, by the numbers of their buses.
   */
  private final Map<Double, List<Integer>> units = new HashMap<>();

  private AcConversion(CaseFile file) {
    conversion = file.conversion();
    network = conversion.network();
    messages = new Messages(file.sources());
    bus = Sheet.of(conversion.data(), Table.BUS, messages);
    gen = Sheet.of(conversion.data(), Table.GEN, messages);
    branch = Sheet.of(conversion.data(), Table.BRANCH, messages);
    dcLine =
        new Sheet(
            DcLines.FIELD,
            conversion.additions().dcLines(),
            List.of(DcLines.HEADINGS.split(" ", -1)),
            messages);
    for (int row = 0; row < gen.rows(); row++) {
      if (gen.get(row, GEN_STATUS) > 0) {
        units.computeIfAbsent(gen.get(row, GEN_BUS) + 0.0, number -> new ArrayList<>(1)).add(row);
      }
    }
  }

  /** The AC data of a case. Its angle limits are among them in either model. */
  public static AcData of(CaseFile file) throws InvalidInputException {
    AcConversion ac = new AcConversion(file);
    ac.check();
    ac.messages.requireNoErrors();
    return ac.data();
  }

  private void check() {
    requireKnown(bus, QD, GS, BS, VMAX, VMIN);
    requireKnown(gen, QMAX, QMIN);
    requireKnown(branch, BR_R, BR_B, ANGMIN, ANGMAX);
    for (int index = 0; index < network.buses().size(); index++) {
      int row = conversion.busRow(index);
      IntStream.of(QD, GS, BS).forEach(column -> bus.requireFinite(row, column));
      bus.require(row, VMIN, x -> x >= 0, "0 or more");
      bus.require(row, VMAX, x -> x > 0, "above 0");
      bus.requireRange(row, VMIN, VMAX);
      unitsAt(row).forEach(unit -> gen.requireRange(unit, QMIN, QMAX));
    }
    for (int index = 0; index < network.lines().size(); index++) {
      int row = conversion.branchRow(index);
      IntStream.of(BR_R, BR_B).forEach(column -> branch.requireFinite(row, column));
      branch.require(row, TAP, x -> x >= 0, "above 0, or 0 for a line");
      branch.requireRange(row, ANGMIN, ANGMAX);
    }
    for (int index = 0; index < network.links().size(); index++) {
      dcLine.requireRange(conversion.dcLineRow(index), DC_QMINF, DC_QMAXF);
      dcLine.requireRange(conversion.dcLineRow(index), DC_QMINT, DC_QMAXT);
    }
  }

  private void requireKnown(Sheet table, int... columns) {
    for (int column : columns) {
      Unknown unknown = table.matrix().unknownColumns().get(column);
      if (unknown != null) {
        messages.unknown(
            unknown, "the column " + table.headings().get(column) + " of " + table.field());
      }
    }
  }

  private List<Integer> unitsAt(int busRow) {
    return units.getOrDefault(bus.get(busRow, BUS_I) + 0.0, List.of());
  }

  private AcData data() {
    Map<String, AcBus> buses = new LinkedHashMap<>();
    for (Bus each : network.buses()) {
      buses.put(each.name(), bus(conversion.busRow(buses.size()), each.demand()));
    }
    Map<String, AcLine> lines = new LinkedHashMap<>();
    for (Line each : network.lines()) {
      lines.put(each.name(), line(conversion.branchRow(lines.size())));
    }
    Map<String, AcLink> links = new LinkedHashMap<>();
    for (Link each : network.links()) {
      int row = conversion.dcLineRow(links.size());
      links.put(
          each.name(),
          new AcLink(
              range(dcLine, row, DC_QMINF, DC_QMAXF),
              range(dcLine, row, DC_QMINT, DC_QMAXT),
              finite(dcLine.get(row, DC_PF))));
    }
    return new AcData(buses, lines, links);
  }

  private AcBus bus(int row, double demand) {
    double reactiveLoad = bus.get(row, QD);
    AcBus.Generator generator = AcBus.Generator.NONE;
    for (int unit : unitsAt(row)) {
      ReactiveRange range = range(gen, unit, QMIN, QMAX);
      if (gen.get(unit, PMAX) <= 0 && gen.get(unit, PMIN) < 0) {
        // MATPOWER takes a dispatchable load's power factor from the reactive limit that is not 0.
        double reactive = range.min() == 0 ? range.max() : range.min();
        reactiveLoad -= finite(reactive);
      } else {
        generator =
            generator.plus(
                new AcBus.Generator(
                    range,
                    positiveOr(0, gen.get(unit, VG)),
                    new Power(finite(gen.get(unit, PG)), finite(gen.get(unit, QG)))));
      }
    }
    AcBus converted =
        AcBus.PLAIN
            .withBaseKv(positiveOr(0, bus.get(row, BASE_KV)))
            .withBand(bus.get(row, VMIN), bus.get(row, VMAX))
            .withShunt(
                new Admittance(
                    bus.get(row, GS) / network.base(), bus.get(row, BS) / network.base()))
            .withLoad(new Power(demand, reactiveLoad))
            .withGenerator(generator)
            .withStored(positiveOr(1, bus.get(row, VM)), finite(bus.get(row, VA)));
    return bus.get(row, BUS_TYPE) == REF ? converted.asReference() : converted;
  }

  private AcLine line(int row) {
    AcLine line =
        AcLine.PLAIN
            .withResistance(branch.get(row, BR_R))
            .withTap(positiveOr(1, branch.get(row, TAP)))
            .withCharging(branch.get(row, BR_B));
    return BranchLimits.angle(branch.matrix(), row)
        .map(limit -> line.withAngleLimits(limit.min(), limit.max()))
        .orElse(line);
  }

  private static ReactiveRange range(Sheet table, int row, int min, int max) {
    return new ReactiveRange(table.get(row, min), table.get(row, max));
  }

  /** A value that is missing or unlimited counts as 0. */
  private static double finite(double value) {
    return Double.isFinite(value) ? value : 0;
  }

  private static double positiveOr(double otherwise, double value) {
    return value > 0 && Double.isFinite(value) ? value : otherwise;
  }
}
