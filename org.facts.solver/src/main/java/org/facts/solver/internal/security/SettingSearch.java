package org.facts.solver.internal.security;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.lp.Tolerances;

/**
 * Local search for secure MFF. With the intact susceptances and all directions given, the problem
 * is an LP. Two kinds of move lead from one such LP to a better one.
 *
 * <p>Where the duals say that setting a device anew after an outage would gain, it gets columns for
 * that. And the intact susceptances take a step, which comes from the same LP with those free
 * within a trust region and the distribution factors held.
 */
final class SettingSearch {
  /** As a share of each device's range. */
  private static final double FIRST_STEP = 0.5;

  private static final double LEAST_STEP = 0.01;

  /** A move must promise this share of the value. */
  private static final double LEAST_GAIN = 1e-6;

  /** The most devices that get columns at once. */
  private static final int MOST_NEW_DEVICES = 200;

  /** What moving a device in the intact state costs, so that those which gain nothing stay. */
  private static final double MOVEMENT_PRICE = 1e-6;

  private final SecureGrid secure;
  private final Grid grid;
  private final SecureLp lp;
  private final SecureIncumbent incumbent;
  private final Deadline deadline;
  private final Map<Device, Direction> directions = new HashMap<>();

  SettingSearch(SecureGrid secure, SecureLp lp, SecureIncumbent incumbent, Deadline deadline) {
    this.secure = secure;
    this.lp = lp;
    this.incumbent = incumbent;
    this.deadline = deadline.orWhen(incumbent.standing()::isSettled);
    grid = secure.grid();
  }

  void run() {
    SecureLp.Solved current =
        solveAt(
            IntStream.range(0, grid.lines())
                .mapToDouble(line -> grid.susceptance(line).nominal())
                .toArray());
    double step = grid.devices().length > 0 ? FIRST_STEP : 0;
    while (current.result().isOptimal() && !deadline.passed()) {
      double value = current.result().objective();
      State intact = current.model().intact(current.result().values());
      boolean reversed = reverseIdle(current);
      boolean changed = freeDevices(current, intact) || reversed;
      if (step >= LEAST_STEP) {
        SecureLp.Solved stepped = solveAt(step(intact, step));
        if (gains(stepped, value)) {
          current = stepped;
          continue;
        }
        step /= 3;
      }
      current = solveAt(intact.susceptance);
      if (step < LEAST_STEP && !(changed && gains(current, value))) {
        return;
      }
    }
  }

  private static boolean gains(SecureLp.Solved solved, double value) {
    return solved.result().isOptimal()
        && solved.result().objective()
            > value + LEAST_GAIN * Math.max(value, Tolerances.SMALLEST_SUPPLY);
  }

  /** The best secure dispatch with these intact susceptances. */
  private SecureLp.Solved solveAt(double[] susceptances) {
    Grid held = grid.with(line -> Susceptance.fixed(susceptances[line]));
    DistributionFactors factors = new DistributionFactors(held);
    SecureLp.Solved solved =
        lp.solveSecurely(
            () -> model(held, factors, new BitSet(), new BitSet()), round -> {}, deadline);
    if (solved.result().isOptimal() && !deadline.passed()) {
      incumbent.offer(solved, outage -> {}, deadline);
    }
    return solved;
  }

  /** The intact susceptances that are best within a step of these, by the present factors. */
  private double[] step(State intact, double step) {
    Grid region = grid.with(line -> within(step, line, intact.susceptance[line]));
    BitSet backward = region.devicesWhere(line -> intact.flow[line] < 0);
    BitSet idle = region.devicesWhere(line -> intact.flow[line] == 0);
    SecureLp.Solved solved =
        lp.solve(model(region, new DistributionFactors(region), backward, idle), deadline);
    return solved.result().isOptimal()
        ? solved.model().intact(solved.result().values()).susceptance
        : intact.susceptance;
  }

