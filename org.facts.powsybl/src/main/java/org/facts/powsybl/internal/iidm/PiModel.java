package org.facts.powsybl.internal.iidm;

import com.powsybl.iidm.network.TapChangerStep;
import org.apache.commons.math3.complex.Complex;
import org.facts.internal.equipment.Branch;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Node;

/**
 * A branch as IIDM has it, in ohms and siemens:
 *
 * <pre>
 * side 1 ── 1 : ratio∠alpha ──┬── impedance ──┬── side 2
 *                           shunt1          shunt2
 * </pre>
 *
 * @param alpha in degrees
 */
record PiModel(Complex impedance, Complex shunt1, Complex shunt2, double ratio, double alpha) {
  static PiModel line(double r, double x, Complex shunt1, Complex shunt2) {
    return new PiModel(new Complex(r, x), shunt1, shunt2, 1, 0);
  }

  static PiModel transformer(double r, double x, Complex magnetising, double ratio) {
    return new PiModel(new Complex(r, x), magnetising, Complex.ZERO, ratio, 0);
  }

  /** With a step of a tap changer, which gives the change of each value in percent. */
  PiModel at(TapChangerStep<?> step, double degrees) {
    return new PiModel(
        changed(impedance, step.getR(), step.getX()),
        changed(shunt1, step.getG(), step.getB()),
        shunt2,
        ratio * step.getRho(),
        alpha + degrees);
  }

  /** Adds it in per unit, in which its susceptance is ratio × V1 × V2 / (base × x). */
  Branch addTo(GridBuilder grid, Node from, Node to) {
    double ohms = to.kilovolts() * to.kilovolts() / Mapping.BASE;
    double rho = ratio * from.kilovolts() / to.kilovolts();
    return grid.branch(from, to, impedance.getReal() / ohms, impedance.getImaginary() / ohms)
        .tap(1 / rho, -alpha)
        .shuntAtFrom(shunt1.getReal() * ohms * rho * rho, shunt1.getImaginary() * ohms * rho * rho)
        .shuntAtTo(shunt2.getReal() * ohms, shunt2.getImaginary() * ohms);
  }

  /**
   * A line between two nominal voltages either has their ratio in per unit, or was written in per
   * unit without one, for which PowSyBl made up with large shunts. Both have the same admittance
   * matrix, until a device moves the reactance. This gives the one with the smaller shunts.
   */
  PiModel between(Node from, Node to) {
    double step = to.kilovolts() / from.kilovolts();
    if (step == 1 || impedance.abs() == 0) {
      return this;
    }
    Complex series = impedance.reciprocal();
    PiModel level =
        new PiModel(
            impedance.multiply(step),
            shunt1.add(series.multiply(1 - step)).divide(step * step),
            shunt2.add(series.multiply(1 - 1 / step)),
            step,
            0);
    return level.shunt2.abs() < shunt2.abs() ? level : this;
  }

  private static Complex changed(Complex value, double realPercent, double imaginaryPercent) {
    return new Complex(
        value.getReal() * (1 + realPercent / 100),
        value.getImaginary() * (1 + imaginaryPercent / 100));
  }
}
