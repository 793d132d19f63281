package org.facts.psse;

import org.facts.internal.equipment.Node;
import org.facts.solver.io.InvalidInputException;

/**
 * One winding of a transformer.
 *
 * @param line its line of the record
 * @param bus where it is connected
 * @param nominal its nominal voltage, in per unit of the bus's base voltage
 * @param ratio its present voltage, likewise
 */
record Winding(Fields line, Node bus, double nominal, double ratio) {
  /**
   * By the code CW, WINDV is in per unit of the bus's base voltage, in kV, or in per unit of NOMV.
   */
  static Winding of(Fields line, Node bus, int code) throws InvalidInputException {
    double kilovolts = bus.kilovolts();
    if (code == 2 && kilovolts == 0) {
      throw line.error(
          "WINDV",
          "This winding's voltage is in kV (CW = 2), but its bus has no base voltage. Give the bus"
              + " its BASKV.",
          "bad-value");
    }
    double rated = line.number("NOMV", 0);
    double nominal = rated > 0 && kilovolts > 0 ? rated / kilovolts : 1;
    double ratio =
        switch (code) {
          case 1 -> line.positive("WINDV", 1);
          case 2 -> line.positive("WINDV", kilovolts) / kilovolts;
          default -> line.positive("WINDV", 1) * nominal;
        };
    return new Winding(line, bus, nominal, ratio);
  }

  /** The stored shift, in degrees. */
  double angle() throws InvalidInputException {
    return line.number("ANG", 0) + 0.0;
  }

  /**
   * The control mode COD. A minus sign, which only holds the control still in PSS/E, is dropped.
   */
  int control() throws InvalidInputException {
    return Math.abs(line.code("COD", 0, -5, 5));
  }

  /** Whether it is a phase shifter, symmetric or not. */
  boolean controlsAngle() throws InvalidInputException {
    return control() == 3 || control() == 5;
  }
}
