package org.facts.solver.internal.search;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.facts.solver.LineState;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;
import org.jspecify.annotations.Nullable;

/**
 * Sign flipping. Solve MVF; reverse each device that carries nothing and whose reduced cost favours
 * the other direction; repeat. The last solution stays feasible, so the supply never falls and each
 * LP restarts from its basis.
 *
 * <p>Devices in series or in parallel can block each other, whichever way they are flipped
 * together. So one that is still idle after a flip is put at rest, where the LP chooses its
 * direction, and gets its range back once it carries something.
 */
final class LocalSearch implements AutoCloseable {
  /** Freeing a blocked device takes a flip, a rest and a new direction. */
  private static final int PATIENCE = 3;

  /** A device of the hull LP cheats where its violation is more than this share of its drop. */
  private static final double CHEATING = 0.5;

  /**
   * A kick takes each of this share of the devices, those with the least flow, by a coin's toss.
   */
  private static final double LIGHT = 0.25;

  /** Kicking ends after this many in a row gain nothing. */
  private static final int FUTILE_KICKS = 2;

  private final Search search;
  private final DirectedModel model;
  private final Session session;
  private final boolean warm;
  private @Nullable Basis bestBasis;
  private double bestSupply = NEGATIVE_INFINITY;

  LocalSearch(Search search) {
    this.search = search;
    model = new DirectedModel(search.grid(), Circuit.Loops.CYCLES);
    session = search.open(model.circuit());
    Optional<Basis> start =
        BasisStart.of(search.options(), search.grid().network()).flatMap(BasisStart::basis);
    start.ifPresent(session::restore);
    warm = start.isPresent();
  }

  /** Solves MPF. This must be the first call. */
  LpResult solveAtRest() {
    LpResult result =
        session.solve(warm ? Session.Algorithm.DUAL : search.fromNothing(), search.deadline());
    search.offer(model.circuit(), result, null);
    return result;
  }

  /** Climbs from the directions of MPF's solution. */
  void climbFromRest(LpResult atRest) {
    if (atRest.isOptimal()) {
      BitSet backward = model.circuit().read(atRest.values()).backward();
      climb(
          backward,
          model.idle(atRest),
          search.isLarge() ? Session.Algorithm.INTERIOR : Session.Algorithm.PRIMAL,
          search.deadline());
    }
  }

  /** Climbs from any directions. */
  void climbFrom(BitSet backward, Deadline deadline) {
    climb((BitSet) backward.clone(), new BitSet(), search.fromNothing(), deadline);
  }

  /**
   * Climbs from a solution of the hull LP. Its directions need not fit together, so the devices at
   * which it cheats start at rest.
   */
  void climbFrom(Flows relaxed, Deadline deadline) {
    BitSet resting = new BitSet();
    Arrays.stream(search.grid().devices())
        .filter(line -> relaxed.violation(line) > CHEATING * Math.abs(relaxed.drop(line)) + 1e-7)
        .forEach(resting::set);
    climb(relaxed.backward(), resting, search.fromNothing(), deadline);
  }

  /**
   * Leaves the best local optimum and climbs again, while that gains. A random share of the lightly
   * loaded devices is put at rest, where they can pass through zero flow together.
   */
  void kick(Deadline deadline) {
    Random random = new Random(0);
    int futile = 0;
    while (futile < FUTILE_KICKS && !deadline.passed() && !search.isOver()) {
      double before = bestSupply;
      kickOnce(random, deadline);
      futile = bestSupply > before * (1 + 10 * Incumbent.ACCURACY) ? 0 : futile + 1;
    }
  }

  private void kickOnce(Random random, Deadline deadline) {
    Optional<Incumbent.Answer> best = search.incumbent().best();
    if (best.isEmpty() || bestBasis == null) {
      return;
    }
    List<LineState> lines = best.get().point().point().lines();
    BitSet resting = new BitSet();
    Arrays.stream(search.grid().devices())
        .boxed()
        .sorted(Comparator.comparingDouble(line -> Math.abs(lines.get(line).flow())))
        .limit((long) Math.ceil(LIGHT * search.grid().devices().length))
        .forEach(line -> resting.set(line, random.nextBoolean()));
    BitSet backward = (BitSet) best.get().backward().clone();
    model.direct(backward, resting);
    session.restore(bestBasis);
    climb(backward, resting, Session.Algorithm.DUAL, deadline);
  }

  private void climb(BitSet backward, BitSet resting, Session.Algorithm first, Deadline deadline) {
    BitSet flipped = new BitSet();
    Session.Algorithm algorithm = first;
    double reached = NEGATIVE_INFINITY;
    int stalls = 0;
    while (stalls <= PATIENCE) {
      model.direct(backward, resting);
      LpResult result = session.solve(algorithm, deadline);
      if (!result.isOptimal()) {
        search.offer(model.circuit(), result, backward);
        return;
      }
      BitSet running = model.circuit().read(result.values()).backward();
      BitSet idle = model.idle(result);
      BitSet woken = without(resting, idle);
      woken.stream().forEach(line -> backward.set(line, running.get(line)));
      keep(result, backward);
      stalls =
          result.objective() > reached + Incumbent.ACCURACY * Math.abs(result.objective())
              ? 0
              : stalls + 1;
      reached = result.objective();
      BitSet unhappy = without(model.betterReversed(backward, result), resting);
      if (unhappy.isEmpty() && woken.isEmpty()) {
        return;
      }
      flipped = without(unhappy, flipped);
      backward.xor(flipped);
      resting.andNot(woken);
      resting.or(without(unhappy, flipped));
      algorithm = Session.Algorithm.PRIMAL;
    }
  }

  private void keep(LpResult result, BitSet backward) {
    search.offer(model.circuit(), result, backward);
    if (result.objective() > bestSupply) {
      bestSupply = result.objective();
      bestBasis = session.basis();
    }
  }

  private static BitSet without(BitSet all, BitSet removed) {
    BitSet result = (BitSet) all.clone();
    result.andNot(removed);
    return result;
  }

  /** The basis of the best MVF so far. */
  Optional<Basis> bestBasis() {
    return Optional.ofNullable(bestBasis);
  }

  @Override
  public void close() {
    session.close();
  }
}
