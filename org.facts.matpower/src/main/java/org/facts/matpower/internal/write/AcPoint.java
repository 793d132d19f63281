package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.QD;
import static org.facts.matpower.internal.read.Columns.QG;
import static org.facts.matpower.internal.read.Columns.QMAX;
import static org.facts.matpower.internal.read.Columns.QMIN;
import static org.facts.matpower.internal.read.Columns.VG;
import static org.facts.matpower.internal.read.Columns.VM;

import java.util.List;
import java.util.stream.DoubleStream;
import org.facts.solver.Bus;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcBusState;
import org.facts.solver.ac.ReactiveRange;

/**
 * Writes the voltage and the reactive power of one bus in an AC answer, after {@link Injections}
 * has written its real power.
 */
final class AcPoint {
  /** Sums of limits that differ by less than this share differ only by rounding. */
  private static final double ROUNDING = 1e-9;

  private AcPoint() {}

  static void write(Draft draft, double[] row, Bus bus, AcBus data, AcBusState state) {
    ReactiveRange range = data.generator().reactive();
    if (bus.generation() == 0 && range.equals(ReactiveRange.NONE)) {
      draft.tripGenerators(row);
    } else if (generators(draft, row).isEmpty() && !range.equals(ReactiveRange.NONE)) {
      draft.addGenerator(row);
    }
    List<double[]> generators = generators(draft, row);
    limit(generators, range);
    share(generators, state.reactiveGeneration());
    List<double[]> units = draft.generatorsAt(row[BUS_I]);
    // A dispatchable load keeps its own power factor, and Qd is the rest.
    row[QD] =
        state.reactiveLoad()
            + units.stream().filter(Injections::isLoad).mapToDouble(load -> load[QG]).sum();
    if (state.isEnergised()) {
      row[VM] = state.voltage();
      units.forEach(unit -> unit[VG] = state.voltage());
    }
  }

  private static List<double[]> generators(Draft draft, double[] row) {
    return draft.generatorsAt(row[BUS_I]).stream().filter(gen -> !Injections.isLoad(gen)).toList();
  }

  /**
   * Scales the limits so that they add up to a range. If no factor does, each takes an equal share.
   */
  private static void limit(List<double[]> generators, ReactiveRange range) {
    double min = sum(generators, QMIN);
    double max = sum(generators, QMAX);
    double factor =
        DoubleStream.of(range.max() / max, range.min() / min)
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .findFirst()
            .orElse(1);
    if (!isNear(factor * min, range.min()) || !isNear(factor * max, range.max())) {
      for (double[] gen : generators) {
        gen[QMIN] = range.min() / generators.size();
        gen[QMAX] = range.max() / generators.size();
      }
    } else if (!isNear(factor, 1)) {
      for (double[] gen : generators) {
        gen[QMIN] *= factor;
        gen[QMAX] *= factor;
      }
    }
  }

  /**
   * Each generator starts as near to 0 as it can, and they share the rest by the room they have.
   */
  private static void share(List<double[]> generators, double output) {
    generators.forEach(gen -> gen[QG] = Math.max(gen[QMIN], Math.min(gen[QMAX], 0)));
    double rest = output - sum(generators, QG);
    double[] room =
        generators.stream()
            .mapToDouble(gen -> Math.abs(gen[rest > 0 ? QMAX : QMIN] - gen[QG]))
            .toArray();
    double[] shares = Injections.shares(rest, room);
    for (int i = 0; i < shares.length; i++) {
      generators.get(i)[QG] += shares[i];
    }
  }

  private static double sum(List<double[]> generators, int column) {
    return generators.stream().mapToDouble(gen -> gen[column]).sum();
  }

  private static boolean isNear(double value, double wanted) {
    return value == wanted || Math.abs(value / wanted - 1) < ROUNDING;
  }
}
