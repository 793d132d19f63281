package org.facts.solver.internal.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.facts.solver.Engine;
import org.facts.solver.LineState;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.lp.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Sign flipping. Solve MVF; reverse each device that carries nothing and whose reduced cost favours
 * the other direction; repeat. The last solution stays feasible, so the supply never falls, and the
 * simplex method restarts from its basis.
 *
 * <p>Devices in series or in parallel can block each other, whichever way they are flipped
 * together. So one that is still idle after a flip is put at rest, where the LP chooses its
 * direction, and gets its range back once it carries something.
 */
final class LocalSearch implements AutoCloseable {
  /** The LPs in a row that may gain nothing. Freeing a blocked device takes three. */
  private static final int PATIENCE = 3;

  /**
   * The hull LP's direction of a device is ignored where its violation exceeds this share of its
   * drop.
   */
  private static final double GROSS_VIOLATION = 0.5;

  /** The finish takes about as long as this many LPs of the search. */
  private static final int FINISH_LPS = 2;

  /**
   * An LP that takes this many times as long as the last has fallen to HiGHS, which could take all
   * the time that is left. The search does without it.
   */
  private static final int SLOWEST_LP = 20;

  private final Search search;
  private final DirectedModel model;
  private final Session session;
  private @Nullable MvfOptimum best;
  private double lpSeconds;

  LocalSearch(Search search) {
    this.search = search;
    model = new DirectedModel(search.grid(), Circuit.Loops.CYCLES);
    session = search.open(model.circuit());
  }

  /**
   * Takes MPF as the first answer, or where that is infeasible the best with the shifters set. This
   * must be the first call.
   */
  void solveAtRest() {
    Optional<Basis> basis = search.start().basis();
    Optional<Solution> known =
        search
            .start()
            .atRest()
            .filter(
                mpf ->
                    mpf.status() == Status.OPTIMAL
                        && mpf.network().equals(search.grid().network()));
    // The simplex method goes on from the basis of MPF, so it must solve that again.
    if (search.engine() == Engine.INTERIOR && known.isPresent()) {
      search.offer(known.get());
    } else {
      basis.ifPresent(session::restore);
      Session.Algorithm first = basis.isPresent() ? Session.Algorithm.DUAL : search.fromNothing();
      model.restShifters();
      LpResult result = solve(first, search.deadline());
      if (result.outcome() == Outcome.INFEASIBLE && search.grid().shifters().length > 0) {
        model.freeShifters();
        result = solve(search.fromNothing(), search.deadline());
      }
      search.offer(model.circuit(), result, null);
    }
  }

  /** Climbs from the directions of an answer to MPF. Its idle devices start at rest. */
  void climbFromRest(Incumbent.Answer atRest, Deadline deadline) {
    double least = Tolerances.FEASIBILITY * search.grid().units().power();
    List<LineState> lines = atRest.point().point().lines();
    BitSet idle = search.grid().devicesWhere(line -> Math.abs(lines.get(line).flow()) <= least);
    if (!climbFromNearby(atRest.backward(), deadline)) {
      Session.Algorithm first =
          search.isLarge() ? Session.Algorithm.INTERIOR : Session.Algorithm.PRIMAL;
      climb((BitSet) atRest.backward().clone(), idle, first, deadline);
    }
  }

  /**
   * Climbs from the best directions of a nearly equal network, and tells whether that beats MPF.
   * Where the difference has turned a flow at rest, the device starts at rest.
   */
  private boolean climbFromNearby(BitSet backwardAtRest, Deadline deadline) {
    Start.Nearby nearby = search.start().nearby().orElse(null);
    if (nearby == null) {
      return false;
    }
    BitSet turned =
        search
            .grid()
            .devicesWhere(line -> backwardAtRest.get(line) != nearby.backwardAtRest().get(line));
    model.direct(nearby.backward(), turned);
    session.restore(nearby.basis());
    double atRest = search.incumbent().value();
    climb((BitSet) nearby.backward().clone(), turned, Session.Algorithm.DUAL, deadline);
    return Tolerances.exceeds(search.incumbent().value(), atRest);
  }

  /** Climbs from any directions. */
  void climbFrom(BitSet backward, Deadline deadline) {
    climb((BitSet) backward.clone(), new BitSet(), search.fromNothing(), deadline);
  }

