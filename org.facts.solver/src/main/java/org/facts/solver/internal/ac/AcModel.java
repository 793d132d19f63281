package org.facts.solver.internal.ac;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.facts.solver.Equipment;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.Admittance;
import org.facts.solver.internal.nonlinear.NonlinearProgram;

/**
 * The greatest value of the load that is served, over the energised part of a network, as a
 * nonlinear program. Every device of the network is free.
 *
 * <p>Every row can be missed at a high cost. So the program always has a solution, and on a grid
 * without a feasible point that is one of least violation.
 */
final class AcModel {
  /** So many units of power are as good as no limit. */
  static final double UNLIMITED = 1e6;

  final Network network;
  final AcData data;
  final Islands islands;
  final Scales scales;
  final NonlinearProgram program = new NonlinearProgram();
  final Limits limits;

  /** What is energised, by its index in the network. */
  private final Map<Integer, BusModel> buses = new TreeMap<>();

  private final Map<Integer, LineModel> lines = new TreeMap<>();
  private final Map<Integer, LinkModel> links = new TreeMap<>();
  private int leadingBlocks;

  /** Takes the buses whose islands are switched off. */
  AcModel(Network network, AcData data, BitSet switchedOff) {
    this.network = network;
    this.data = data;
    islands = new Islands(network, switchedOff);
    scales = Scales.of(network);
    limits = new Limits(program, scales);
    for (int index = 0; index < network.buses().size(); index++) {
      if (islands.isEnergised(index)) {
        BusModel bus = new BusModel(this, index);
        buses.put(index, bus);
        if (islands.firstBus(index) == index) {
          program.anchor(bus.angle);
        }
      }
    }
    for (int index = 0; index < network.lines().size(); index++) {
      Line line = network.lines().get(index);
      BusModel from = buses.get(line.from());
      BusModel to = buses.get(line.to());
      if (Islands.conducts(line) && from != null && to != null) {
        lines.put(index, new LineModel(this, index, from, to));
      }
    }
    for (int index = 0; index < network.links().size(); index++) {
      Link link = network.links().get(index);
      BusModel from = buses.get(link.from());
      BusModel to = buses.get(link.to());
      if (!link.open() && from != null && to != null) {
        links.put(index, new LinkModel(this, index, from, to));
      }
    }
  }

  /**
   * A new block that is eliminated before those of the buses. A bus's own block, which has its
   * index, holds its angle and voltage with the two balances that determine them.
   */
  int leadingBlock() {
    return - ++leadingBlocks;
  }

  /** The power that a shunt draws at a voltage of 1. */
  Complex drawnBy(Admittance shunt) {
    return new Complex(shunt.conductance(), -shunt.susceptance()).times(scales.admittance());
  }

  /** The program's variables at a point. */
  double[] variables(AcPoint point) {
    double[] x = new double[program.size()];
    buses.forEach((index, bus) -> bus.write(point.buses().get(index), x));
    lines.forEach((index, line) -> line.write(point.lines().get(index), x));
    links.forEach((index, link) -> link.write(point.links().get(index), x));
    limits.startSlacks(x);
    return x;
  }

  /** The point that the program's variables stand for. */
  AcPoint point(double[] x) {
    List<AcPoint.AtBus> atBuses = new ArrayList<>();
    for (int index = 0; index < network.buses().size(); index++) {
      BusModel bus = buses.get(index);
      BusModel first = buses.get(islands.firstBus(index));
      atBuses.add(bus == null || first == null ? AcPoint.AtBus.DE_ENERGISED : bus.read(x, first));
    }
    List<AcPoint.Setting> settings = new ArrayList<>(Starts.atRest(network));
    lines.forEach((index, line) -> settings.set(index, line.read(x)));
    List<AcPoint.OnLink> onLinks = new ArrayList<>(Starts.idleLinks(network));
    links.forEach((index, link) -> onLinks.set(index, link.read(x)));
    return new AcPoint(atBuses, settings, onLinks);
  }

  /** The network without the devices that are as good as at rest. */
  Network withoutIdleDevices(double[] x) {
    List<Line> rested = new ArrayList<>(network.lines());
    Equipment.Builder equipment = network.equipment().toBuilder();
    lines.forEach(
        (index, model) -> {
          Line line = rested.get(index);
          if (model.hasIdleReactance(x)) {
            rested.set(
                index, line.withSusceptance(Susceptance.fixed(line.susceptance().nominal())));
          }
          if (model.hasIdleShifter(x)) {
            equipment.withoutShifter(index);
          }
        });
    return network.withLines(rested).withEquipment(equipment.build());
  }
}
