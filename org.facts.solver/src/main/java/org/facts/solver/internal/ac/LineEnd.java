package org.facts.solver.internal.ac;

import java.util.List;
import org.facts.solver.internal.nonlinear.Entries;
import org.facts.solver.internal.nonlinear.NonlinearProgram;

/**
 * The power that enters a line at one end, which it adds to the balance of the bus there and to the
 * row of its rating:
 *
 * <pre>
 * S = shunt × a² + Y × K,   Y = 1 / (r − j x₀ eˢ),   K = a² − a b e^(jd)
 * </pre>
 *
 * Here a is the voltage at this end and b that at the other, both behind the transformer; d is the
 * angle from this end to the other, less the shift; and s is the stretch of a device.
 *
 * @param inputs the program's variables, each with the argument that it adds to
 * @param fixedShift what d has besides its inputs
 * @param impedance r + j x₀
 * @param shunt the conjugate of the admittance to earth at this end
 * @param balance the row of the bus's real power; that of its reactive power is the next
 * @param rating the row that gets √(|S|² + rounding²), or −1
 * @param rounding keeps that root smooth where nothing flows
 */
record LineEnd(
    List<Input> inputs,
    double fixedShift,
    Complex impedance,
    Complex shunt,
    int balance,
    int rating,
    double rounding)
    implements NonlinearProgram.Term {
  /** The arguments d, a, b and s. */
  static final int ANGLE = 0;

  static final int NEAR = 1;
  static final int FAR = 2;
  static final int STRETCH = 3;

  /** A variable that, times a factor, is part of an argument. */
  record Input(int variable, int argument, double factor) {}

  private double[] arguments(double[] x) {
    double[] arguments = {fixedShift, 0, 0, 0};
    for (Input input : inputs) {
      arguments[input.argument] += input.factor * x[input.variable];
    }
    return arguments;
  }

  @Override
  public void addValues(double[] x, double[] rows) {
    Complex power = new Flow(arguments(x)).power;
    rows[balance] += power.re();
    rows[balance + 1] += power.im();
    if (rating >= 0) {
      rows[rating] += rounded(power);
    }
  }

  private double rounded(Complex power) {
    return Math.sqrt(power.dot(power) + rounding * rounding);
  }

  @Override
  public void addDerivatives(double[] x, double[] multipliers, Entries jacobian, Entries hessian) {
    Flow flow = new Flow(arguments(x));
    Complex[] first = flow.firstDerivatives();
    Complex[][] second = flow.secondDerivatives();

    // With R for the root: R′ = S·S′ / R, and R″ = (S·S″ + S′·S′ − R′R′) / R.
    double root = rating < 0 ? 1 : rounded(flow.power);
    double bend = rating < 0 ? 0 : multipliers[rating] / root;
    Complex weight =
        new Complex(multipliers[balance], multipliers[balance + 1]).plus(flow.power.times(bend));
    double[] ofRoot = new double[first.length];
    for (int argument = 0; argument < first.length; argument++) {
      ofRoot[argument] = flow.power.dot(first[argument]) / root;
    }
    for (int i = 0; i < inputs.size(); i++) {
      Input one = inputs.get(i);
      int p = one.argument;
      jacobian.add(balance, one.variable, one.factor * first[p].re());
      jacobian.add(balance + 1, one.variable, one.factor * first[p].im());
      if (rating >= 0) {
        jacobian.add(rating, one.variable, one.factor * ofRoot[p]);
      }
      for (int j = 0; j <= i; j++) {
        Input other = inputs.get(j);
        int q = other.argument;
        double curvature =
            weight.dot(second[Math.max(p, q)][Math.min(p, q)])
                + bend * (first[p].dot(first[q]) - ofRoot[p] * ofRoot[q]);
        hessian.add(one.variable, other.variable, one.factor * other.factor * curvature);
      }
    }
  }

  /** S and its derivatives by the four arguments, at one point. */
  private final class Flow {
    final double a;
    final double b;
    final Complex turn;
    final double reactance;
    final Complex y;
    final Complex k;
    final Complex power;

    Flow(double[] arguments) {
      a = arguments[NEAR];
      b = arguments[FAR];
      turn = new Complex(Math.cos(arguments[ANGLE]), Math.sin(arguments[ANGLE]));
      reactance = impedance.im() * Math.exp(arguments[STRETCH]);
      y = new Complex(impedance.re(), -reactance).reciprocal();
      k = new Complex(a - b * turn.re(), -b * turn.im()).times(a);
      power = shunt.times(a * a).plus(y.times(k));
    }

    private Complex firstOfK(int argument) {
      return switch (argument) {
        case ANGLE -> turn.timesImaginary(-a * b);
        case NEAR -> new Complex(2 * a, 0).plus(turn.times(-b));
        default -> turn.times(-a);
      };
    }

    /** Y′ = j x Y². */
    private Complex firstOfY() {
      return y.times(y).timesImaginary(reactance);
    }

    Complex[] firstDerivatives() {
      return new Complex[] {
        y.times(firstOfK(ANGLE)),
        y.times(firstOfK(NEAR)).plus(shunt.times(2 * a)),
        y.times(firstOfK(FAR)),
        firstOfY().times(k)
      };
    }

    /** The lower triangle. Y″ = Y′ (1 + 2 j x Y). */
    Complex[][] secondDerivatives() {
      Complex turned = y.times(turn);
      Complex slope = firstOfY();
      return new Complex[][] {
        {turned.times(a * b)},
        {turned.timesImaginary(-b), y.plus(shunt).times(2)},
        {turned.timesImaginary(-a), turned.times(-1), Complex.ZERO},
        {
          slope.times(firstOfK(ANGLE)),
          slope.times(firstOfK(NEAR)),
          slope.times(firstOfK(FAR)),
          slope.plus(slope.times(y).timesImaginary(2 * reactance)).times(k)
        }
      };
    }
  }
}
