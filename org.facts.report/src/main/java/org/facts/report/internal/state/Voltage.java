package org.facts.report.internal.state;

import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcSolution;

/** Where the voltage of a bus lies in its band. */
public enum Voltage {
  INSIDE(""),
  LOWEST("lowest voltage"),
  HIGHEST("highest voltage"),
  DE_ENERGISED("de-energised");

  private final String words;

  Voltage(String words) {
    this.words = words;
  }

  /** That of a bus, in a solution that has an answer. */
  public static Voltage of(AcSolution solution, int bus) {
    if (!solution.acBuses().get(bus).isEnergised()) {
      return DE_ENERGISED;
    }
    double voltage = solution.acBuses().get(bus).voltage();
    AcBus.Band band = band(solution, bus);
    return States.isAt(voltage, band.min())
        ? LOWEST
        : States.isAt(voltage, band.max()) ? HIGHEST : INSIDE;
  }

  /** The voltages that a bus may have. */
  public static AcBus.Band band(AcSolution solution, int bus) {
    return solution.data().of(solution.network().buses().get(bus)).band();
  }

  /** For a tag or a legend; empty inside the band. */
  public String words() {
    return words;
  }
}
