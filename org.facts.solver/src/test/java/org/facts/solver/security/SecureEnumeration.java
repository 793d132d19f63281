package org.facts.solver.security;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.facts.solver.Bus;
import org.facts.solver.Engine;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Shifter;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.lp.Terms;

/**
 * The reference for secure values: a whole copy of the network for each state, written from the
 * definition with angles, and every choice of directions that could beat the best so far. It shares
 * no formulation with the solver.
 */
final class SecureEnumeration {
  private static final int INTACT = -1;

  private final Network network;
  private final LinearModel model = new LinearModel();
  private final Terms[] injection;

  /** For each device in each state, sums that are all ≥ 0 forward and all ≤ 0 backward. */
  private final List<int[]> directionRows = new ArrayList<>();

  private double best = NEGATIVE_INFINITY;

  private SecureEnumeration(Network network, List<Integer> outages) {
    this.network = network;
    injection = new Terms[network.buses().size()];
    for (int i = 0; i < injection.length; i++) {
      Bus bus = network.buses().get(i);
      int load = column(0, bus.demand());
      model.setGain(load, network.priority(i));
      injection[i] = Terms.of(1, column(0, bus.generation())).plus(-1, load);
    }
    for (Link link : network.links()) {
      int flow = link.open() ? column(0, 0) : column(link.min(), link.max());
      injection[link.from()].plus(-1, flow);
      injection[link.to()].plus(1, flow);
    }
    addState(INTACT);
    outages.forEach(this::addState);
  }

  /** Secure MFF: −∞ where infeasible, ∞ where unbounded. */
  static double mff(Network network, List<Integer> outages) {
    SecureEnumeration enumeration = new SecureEnumeration(network, outages);
    try (Session session = Engines.open(Engine.HIGHS, enumeration.model)) {
      enumeration.search(session, 0);
    }
    return enumeration.best;
  }

  /** Secure MPF, likewise. */
  static double mpf(Network network, List<Integer> outages) {
    return mff(network.withDevicesAtRest(line -> true), outages);
  }

  private void search(Session session, int decided) {
    LpResult result = session.solve(Session.Algorithm.DUAL, Deadline.in(60));
    assertThat(result.outcome()).isIn(Outcome.OPTIMAL, Outcome.INFEASIBLE, Outcome.UNBOUNDED);
    double value = result.isOptimal() ? result.objective() : result.bound();
    if (value <= best + 1e-9) {
      return;
    }
    if (decided == directionRows.size()) {
      best = value;
      return;
    }
    for (Interval way :
        List.of(Interval.NON_NEGATIVE, new Interval(NEGATIVE_INFINITY, 0), Interval.FREE)) {
      Arrays.stream(directionRows.get(decided)).forEach(row -> model.rows().bound(row, way));
      if (!way.equals(Interval.FREE)) {
        search(session, decided + 1);
      }
    }
  }

  private void addState(int outage) {
    Terms[] balance = new Terms[injection.length];
    int[] angle = new int[injection.length];
    Arrays.setAll(balance, bus -> new Terms().plus(1, injection[bus]));
    Arrays.setAll(angle, bus -> column(NEGATIVE_INFINITY, POSITIVE_INFINITY));
    for (int index = 0; index < network.lines().size(); index++) {
      Line line = network.lines().get(index);
      if (line.open() || index == outage) {
        continue;
      }
      double capacity = outage == INTACT ? line.capacity() : network.emergencyCapacity(index);
      int flow = column(-capacity, capacity);
      balance[line.from()].plus(-1, flow);
      balance[line.to()].plus(1, flow);
      Terms across = Terms.of(1, angle[line.from()]).plus(-1, angle[line.to()]);
      network
          .angleLimit(index)
          .ifPresent(
              limit -> model.addRow("r", 0, scaled(limit.min()), across, scaled(limit.max())));
      Shifter shifts = network.shifter(index).orElse(new Shifter(line.shift(), line.shift()));
      Terms drop =
          new Terms().plus(1, across).plus(-1, column(scaled(shifts.min()), scaled(shifts.max())));
      addPowerLaw(line.susceptance(), flow, drop);
    }
    Arrays.stream(balance).forEach(sum -> model.require("r", 0, sum.equalTo(0)));
  }

  /** Forward, Δ ≥ 0 and F lies between s and t times that. */
  private void addPowerLaw(Susceptance range, int flow, Terms drop) {
    if (!range.isDevice()) {
      double value = range.nominal();
      Terms law = Double.isInfinite(value) ? drop : Terms.of(1, flow).plus(-value, drop);
      model.require("r", 0, law.equalTo(0));
      return;
    }
    List<Terms> sums = new ArrayList<>(List.of(drop));
    if (Double.isFinite(range.min())) {
      sums.add(Terms.of(1, flow).plus(-range.min(), drop));
    }
    if (Double.isFinite(range.max())) {
      sums.add(Terms.of(-1, flow).plus(range.max(), drop));
    }
    directionRows.add(
        sums.stream()
            .mapToInt(sum -> model.require("r", 0, sum.within(POSITIVE_INFINITY)))
            .toArray());
  }

  private double scaled(double degrees) {
    return network.base() * Math.toRadians(degrees);
  }

  private int column(double lower, double upper) {
    return model.addColumn("c", 0, lower, upper);
  }
}
