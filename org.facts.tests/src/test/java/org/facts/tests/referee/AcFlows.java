package org.facts.tests.referee;

import org.facts.solver.Line;
import org.facts.solver.ac.AcBus.Voltage;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.Admittance;
import org.facts.solver.ac.Power;

/** The power that enters a line at each end under the pi model, in per unit. */
public record AcFlows(Power from, Power to) {
  /** At these voltages of its buses. */
  public static AcFlows of(Line line, AcLine ac, Voltage from, Voltage to) {
    double r = ac.resistance();
    double x = 1 / (line.susceptance().nominal() * ac.tap());
    Admittance series = new Admittance(r / (r * r + x * x), -x / (r * r + x * x));
    double behindTap = from.magnitude() / ac.tap();
    double angle = Math.toRadians(from.angle() - to.angle() - line.shift());
    return new AcFlows(
        flow(series, behindTap, to.magnitude(), angle).plus(drawn(ac.fromShunt(), behindTap)),
        flow(series, to.magnitude(), behindTap, -angle).plus(drawn(ac.toShunt(), to.magnitude())));
  }

  /** What a shunt draws. */
  public static Power drawn(Admittance shunt, double voltage) {
    return flow(shunt, voltage, 0, 0);
  }

  /** S = (v² − v w e^jθ) y*. */
  private static Power flow(Admittance y, double v, double w, double angle) {
    double real = v * v - v * w * Math.cos(angle);
    double imaginary = -v * w * Math.sin(angle);
    return new Power(
        real * y.conductance() + imaginary * y.susceptance(),
        imaginary * y.conductance() - real * y.susceptance());
  }
}
