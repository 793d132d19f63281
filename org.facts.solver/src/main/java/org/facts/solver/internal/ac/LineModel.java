package org.facts.solver.internal.ac;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.facts.solver.AngleLimit;
import org.facts.solver.Line;
import org.facts.solver.Shifter;
import org.facts.solver.Susceptance;
import org.facts.solver.ac.AcLimit.Kind;
import org.facts.solver.ac.AcLine;
import org.facts.solver.internal.ac.Limits.Bound;
import org.facts.solver.internal.ac.LineEnd.Input;

/**
 * An energised line in the program, with its limits and devices. Both devices' variables are 0 at
 * rest: the stretch s gives the reactance x₀ eˢ, and the turn is added to the shift.
 */
final class LineModel {
  /** The size of a reactance, in per unit, is at least this, so that flows follow from voltages. */
  static final double LEAST_REACTANCE = 1e-5;

  /** A device whose range reaches a susceptance of 0 stops at this reactance. */
  private static final double MOST_REACTANCE = 1e4;

  private static final double LEAST_ROUNDING = 1e-4;

  /** A device whose variable is smaller than this has not left its rest. */
  private static final double LEAST_MOVE = 1e-3;

  private final AcModel model;
  private final int index;
  private final Line line;
  private final AcLine ac;
  private final Shifter shifter;
  private final int block;
  private final double restReactance;

  /** The devices' variables, or −1. */
  private final int stretch;

  private final int turn;

  LineModel(AcModel model, int index, BusModel from, BusModel to) {
    this.model = model;
    this.index = index;
    line = model.network.lines().get(index);
    ac = model.data.of(line);
    shifter = model.network.shifter(index).orElse(new Shifter(line.shift(), line.shift()));
    block = model.leadingBlock();
    restReactance = reactance(line.susceptance().nominal());
    stretch = line.isDevice() ? addStretch() : -1;
    turn = shifter.min() < shifter.max() ? addTurn() : -1;
    addEnd(from, to, 1);
    addEnd(to, from, -1);
    addAngleLimit(from, to);
  }

  private double reactance(double susceptance) {
    double size = susceptance == 0 ? MOST_REACTANCE : Math.abs(1 / (susceptance * ac.tap()));
    return (line.susceptance().min() < 0 ? -1 : 1) * Math.max(LEAST_REACTANCE, size);
  }

  private double stretchFor(double susceptance) {
    return Math.log(reactance(susceptance) / restReactance);
  }

  private int addStretch() {
    double one = stretchFor(line.susceptance().min());
    double other = stretchFor(line.susceptance().max());
    int variable = addDevice(Math.min(one, other), Math.max(one, other));
    for (double end : new double[] {one, other}) {
      double size = Math.abs(restReactance) * Math.exp(end);
      int side = end > Math.min(one, other) ? 1 : -1;
      model.limits.add(new Bound(Kind.REACTANCE_RANGE, index, variable, side, size, 1 / size));
    }
    return variable;
  }

  private int addTurn() {
    int variable =
        addDevice(
            Math.toRadians(shifter.min() - line.shift()),
            Math.toRadians(shifter.max() - line.shift()));
    model.limits.add(
        Kind.SHIFT_RANGE, index, variable, shifter.min(), shifter.max(), Math.toRadians(1));
    return variable;
  }

  /** A row that asks for rest, and is cheap to miss, puts a price on the size of the move. */
  private int addDevice(double lower, double upper) {
    int variable = model.program.variable(block, lower, upper, 0);
    int atRest = model.program.row(block);
    model.program.add(atRest, variable, 1);
    model.program.makeElastic(atRest, model.scales.movePenalty());
    return variable;
  }

  /** {@code way} is 1 at the line's first bus, and −1 at its second. */
  private void addEnd(BusModel near, BusModel far, int way) {
    List<Input> inputs = new ArrayList<>();
    inputs.add(new Input(near.angle, LineEnd.ANGLE, 1));
    inputs.add(new Input(far.angle, LineEnd.ANGLE, -1));
    inputs.add(new Input(near.voltage, LineEnd.NEAR, way > 0 ? 1 / ac.tap() : 1));
    inputs.add(new Input(far.voltage, LineEnd.FAR, way > 0 ? 1 : 1 / ac.tap()));
    if (stretch >= 0) {
      inputs.add(new Input(stretch, LineEnd.STRETCH, 1));
    }
    if (turn >= 0) {
      inputs.add(new Input(turn, LineEnd.ANGLE, -way));
    }
    double rating = line.capacity() / model.scales.power();
    double rounding = Math.max(LEAST_ROUNDING, rating);
    model.program.add(
        new LineEnd(
            inputs,
            -way * Math.toRadians(line.shift()),
            new Complex(ac.resistance(), restReactance).times(1 / model.scales.admittance()),
            model.drawnBy(way > 0 ? ac.fromShunt() : ac.toShunt()),
            near.balance,
            rating < AcModel.UNLIMITED ? addRating(rating, rounding) : -1,
            rounding));
  }

  private int addRating(double rating, double rounding) {
    int row = model.program.row(block);
    double root = Math.hypot(rating, rounding);
    int slack = model.limits.keep(row, NEGATIVE_INFINITY, root);
    double rate = rating / root / model.scales.power();
    model.limits.add(new Bound(Kind.RATING, index, slack, 1, line.capacity(), rate));
    return row;
  }

  /** The network's limit stands in place of the source's, so that a file can change it. */
  private void addAngleLimit(BusModel from, BusModel to) {
    double min = model.network.angleLimit(index).map(AngleLimit::min).orElse(ac.minAngle());
    double max = model.network.angleLimit(index).map(AngleLimit::max).orElse(ac.maxAngle());
    if (Double.isFinite(min) || Double.isFinite(max)) {
      int row = model.program.row(block);
      model.program.add(row, from.angle, 1);
      model.program.add(row, to.angle, -1);
      int slack = model.limits.keep(row, Math.toRadians(min), Math.toRadians(max));
      model.limits.add(Kind.ANGLE, index, slack, min, max, Math.toRadians(1));
    }
  }

  void write(AcPoint.Setting setting, double[] x) {
    if (stretch >= 0) {
      x[stretch] = stretchFor(setting.susceptance());
    }
    if (turn >= 0) {
      x[turn] = Math.toRadians(setting.shift() - line.shift());
    }
  }

  AcPoint.Setting read(double[] x) {
    Susceptance range = line.susceptance();
    double susceptance =
        stretch < 0 ? range.nominal() : 1 / (restReactance * Math.exp(x[stretch]) * ac.tap());
    return new AcPoint.Setting(
        Math.max(range.min(), Math.min(range.max(), susceptance)),
        shifter.nearest(line.shift() + (turn < 0 ? 0 : Math.toDegrees(x[turn]))));
  }

  boolean hasIdleReactance(double[] x) {
    return isIdle(stretch, x);
  }

  boolean hasIdleShifter(double[] x) {
    return isIdle(turn, x);
  }

  private static boolean isIdle(int device, double[] x) {
    return device >= 0 && Math.abs(x[device]) < LEAST_MOVE;
  }
}
