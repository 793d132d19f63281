package org.facts.solver.internal.security;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.facts.solver.internal.formulation.Cone;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Lines;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.lp.Constraint;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.security.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a line that has its own flow, drop and shift after an outage. A device has a
 * {@link Cone} for each direction, and with both open it is their convex hull:
 *
 * <pre>forward flow + backward flow ≤ flow limit</pre>
 */
final class LineAfterOutage {
  private final SecureGrid secure;
  private final Grid grid;
  private final LinearModel model;
  private final int line;
  private final Reactance x;
  private final String family;
  private final Map<Direction, Cone> cones = new EnumMap<>(Direction.class);
  private final Terms flow = new Terms();
  private final Terms drop = new Terms();
  private final Terms shift = new Terms();
  private final int offsetChange;
  private final int offsetRow;
  private int added;
  private @Nullable Setting held;
  private int[] holdingRows = {};

  /** Adds the columns, under a name that no other line has in any state. */
  LineAfterOutage(OutageModel.Setup setup, Device device) {
    secure = setup.secure();
    model = setup.model();
    grid = secure.grid();
    line = device.line();
    x = grid.reactance(line);
    family = "O" + (device.outage() + 1) + "L" + (line + 1) + "_";
    if (x.isDevice()) {
      Terms either = new Terms();
      for (Direction direction : Direction.values()) {
        Cone cone = new Cone(column(Interval.NON_NEGATIVE), column(Interval.NON_NEGATIVE), x);
        cones.put(direction, cone);
        flow.plus(direction.sign(), cone.flow());
        drop.plus(direction.sign() * x.sign(), cone.drop());
        either.plus(1, cone.flow());
      }
      model.require(family, added++, either.atMost(secure.flowLimit(line)));
    } else if (x.conducts()) {
      flow.plus(1, column(Interval.FREE));
      drop.plus(x.sign() * x.rest(), flow);
    } else {
      drop.plus(1, column(Interval.FREE));
    }
    if (secure.hasShifter(line)) {
      shift.plus(1, column(secure.shifts(line)));
    } else {
      shift.plus(grid.shift(line));
    }
    double reference = setup.factors().reactance(line);
    offsetChange =
        column(x.rest() > DistributionFactors.EXTREME ? twiceTheReach(reference) : Interval.FREE);
    Terms offset = new Terms().plus(1, drop).plus(1, shift).plus(-reference, flow);
    offsetRow =
        require(
            offset
                .plus(-1, setup.intact().offset(line, reference))
                .plus(-1, offsetChange)
                .equalTo(0));
  }

  /**
   * Bounds that δ never meets. A nearly open line's δ is so large that, were it free, a dual within
   * the tolerances would hide a real gain.
   */
  private Interval twiceTheReach(double reference) {
    Interval reach =
        secure.offsets(line, reference, Math.max(secure.flowLimit(line), grid.capacity(line)));
    return Interval.within(2 * (reach.upper() - reach.lower()));
  }

  private int column(Interval bounds) {
    return model.addColumn(family, added++, bounds.lower(), bounds.upper());
  }

  /** Adds a row under this line's name. */
  int require(Constraint constraint) {
    return model.require(family, added++, constraint);
  }

  Terms flow() {
    return flow;
  }

  /** The column δ: its offset less that in the intact state. */
  int offsetChange() {
    return offsetChange;
  }

  /** The magnitude of the gain per unit of offset that it could add for free. */
  double offsetPrice(LpResult result) {
    return Math.abs(result.dual(offsetRow));
  }

  /** Whether it has a range of susceptances, and so a direction to choose. */
  boolean hasDirection() {
    return x.isDevice();
  }

  /** Holds it to one direction, or with null opens both. */
  void direct(@Nullable Direction only) {
    cones.forEach(
        (direction, cone) -> {
          Interval bounds =
              only == null || only == direction ? Interval.NON_NEGATIVE : Interval.ZERO;
          model.columns().bound(cone.low(), bounds);
          model.columns().bound(cone.high(), bounds);
        });
  }

  /** Holds it at a setting, in either direction. */
  void hold(Setting setting) {
    held = setting;
    direct(null);
    double perFlow = 1 / setting.susceptance() / grid.units().reactance();
    Terms law = Double.isFinite(perFlow) ? new Terms().plus(1, drop).plus(-perFlow, flow) : flow;
    double degrees = Rating.Quantity.ANGLE.unit(grid);
    holdingRows =
        Stream.concat(
                Stream.of(law.equalTo(0)).filter(row -> x.isDevice()),
                Stream.of(shift.equalTo(setting.shift() / degrees))
                    .filter(row -> secure.hasShifter(line)))
            .mapToInt(this::require)
            .toArray();
  }

  /** Lets it take any setting again, in one direction. */
  void release(Direction direction) {
    held = null;
    Arrays.stream(holdingRows).forEach(row -> model.rows().bound(row, Interval.FREE));
    direct(direction);
  }

  /** Whether it has neither flow nor drop, and a reduced cost favours the opposite direction. */
  boolean isBetterReversed(Direction direction, LpResult result) {
    double[] values = result.values();
    Cone opposite = cones.get(direction.pick(Direction.BACKWARD, Direction.FORWARD));
    return opposite != null
        && Math.abs(flow.at(values)) + Math.abs(drop.at(values)) <= Tolerances.FEASIBILITY
        && Math.max(result.reducedCost(opposite.low()), result.reducedCost(opposite.high()))
            > Tolerances.IMPROVING_COST;
  }

  /** The setting in a solution. */
  Setting setting(double[] values) {
    return held != null
        ? held
        : new Setting(
            line,
            Lines.susceptance(grid, line, flow.at(values), drop.at(values)),
            secure.degrees(line, shift.at(values)));
  }

  /** How far its drop is from any that its range allows at its flow. */
  double violation(double[] values) {
    double perFlow = 1 / setting(values).susceptance() / grid.units().reactance();
    return Math.abs(perFlow) < POSITIVE_INFINITY
        ? Math.abs(drop.at(values) - perFlow * flow.at(values))
        : Math.abs(flow.at(values));
  }
}
