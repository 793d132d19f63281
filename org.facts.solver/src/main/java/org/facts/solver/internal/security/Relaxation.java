package org.facts.solver.internal.security;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.formulation.TightModel;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Tolerances;

/**
 * The LP that bounds secure MFF. In each state a device is the convex hull of its two directions,
 * or is loose after an outage for which it has no columns.
 */
final class Relaxation {
  /** A loose device gets columns if it raises the bound by this share. */
  private static final double LEAST_COST = 1e-5;

  /** The most devices that get columns, over all outages. */
  private static final int MOST_DEVICES = 1500;

  private final SecureGrid secure;
  private final Grid grid;
  private final SecureLp lp;
  private final Limits limits;
  private final DistributionFactors factors;
  private Built built;

  /** A model, and the size of the watchlist that it has. */
  private record Built(TightModel intact, SecureModel model, int size) {}

  /**
   * A device that breaks its range in a solution.
   *
   * @param direction the one that its flow has
   * @param amount how far its drop is from any that its range allows
   * @param cost about how much that raises the objective
   */
  record Violation(Device device, Direction direction, double amount, double cost) {}

  Relaxation(SecureGrid secure, SecureLp lp) {
    this.secure = secure;
    this.lp = lp;
    grid = secure.grid();
    limits = new Limits(grid, grid.devices());
    factors = new DistributionFactors(grid.with(this::middle));
    built = build();
  }

  /** From the middle of its reactances, a loose device reaches least far. */
  private Susceptance middle(int line) {
    Reactance x = grid.reactance(line);
    return x.isDevice() && !x.canBlock()
        ? Susceptance.fixed(x.sign() * 2 / (x.low() + x.high()) / grid.units().reactance())
        : grid.susceptance(line);
  }

  private Built build() {
    TightModel intact = TightModel.of(grid, limits);
    SecureModel model = SecureModel.relaxed(secure, intact.circuit(), factors, lp.watchlist());
    return new Built(intact, model, lp.watchlist().size());
  }

  /** Solves with some devices held to one direction. */
  SecureLp.Solved solve(Map<Device, Direction> directions, Deadline deadline) {
    if (built.size() != lp.watchlist().size()) {
      built = build();
    }
    built
        .intact()
        .restrict(intact(directions, Direction.FORWARD), intact(directions, Direction.BACKWARD));
    built.model().forEachDirected((device, after) -> after.direct(directions.get(device)));
    return lp.solve(built.model(), deadline);
  }

  private BitSet intact(Map<Device, Direction> directions, Direction direction) {
    return grid.devicesWhere(line -> directions.get(new Device(State.INTACT, line)) == direction);
  }

  /** The devices with a direction to choose, in the last model. */
  List<Device> directed() {
    List<Device> devices = new ArrayList<>();
    Arrays.stream(grid.devices()).forEach(line -> devices.add(new Device(State.INTACT, line)));
    built.model().forEachDirected((device, after) -> devices.add(device));
    return devices;
  }

  /** The devices that break their range in an optimum of the last model. */
  List<Violation> violations(LpResult result) {
    List<Violation> violations = new ArrayList<>();
    double[] values = result.values();
    Flows flows = built.model().circuit().read(values);
    for (int line : grid.devices()) {
      Reactance x = grid.reactance(line);
      double hullPrice =
          built.intact().rowsOf(line).stream().mapToDouble(row -> Math.abs(result.dual(row))).sum();
      violations.add(
          violation(
              new Device(State.INTACT, line),
              flows.flow(line),
              flows.violation(line),
              hullPrice / (x.high() - x.low())));
    }
    built
        .model()
        .forEachDirected(
            (device, after) ->
                violations.add(
                    violation(
                        device,
                        after.flow().at(values),
                        after.violation(values),
                        after.offsetPrice(result))));
    violations.removeIf(violation -> violation.amount() <= Tolerances.ROUNDING);
    return violations;
  }

  private static Violation violation(Device device, double flow, double amount, double price) {
    return new Violation(
        device, flow < 0 ? Direction.BACKWARD : Direction.FORWARD, amount, amount * price);
  }

  /**
   * Gives columns to the loose devices that raise the bound most, and tells whether there were any.
   */
  boolean tightenCostly(LpResult result) {
    Map<Device, Double> costs = new LinkedHashMap<>();
    for (int outage : built.model().binding(result)) {
      built
          .model()
          .priceOffsets(
              outage,
              result,
              (line, net, gross) -> {
                Interval reach =
                    secure.offsets(line, factors.reactance(line), secure.flowLimit(line));
                costs.put(new Device(outage, line), gross * (reach.upper() - reach.lower()) / 2);
              });
    }
    return tighten(
        costs.entrySet().stream()
            .filter(entry -> entry.getValue() > LEAST_COST * result.objective())
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(Map.Entry::getKey)
            .toList());
  }

  /** Gives columns to every device after some outages, and tells whether any had none. */
  boolean tightenAll(List<Integer> outages) {
    return tighten(
        outages.stream()
            .limit(MOST_DEVICES)
            .flatMap(
                outage ->
                    Arrays.stream(secure.devices()).mapToObj(line -> new Device(outage, line)))
            .toList());
  }

  private boolean tighten(List<Device> devices) {
    Watchlist watchlist = lp.watchlist();
    int before = watchlist.devices();
    for (int i = 0; i < devices.size() && !isFull(); i++) {
      watchlist.add(devices.get(i));
    }
    return watchlist.devices() > before;
  }

  /** Whether no more devices can get columns. */
  boolean isFull() {
    return lp.watchlist().devices() >= MOST_DEVICES;
  }
}
