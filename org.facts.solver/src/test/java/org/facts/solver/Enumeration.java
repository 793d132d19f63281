package org.facts.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.lp.Terms;

/**
 * The reference for small networks: one LP for every choice of directions, written from the
 * definition with angles and susceptances. It shares no formulation with the solver.
 */
public final class Enumeration {
  private Enumeration() {}

  /** MFF's value: −∞ where infeasible, ∞ where unbounded. */
  public static double mff(Network network) {
    return mff(network, Enumeration::byHighs);
  }

  /** MFF, with each LP solved in a given way. */
  static double mff(Network network, ToDoubleFunction<LinearModel> optimum) {
    int devices = (int) network.lines().stream().filter(Line::isDevice).count();
    return IntStream.range(0, 1 << devices)
        .mapToDouble(signs -> optimum.applyAsDouble(mvf(network, signs)))
        .max()
        .orElseThrow();
  }

  /** MPF's value, likewise. */
  public static double mpf(Network network) {
    return mff(atRest(network));
  }

  /** MF's value: that of the network with a link in place of each line. */
  public static double mf(Network network) {
    return mff(withLinksFor(network, line -> true));
  }

  /** The network with some lines replaced by links, which obey no power law and no angle limit. */
  static Network withLinksFor(Network network, IntPredicate replaced) {
    List<Line> lines = new ArrayList<>();
    List<Link> links = new ArrayList<>(network.links());
    for (int i = 0; i < network.lines().size(); i++) {
      Line line = network.lines().get(i);
      if (replaced.test(i)) {
        double most = line.capacity();
        links.add(new Link(line.name(), line.from(), line.to(), -most, most, line.open()));
      } else {
        lines.add(line);
      }
    }
    return network.withLines(lines).withLinks(links);
  }

  static Network atRest(Network network) {
    return network.withDevicesAtRest(line -> true);
  }

  /** A solution's value in the same terms. */
  public static double value(Solution solution) {
    return solution.status() == Status.INFEASIBLE
        ? NEGATIVE_INFINITY
        : solution.value().orElse(Double.NaN);
  }

  private static LinearModel mvf(Network network, int signs) {
    LinearModel model = new LinearModel();
    int buses = network.buses().size();
    Terms[] balance = new Terms[buses];
    int[] angle = new int[buses];
    for (int i = 0; i < buses; i++) {
      Bus bus = network.buses().get(i);
      int generation = model.addColumn("g", i, 0, bus.generation());
      int load = model.addColumn("l", i, 0, bus.demand());
      model.setGain(load, network.priority(i));
      balance[i] = Terms.of(1, generation).plus(-1, load);
      angle[i] = model.addColumn("a", i, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }
    int device = 0;
    for (Link link : network.links().stream().filter(each -> !each.open()).toList()) {
      int flow = model.addColumn("t", 0, link.min(), link.max());
      balance[link.from()].plus(-1, flow);
      balance[link.to()].plus(1, flow);
    }
    double perDegree = network.base() * Math.toRadians(1);
    for (int i = 0; i < network.lines().size(); i++) {
      Line line = network.lines().get(i);
      if (line.open()) {
        continue;
      }
      int flow = model.addColumn("f", 0, -line.capacity(), line.capacity());
      int drop = model.addColumn("d", 0, NEGATIVE_INFINITY, POSITIVE_INFINITY);
      balance[line.from()].plus(-1, flow);
      balance[line.to()].plus(1, flow);
      Terms across = Terms.of(1, angle[line.from()]).plus(-1, angle[line.to()]);
      AngleLimit limit = network.angleLimit(i).orElse(null);
      if (limit != null) {
        model.addRow("r", 0, perDegree * limit.min(), across, perDegree * limit.max());
      }
      Shifter shifts = network.shifter(i).orElse(new Shifter(line.shift(), line.shift()));
      model.addRow(
          "r", 0, perDegree * shifts.min(), across.plus(-1, drop), perDegree * shifts.max());
      if (line.isDevice()) {
        addDevice(model, line.susceptance(), flow, drop, (signs >> device++ & 1) == 0 ? 1 : -1);
      } else {
        double value = line.susceptance().nominal();
        model.addRow(
            "r",
            0,
            0,
            Double.isInfinite(value) ? Terms.of(1, drop) : Terms.of(1, flow).plus(-value, drop),
            0);
      }
    }
    Arrays.stream(balance).forEach(sum -> model.addRow("r", 0, 0, sum, 0));
    return model;
  }

  private static double byHighs(LinearModel model) {
    try (Session session = Engines.open(Engine.HIGHS, model)) {
      LpResult result = session.solve(Session.Algorithm.DUAL, Deadline.in(60));
      assertThat(result.outcome()).isIn(Outcome.OPTIMAL, Outcome.INFEASIBLE, Outcome.UNBOUNDED);
      return result.isOptimal() ? result.objective() : result.bound();
    }
  }

  /** With way × Δ ≥ 0, way × F lies between s and t times that. */
  private static void addDevice(LinearModel model, Susceptance range, int flow, int drop, int way) {
    model.addRow("r", 0, 0, Terms.of(way, drop), POSITIVE_INFINITY);
    if (Double.isFinite(range.min())) {
      model.addRow(
          "r", 0, 0, Terms.of(way, flow).plus(-way * range.min(), drop), POSITIVE_INFINITY);
    }
    if (Double.isFinite(range.max())) {
      model.addRow(
          "r", 0, NEGATIVE_INFINITY, Terms.of(way, flow).plus(-way * range.max(), drop), 0);
    }
  }
}