  /**
   * Climbs from a solution of the hull LP. Its directions need not fit together, so the devices
   * whose power law it violates most start at rest.
   */
  void climbFrom(Flows relaxed, Deadline deadline) {
    BitSet resting =
        search
            .grid()
            .devicesWhere(
                line ->
                    relaxed.violation(line)
                        > GROSS_VIOLATION * Math.abs(relaxed.drop(line)) + Tolerances.SIGNIFICANT);
    climb(relaxed.backward(), resting, search.fromNothing(), deadline);
  }

  /** Climbs from the best directions with some devices at rest, and returns where that ends. */
  BitSet climbAgain(BitSet directions, BitSet resting, Deadline deadline) {
    BitSet backward = (BitSet) directions.clone();
    model.direct(backward, resting);
    best().flatMap(MvfOptimum::basis).ifPresent(session::restore);
    climb(backward, resting, Session.Algorithm.DUAL, deadline);
    return backward;
  }

  /** Reverses some devices in the best directions, and climbs on if that gains. */
  void tryReversing(BitSet devices, Deadline deadline) {
    MvfOptimum before = best;
    if (before == null || !hasTimeForAnother()) {
      return;
    }
    BitSet backward = (BitSet) before.backward().clone();
    backward.xor(devices);
    BitSet resting = without(before.resting(), devices);
    model.direct(backward, resting);
    LpResult result = solve(Session.Algorithm.DUAL, deadline);
    if (result.objective() > before.result().objective() * (1 + Tolerances.FEASIBILITY)) {
      keep(result, backward, resting);
      climb(backward, resting, Session.Algorithm.PRIMAL, deadline);
    }
  }

  private void climb(BitSet backward, BitSet resting, Session.Algorithm first, Deadline deadline) {
    BitSet flipped = new BitSet();
    Session.Algorithm algorithm = first;
    double reached = NEGATIVE_INFINITY;
    int stalls = 0;
    while (stalls <= PATIENCE) {
      if (best != null && !hasTimeForAnother()) {
        search.incumbent().noteOutOfTime();
        return;
      }
      model.direct(backward, resting);
      LpResult result = solve(algorithm, deadline);
      if (!result.isOptimal()) {
        search.offer(model.circuit(), result, backward);
        return;
      }
      BitSet running = model.circuit().read(result.values()).backward();
      BitSet idle = model.idle(result);
      BitSet loaded = without(resting, idle);
      loaded.stream().forEach(line -> backward.set(line, running.get(line)));
      keep(result, backward, resting);
      stalls =
          result.objective() > reached + Tolerances.OBJECTIVE * Math.abs(result.objective())
              ? 0
              : stalls + 1;
      reached = result.objective();
      BitSet improving = without(model.betterReversed(backward, result), resting);
      if (improving.isEmpty() && loaded.isEmpty()) {
        return;
      }
      flipped = without(improving, flipped);
      backward.xor(flipped);
      resting.andNot(loaded);
      resting.or(without(improving, flipped));
      algorithm = Session.Algorithm.PRIMAL;
    }
  }

  /** On a large network one LP takes long, so the time for a few is left to the {@link Finish}. */
  private boolean hasTimeForAnother() {
    return !search.isLarge() || search.deadline().remaining() > (1 + FINISH_LPS) * lpSeconds;
  }

  private LpResult solve(Session.Algorithm algorithm, Deadline deadline) {
    double start = search.incumbent().seconds();
    boolean isInterior = best != null && search.isLargeAndInterior(best.result());
    double most = isInterior ? Math.max(1, SLOWEST_LP * lpSeconds) : POSITIVE_INFINITY;
    LpResult result = session.solve(algorithm, deadline.atMost(most));
    if (result.isOptimal()) {
      lpSeconds = search.incumbent().seconds() - start;
    }
    return result;
  }

  private void keep(LpResult result, BitSet backward, BitSet resting) {
    search.offer(model.circuit(), result, backward);
    // Of equal optima the later is kept, since it holds fewer loaded devices at rest.
    if (best == null
        || result.objective() >= best.result().objective() * (1 - Tolerances.ROUNDING)) {
      best = MvfOptimum.of(backward, resting, result, session);
    }
  }

  private static BitSet without(BitSet all, BitSet removed) {
    BitSet result = (BitSet) all.clone();
    result.andNot(removed);
    return result;
  }

  /** The best MVF so far. */
  Optional<MvfOptimum> best() {
    return Optional.ofNullable(best);
  }

  @Override
  public void close() {
    session.close();
  }
}