  /** A step never leads to a susceptance of 0 or ∞, where the factors say nothing. */
  private Susceptance within(double step, int line, double setting) {
    Susceptance range = grid.susceptance(line);
    if (!grid.reactance(line).isDevice() || Double.isInfinite(setting)) {
      return Susceptance.fixed(setting);
    }
    double reach = step * Math.min(range.max() - range.min(), Math.abs(setting));
    return new Susceptance(
        /* min= */ Math.max(range.min(), setting - reach),
        /* max= */ Math.min(range.max(), setting + reach),
        setting);
  }

  private SecureModel model(
      Grid intactGrid, DistributionFactors factors, BitSet backward, BitSet idle) {
    DirectedModel intact = new DirectedModel(intactGrid, Circuit.Loops.CLOSED_CYCLES);
    intact.direct(backward, idle);
    Circuit circuit = intact.circuit();
    Terms movement = intact.movement(backward);
    for (int line : intactGrid.shifters()) {
      Terms move = Terms.of(1, circuit.line(line).shifterColumn().orElseThrow());
      Terms size = Terms.of(1, circuit.addVariable("M", line, Interval.NON_NEGATIVE));
      circuit.require("up", line, size.atLeast(1, move));
      circuit.require("down", line, size.atLeast(-1, move));
      movement.plus(1, size);
    }
    circuit.model().maximise(new Terms().plus(1, circuit.value()).plus(-MOVEMENT_PRICE, movement));
    SecureModel model = SecureModel.holding(secure, circuit, factors, lp.watchlist());
    model.forEachDirected((device, after) -> after.direct(directionOf(device)));
    return model;
  }

  private Direction directionOf(Device device) {
    return directions.getOrDefault(device, Direction.FORWARD);
  }

  /** Reverses the devices that carry nothing after an outage and would gain by it. */
  private boolean reverseIdle(SecureLp.Solved solved) {
    Map<Device, Direction> reversed = new HashMap<>();
    solved
        .model()
        .forEachDirected(
            (device, after) -> {
              Direction direction = directionOf(device);
              if (after.isBetterReversed(direction, solved.result())) {
                reversed.put(device, direction.pick(Direction.BACKWARD, Direction.FORWARD));
              }
            });
    directions.putAll(reversed);
    return !reversed.isEmpty();
  }

  /** Gives columns to the devices that promise most by being set anew after an outage. */
  private boolean freeDevices(SecureLp.Solved solved, State intact) {
    record Promise(Device device, Direction direction, double gain) {}
    LpResult result = solved.result();
    double least = LEAST_GAIN * Math.max(result.objective(), Tolerances.SMALLEST_SUPPLY);
    IntFunction<State> states = solved.model().states(intact, result.values());
    List<Promise> promises = new ArrayList<>();
    for (int outage : solved.model().binding(result)) {
      State state = states.apply(outage);
      solved
          .model()
          .priceOffsets(
              outage,
              result,
              (line, net, gross) -> {
                double gain = net == 0 ? 0 : Math.abs(net) * room(line, state, Math.signum(net));
                if (gain > least) {
                  promises.add(
                      new Promise(new Device(outage, line), state.direction(grid, line), gain));
                }
              });
    }
    promises.sort(Comparator.comparingDouble(Promise::gain).reversed());
    for (Promise promise : promises.subList(0, Math.min(MOST_NEW_DEVICES, promises.size()))) {
      lp.watchlist().add(promise.device());
      directions.put(promise.device(), promise.direction());
    }
    return !promises.isEmpty();
  }

  /** How far a device can move its offset in a state, up for sign 1 and down for −1. */
  private double room(int line, State state, double sign) {
    Interval shifts = secure.shifts(line);
    double shift = state.shift[line] / Rating.Quantity.ANGLE.unit(grid);
    double byShift = sign > 0 ? shifts.upper() - shift : shift - shifts.lower();
    Reactance x = grid.reactance(line);
    double present = 1 / Math.abs(state.susceptance[line]) / grid.units().reactance();
    double flow = sign * x.sign() * state.flow[line] / grid.units().power();
    return byShift + (flow == 0 ? 0 : flow * ((flow > 0 ? x.high() : x.low()) - present));
  }
}
