package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.ISOLATED;
import static org.facts.matpower.internal.read.Columns.PD;
import static org.facts.matpower.internal.read.Columns.PQ;
import static org.facts.matpower.internal.read.Columns.PV;
import static org.facts.matpower.internal.read.Columns.REF;
import static org.facts.matpower.internal.read.Columns.VA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.internal.graph.DisjointSets;
import org.facts.internal.graph.Topology;
import org.facts.solver.BusState;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;
import org.jspecify.annotations.Nullable;

/**
 * Prepares each island for a power flow: it gets a reference bus with a generator, or is marked as
 * isolated.
 */
final class Islands {
  private final Draft draft;
  private final Network network;
  private final List<double[]> rows;
  private final List<List<Integer>> islands = new ArrayList<>();

  /** Takes the network with the lines that are closed in the case, and the row of each bus. */
  Islands(Draft draft, Network network, List<double[]> rows) {
    this.draft = draft;
    this.network = network;
    this.rows = rows;
    Topology topology = new Topology(network);
    for (int i = 0; i < topology.islands(); i++) {
      islands.add(new ArrayList<>());
    }
    for (int bus = 0; bus < rows.size(); bus++) {
      islands.get(topology.island(bus)).add(bus);
    }
  }

  /**
   * Sets the bus types, and takes the angles of a solution, if there is one, from each reference.
   */
  void prepare(@Nullable Solution solution) {
    IntPredicate isLive =
        solution instanceof AcSolution point
            ? bus -> point.acBuses().get(bus).isEnergised()
            : reachedByGeneration();
    for (List<Integer> island : islands) {
      if (!isLive.test(island.get(0))) {
        for (int bus : island) {
          rows.get(bus)[BUS_TYPE] = ISOLATED;
          draft.note(
              (solution instanceof AcSolution
                      ? "Buses without a voltage"
                      : "Buses that no generation reaches")
                  + " are marked as isolated (type 4)",
              network.buses().get(bus).name());
        }
        continue;
      }
      int reference = reference(island);
      for (int bus : island) {
        if (rows.get(bus)[BUS_TYPE] == REF) {
          rows.get(bus)[BUS_TYPE] = hasGenerator(bus) ? PV : PQ;
        }
      }
      rows.get(reference)[BUS_TYPE] = REF;
      if (solution != null) {
        List<BusState> states = solution.buses();
        double start = rows.get(reference)[VA];
        double zero = states.get(reference).angle().orElseThrow();
        island.forEach(
            bus -> rows.get(bus)[VA] = start + (states.get(bus).angle().orElseThrow() - zero));
      }
    }
  }

  /** Whether closed lines and links lead from a bus to one with generation. */
  private IntPredicate reachedByGeneration() {
    DisjointSets joined = new DisjointSets(rows.size());
    islands.forEach(island -> island.forEach(bus -> joined.merge(bus, island.get(0))));
    network.links().stream()
        .filter(link -> !link.open())
        .forEach(link -> joined.merge(link.from(), link.to()));
    BitSet fed = new BitSet();
    IntStream.range(0, rows.size())
        .filter(bus -> network.buses().get(bus).generation() > 0)
        .forEach(bus -> fed.set(joined.find(bus)));
    return bus -> fed.get(joined.find(bus));
  }

  /**
   * Without a solution or a stored dispatch, a power flow starts from generators that share the
   * load.
   */
  void dispatchEvenly() {
    for (List<Integer> island : islands) {
      double[] limits =
          island.stream().mapToDouble(bus -> network.buses().get(bus).generation()).toArray();
      double load = island.stream().mapToDouble(bus -> rows.get(bus)[PD]).sum();
      double[] shares = Injections.shares(Math.min(load, Arrays.stream(limits).sum()), limits);
      for (int i = 0; i < shares.length; i++) {
        new Injections(draft, rows.get(island.get(i))).dispatch(shares[i]);
      }
    }
  }

  /** The island's own reference bus if a generator runs there, or else its largest plant. */
  private int reference(List<Integer> island) {
    for (int bus : island) {
      if (rows.get(bus)[BUS_TYPE] == REF && hasGenerator(bus)) {
        return bus;
      }
    }
    int best =
        Collections.max(
            island,
            Comparator.comparing(this::hasGenerator)
                .thenComparingDouble(bus -> network.buses().get(bus).generation()));
    if (!hasGenerator(best)) {
      draft.addGenerator(rows.get(best));
      draft.note(
          "A generator with Pmax 0 is added as the reference of islands that only a negative Pd or a DC line feeds, at",
          network.buses().get(best).name());
    }
    return best;
  }

  private boolean hasGenerator(int bus) {
    return !draft.generatorsAt(rows.get(bus)[BUS_I]).stream().allMatch(Injections::isLoad);
  }
}
