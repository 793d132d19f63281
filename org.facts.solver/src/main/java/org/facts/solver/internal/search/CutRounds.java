package org.facts.solver.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.facts.solver.internal.cuts.Cut;
import org.facts.solver.internal.cuts.CutPool;
import org.facts.solver.internal.cuts.DirectionCuts;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.TightModel;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;
import org.jspecify.annotations.Nullable;

/**
 * Tightens the bound: solve the hull LP, cut its solution off at each device that cheats, repeat.
 */
final class CutRounds {
  /** The cycles in the smallest neighbourhood. */
  private static final int FEWEST_CYCLES = 10;

  private static final int MOST_CYCLES = 600;

  /** The further cycles for a device that gains as much by cheating as the average one does. */
  private static final double CYCLES_PER_SHARE = 20;

  /** Small neighbourhoods give good cuts cheaply at first, so they grow over this many rounds. */
  private static final double GROWING_ROUNDS = 3;

  /** Devices that gain less than this share of the average are passed over. */
  private static final double LEAST_SHARE = 0.07;

  /** Rounds end once three in a row have closed less than this share of the gap. */
  private static final double STALL = 0.03;

  private final Search search;
  private final Limits limits;
  private final Jobs jobs;
  private final TightModel plain;
  private final CutPool pool = new CutPool();
  private volatile @Nullable Flows latest;

  CutRounds(Search search, Limits limits, Jobs jobs) {
    this.search = search;
    this.limits = limits;
    this.jobs = jobs;
    plain = TightModel.of(search.grid(), limits);
  }

  /** Proves the bound of the hull LP with the cuts so far. */
  LpResult relax() {
    Circuit circuit = tightened().circuit();
    try (Session session = search.open(circuit)) {
      LpResult result =
          session.solve(
              search.isLarge() ? Session.Algorithm.CENTRAL : Session.Algorithm.DUAL,
              search.deadline());
      search.incumbent().prove(result.bound());
      if (result.isOptimal()) {
        latest = circuit.read(result.values());
        pool.age(result);
      }
      return result;
    }
  }

  /** Runs rounds until they no longer pay. */
  void run() {
    DirectionCuts cuts = new DirectionCuts(plain, search.engine());
    List<Double> objectives = new ArrayList<>();
    for (LpResult result = relax(); result.isOptimal() && !search.isOver(); result = relax()) {
      objectives.add(result.objective());
      int round = objectives.size() - 1;
      double gap = result.objective() - Math.max(0, search.incumbent().supply());
      if (round > GROWING_ROUNDS + 3
          && objectives.get(round - 3) - result.objective() < STALL * gap) {
        return;
      }
      List<Cut> found =
          jobs.runAll(separations(cuts, result, round)).stream().flatMap(Optional::stream).toList();
      if (found.isEmpty() || search.isOver()) {
        return;
      }
      found.forEach(pool::add);
    }
  }

  /** A new tight model with the cuts so far. */
  TightModel tightened() {
    TightModel tight = TightModel.of(search.grid(), limits);
    pool.addTo(tight.circuit().model());
    return tight;
  }

  /** The latest solution of the hull LP. Any thread may ask. */
  Optional<Flows> latest() {
    return Optional.ofNullable(latest);
  }

  /** What a device gains by cheating is its violation times the price of its drop. */
  private List<Supplier<Optional<Cut>>> separations(
      DirectionCuts cuts, LpResult result, int round) {
    Circuit circuit = plain.circuit();
    Flows flows = circuit.read(result.values());
    double[] gain = new double[search.grid().lines()];
    for (int line : search.grid().devices()) {
      gain[line] = flows.violation(line) * Math.abs(circuit.dropPrice(line, result));
    }
    double total = Arrays.stream(gain).sum();
    double average =
        Arrays.stream(gain).filter(each -> each > total * 1e-4).average().orElse(POSITIVE_INFINITY);
    double growth = CYCLES_PER_SHARE * Math.min(1, round / GROWING_ROUNDS);
    return Arrays.stream(search.grid().devices())
        .filter(line -> gain[line] > LEAST_SHARE * average)
        .boxed()
        .sorted(Comparator.comparingDouble(line -> -gain[line]))
        .<Supplier<Optional<Cut>>>map(
            line -> {
              int cycles =
                  (int) Math.min(MOST_CYCLES, FEWEST_CYCLES + growth * gain[line] / average);
              return () ->
                  search.isOver()
                      ? Optional.empty()
                      : cuts.separate(line, result.values(), cycles, search.deadline());
            })
        .toList();
  }
}
