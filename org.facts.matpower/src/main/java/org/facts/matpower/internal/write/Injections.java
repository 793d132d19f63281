package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.PD;
import static org.facts.matpower.internal.read.Columns.PG;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.PMIN;
import static org.facts.matpower.internal.read.Columns.QD;
import static org.facts.matpower.internal.read.Columns.QG;
import static org.facts.matpower.internal.read.Columns.QMAX;
import static org.facts.matpower.internal.read.Columns.QMIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Spreads the generation and the demand of one bus over what they stand for in a case: its Pd, its
 * generators and its dispatchable loads. Loads keep their power factors.
 */
final class Injections {
  private final Draft draft;
  private final double[] bus;
  private final List<double[]> generators = new ArrayList<>();
  private final List<double[]> loads = new ArrayList<>();

  Injections(Draft draft, double[] bus) {
    this.draft = draft;
    this.bus = bus;
    for (double[] gen : draft.generatorsAt(bus[BUS_I])) {
      (isLoad(gen) ? loads : generators).add(gen);
    }
  }

  static boolean isLoad(double[] gen) {
    return gen[PMAX] <= 0 && gen[PMIN] < 0;
  }

  /** Makes the bus read back with this generation limit. */
  void limitGeneration(double limit) {
    List<double[]> units = generators.stream().filter(gen -> gen[PMAX] > 0).toList();
    if (units.isEmpty() && (bus[PD] >= 0 || Double.isInfinite(limit))) {
      double[] added = draft.addGenerator(bus);
      added[PMAX] = limit;
      generators.add(added);
      return;
    }
    double[] shares =
        shares(limit, parts(Double.isInfinite(limit) ? 0 : -bus[PD], units, gen -> gen[PMAX]));
    if (bus[PD] < 0 && Double.isFinite(limit)) {
      setFixedLoad(-shares[0]);
    }
    for (int i = 0; i < units.size(); i++) {
      double[] gen = units.get(i);
      double max = shares[i + 1];
      gen[PG] = Math.min(max, scaled(gen[PG], gen[PMAX], max));
      // With Pmax 0, a negative Pmin would turn a storage unit into a load.
      gen[PMIN] = max == 0 ? 0 : Math.min(gen[PMIN], max);
      gen[PMAX] = max;
    }
    if (limit == 0) {
      // A plant that has tripped holds no voltage either.
      draft.tripGenerators(bus);
      generators.clear();
    }
  }

  /** Makes the bus read back with this demand. Pd cannot hold one that is unlimited. */
  void limitDemand(double demand) {
    if (Double.isInfinite(demand) || (loads.isEmpty() && bus[PD] < 0)) {
      double[] added = draft.addUnit(bus);
      added[PMIN] = -demand;
      loads.add(added);
      return;
    }
    if (loads.isEmpty()) {
      setFixedLoad(demand);
      return;
    }
    double[] shares = shares(demand, parts(bus[PD], loads, gen -> -gen[PMIN]));
    if (bus[PD] > 0) {
      setFixedLoad(shares[0]);
    }
    for (int i = 0; i < loads.size(); i++) {
      double[] load = loads.get(i);
      for (int column : new int[] {PG, QG, QMAX, QMIN, PMAX}) {
        load[column] = scaled(load[column], load[PMIN], -shares[i + 1]);
      }
      load[PMIN] = -shares[i + 1];
      load[PMAX] = Math.max(load[PMAX], load[PMIN]);
    }
  }

  /** Lets the dispatchable loads take all that they may. */
  void serveLoads() {
    for (double[] load : loads) {
      load[PG] = load[PMIN];
      // MATPOWER takes the power factor from Pmin and whichever reactive limit is not 0.
      double reactive = load[QMIN] == 0 ? load[QMAX] : load[QMIN];
      load[QG] = Double.isFinite(reactive) ? reactive : load[QG];
    }
  }

  /**
   * Shares out the output: first to a negative Pd, then to each generator up to its minimum, and
   * the rest in proportion to Pmax − Pmin. False if the output does not reach their minimums.
   */
  boolean dispatch(double output) {
    double fixed = Math.min(output, Math.max(0, -bus[PD]));
    if (bus[PD] < 0) {
      setFixedLoad(-fixed);
    }
    double rest = output - fixed;
    double least = generators.stream().mapToDouble(Injections::minimum).sum();
    double[] lower = shares(Math.min(rest, least), parts(0, generators, Injections::minimum));
    double[] upper =
        shares(Math.max(0, rest - least), parts(0, generators, gen -> gen[PMAX] - minimum(gen)));
    for (int i = 0; i < generators.size(); i++) {
      generators.get(i)[PG] = lower[i + 1] + upper[i + 1];
    }
    return rest >= least - 1e-6;
  }

  private static double minimum(double[] gen) {
    return Double.isFinite(gen[PMIN]) ? Math.max(0, Math.min(gen[PMIN], gen[PMAX])) : 0;
  }

  private void setFixedLoad(double pd) {
    bus[QD] = scaled(bus[QD], bus[PD], pd);
    bus[PD] = pd;
  }

  /** The value times after / before, or the value itself where that ratio is undefined. */
  private static double scaled(double value, double before, double after) {
    double ratio = after / before;
    if (!Double.isFinite(ratio) || Double.isInfinite(before)) {
      return value;
    }
    return ratio == 0 ? 0 : value * ratio;
  }

  /** The part that Pd has, and then that of each unit; none is negative. */
  private static double[] parts(
      double fixed, List<double[]> units, ToDoubleFunction<double[]> part) {
    return DoubleStream.concat(DoubleStream.of(fixed), units.stream().mapToDouble(part))
        .map(size -> Math.max(0, size))
        .toArray();
  }

  /** Splits a total in proportion to parts. If some are unlimited, they share it equally. */
  static double[] shares(double total, double[] parts) {
    boolean unlimited = Arrays.stream(parts).anyMatch(Double::isInfinite);
    double[] weights =
        Arrays.stream(parts).map(p -> unlimited ? (Double.isInfinite(p) ? 1 : 0) : p).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight == 0 ? 0 : total * (weight / sum)).toArray();
  }
}
