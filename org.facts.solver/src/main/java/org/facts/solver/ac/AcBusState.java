package org.facts.solver.ac;

import java.io.Serializable;

/**
 * What AC adds to the state of a bus.
 *
 * @param voltage in per unit; 0 where the bus is de-energised
 * @param reactiveGeneration in MVAr, of its generators without its links
 * @param reactiveLoad in MVAr
 */
public record AcBusState(double voltage, double reactiveGeneration, double reactiveLoad)
    implements Serializable {
  /** Whether the bus has a voltage. */
  public boolean isEnergised() {
    return voltage > 0;
  }
}
