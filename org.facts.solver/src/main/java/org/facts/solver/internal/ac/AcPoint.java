package org.facts.solver.internal.ac;

import java.io.Serializable;
import java.util.List;

/**
 * All that is chosen in an AC answer, in the network's order and units. The flows follow from it.
 */
record AcPoint(List<AtBus> buses, List<Setting> lines, List<OnLink> links) implements Serializable {
  AcPoint {
    buses = List.copyOf(buses);
    lines = List.copyOf(lines);
    links = List.copyOf(links);
  }

  /** A bus: its voltage in per unit and degrees, and its powers in MW and MVAr. */
  record AtBus(
      double voltage, double angle, double generation, double reactiveGeneration, double load)
      implements Serializable {
    static final AtBus DE_ENERGISED = new AtBus(0, 0, 0, 0, 0);
  }

  /** A line's susceptance in per unit, and its shift in degrees. */
  record Setting(double susceptance, double shift) implements Serializable {}

  /** A link's flow in MW, and the MVAr that it feeds in at each end. */
  record OnLink(double flow, double fromReactive, double toReactive) implements Serializable {
    static final OnLink IDLE = new OnLink(0, 0, 0);
  }
}
