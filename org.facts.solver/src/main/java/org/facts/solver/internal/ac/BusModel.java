package org.facts.solver.internal.ac;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.facts.solver.Bus;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcLimit.Kind;
import org.facts.solver.ac.ReactiveRange;
import org.facts.solver.internal.ac.Limits.Bound;
import org.facts.solver.internal.nonlinear.Entries;
import org.facts.solver.internal.nonlinear.NonlinearProgram;

/**
 * An energised bus in the program. In real and in reactive power: what leaves by lines and links +
 * load + shunt × V² − generation = 0.
 */
final class BusModel implements NonlinearProgram.Term {
  /** Even a point that breaks the band keeps this share of its lower end. */
  private static final double VOLTAGE_FLOOR = 0.5;

  /** A power this near its limit, as a share of the base, is taken to be there. */
  private static final double ROUNDING = 2e-7;

  final int angle;
  final int voltage;

  /** The row of real power. That of reactive power is the next. */
  final int balance;

  private final int generation;
  private final int reactive;
  private final int load;
  private final Bus bus;
  private final AcBus ac;
  private final double unit;
  private final double rounding;
  private final Complex shunt;

  BusModel(AcModel model, int index) {
    NonlinearProgram program = model.program;
    bus = model.network.buses().get(index);
    ac = model.data.of(bus);
    unit = model.scales.power();
    rounding = ROUNDING * Math.min(unit, model.network.base());
    shunt = model.drawnBy(ac.shunt());
    AcBus.Band band = ac.band();
    ReactiveRange range = ac.generator().reactive();
    int ownBlock = model.leadingBlock();

    balance = program.row(index);
    program.row(index);
    angle = program.variable(index, NEGATIVE_INFINITY, POSITIVE_INFINITY, 0);
    voltage = program.variable(index, VOLTAGE_FLOOR * band.min(), POSITIVE_INFINITY, 0);
    generation = program.slack(balance, -1, 0, bus.generation() / unit, 0);
    reactive = program.slack(balance + 1, -1, range.min() / unit, range.max() / unit, 0);
    double worth = model.network.priority(index) / model.scales.priority();
    load = program.variable(ownBlock, 0, bus.demand() / unit, -worth);
    program.add(balance, load, 1);
    program.add(balance + 1, load, ac.reactivePerMw());
    program.makeElastic(balance, model.scales.balancePenalty());
    program.makeElastic(balance + 1, model.scales.balancePenalty());
    program.add(this);

    int bandRow = program.row(ownBlock);
    program.add(bandRow, voltage, 1);
    int inBand = model.limits.keep(bandRow, band.min(), band.max());
    model.limits.add(new Bound(Kind.MIN_VOLTAGE, index, inBand, -1, band.min(), 1));
    model.limits.add(new Bound(Kind.MAX_VOLTAGE, index, inBand, 1, band.max(), 1));
    if (bus.generation() > 0) {
      model.limits.add(
          new Bound(Kind.GENERATION, index, generation, 1, bus.generation(), 1 / unit));
    }
    if (!range.equals(ReactiveRange.NONE)) {
      model.limits.add(new Bound(Kind.MIN_REACTIVE, index, reactive, -1, range.min(), 1 / unit));
      model.limits.add(new Bound(Kind.MAX_REACTIVE, index, reactive, 1, range.max(), 1 / unit));
    }
  }

  @Override
  public void addValues(double[] x, double[] rows) {
    double squared = x[voltage] * x[voltage];
    rows[balance] += shunt.re() * squared;
    rows[balance + 1] += shunt.im() * squared + ac.fixedReactiveLoad() / unit;
  }

  @Override
  public void addDerivatives(double[] x, double[] multipliers, Entries jacobian, Entries hessian) {
    jacobian.add(balance, voltage, 2 * shunt.re() * x[voltage]);
    jacobian.add(balance + 1, voltage, 2 * shunt.im() * x[voltage]);
    Complex weight = new Complex(multipliers[balance], multipliers[balance + 1]);
    hessian.add(voltage, voltage, 2 * shunt.dot(weight));
  }

  void write(AcPoint.AtBus state, double[] x) {
    x[angle] = Math.toRadians(state.angle());
    x[voltage] = state.voltage() > 0 ? state.voltage() : 1;
    x[generation] = state.generation() / unit;
    x[reactive] = state.reactiveGeneration() / unit;
    x[load] = state.load() / unit;
  }

  /** The state at x, with the angle counted from that of another bus. */
  AcPoint.AtBus read(double[] x, BusModel reference) {
    ReactiveRange range = ac.generator().reactive();
    return new AcPoint.AtBus(
        x[voltage],
        Math.toDegrees(x[angle] - x[reference.angle]),
        rounded(x[generation] * unit, 0, bus.generation(), rounding),
        rounded(x[reactive] * unit, range.min(), range.max(), rounding),
        rounded(x[load] * unit, 0, bus.demand(), rounding / Math.hypot(1, ac.reactivePerMw())));
  }

  /** The barrier keeps every value a hair inside its limits. */
  private static double rounded(double power, double min, double max, double hair) {
    return power > max - hair ? max : power < min + hair ? min : power;
  }
}
