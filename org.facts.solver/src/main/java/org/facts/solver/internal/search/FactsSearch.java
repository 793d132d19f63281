package org.facts.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.facts.solver.Engine;
import org.facts.solver.Method;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.formulation.TightModel;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;

/**
 * The default search for MFF. Local search finds the supply. The bound comes from the hull LP, then
 * from rounds of cuts, and last from branching. On a large network the bound has a thread of its
 * own, and every thread with nothing else to do looks for cuts.
 */
final class FactsSearch {
  /** Most small networks are settled by this much branching, sooner than cuts would pay. */
  private static final int FIRST_NODES = 500;

  /** More threads than this would mostly wait for the hull LP. */
  private static final int MOST_THREADS = 16;

  /** The share of the time left that iterated local search may take from the search for cuts. */
  private static final double PERTURBING_SHARE = 0.15;

  /**
   * The bound waits this long at most for the first climb. In a new process Java needs the other
   * core to compile the interior point method, and the cuts need a good answer anyway.
   */
  private static final double HEAD_START_SECONDS = 1.5;

  private final Search search;
  private final Grid grid;
  private final Limits limits;
  private final Finish finish;
  private final Jobs jobs = new Jobs();
  private final CutRounds rounds;
  private final boolean proving;

  private FactsSearch(Search search) {
    this.search = search;
    grid = search.grid();
    limits = new Limits(grid, grid.devices());
    finish = new Finish(search);
    rounds =
        new CutRounds(
            search.until(search.deadline().orWhen(search.incumbent()::isSettled)), limits, jobs);
    proving = search.options().method() != Method.FAST;
  }

  /** Solves MFF. Without a range of susceptance that matters, that is one LP. */
  static void run(Search search) {
    if (search.grid().devices().length == 0) {
      LinearSearch.potentialFlow(search);
    } else {
      new FactsSearch(search).solve();
    }
  }

  private void solve() {
    try (LocalSearch local = new LocalSearch(search)) {
      if (search.isLarge() && search.options().threads() > 1) {
        sideBySide(local);
      } else {
        climb(local);
        if (proving && !search.isOver()) {
          firstBound(local);
        }
        tighten();
      }
      if (search.incumbent().best().isEmpty()) {
        climbFromHull(local);
      }
      if (proving) {
        branch(local);
      }
      finish(local, search.grace());
    }
  }

  private void firstBound(LocalSearch local) {
    if (search.isLarge()) {
      rounds.relax();
      finishAndPerturb(local);
    } else {
      new DirectionBranching(search, rounds.tightened(), local).run(FIRST_NODES);
    }
  }

  private void sideBySide(LocalSearch local) {
    CountDownLatch climbed = new CountDownLatch(1);
    Background bound =
        Background.start(
            "fldc-bound",
            () -> {
              awaitHeadStart(climbed);
              tighten();
            });
    Deadline helping = search.deadline().orWhen(bound::isDone);
    List<Background> threads = new ArrayList<>(List.of(bound));
    for (int i = 2; proving && i < Math.min(search.options().threads(), MOST_THREADS); i++) {
      threads.add(Background.start("fldc-cuts", () -> jobs.help(helping)));
    }
    climb(local);
    climbed.countDown();
    finishAndPerturb(local);

    jobs.help(helping);
    threads.forEach(thread -> thread.await(search.deadline()));
  }

  private void awaitHeadStart(CountDownLatch climbed) {
    try {
      double seconds = Math.min(HEAD_START_SECONDS, search.deadline().remaining() / 20);
      climbed.await((long) (1000 * seconds), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void climb(LocalSearch local) {
    local.solveAtRest();
    Optional<Incumbent.Answer> atRest = search.incumbent().best();
    if (Lemmas.apply(grid)) {
      followMaximumFlow(local);
    }
    if (!search.isOver()) {
      atRest.ifPresent(answer -> local.climbFromRest(answer, search.deadline()));
    }
  }

  /**
   * Finishes the answer early, so that a cancelled solve has it, and again if perturbations improve
   * it.
   */
  private void finishAndPerturb(LocalSearch local) {
    finish(local, search.deadline());
    if (proving) {
      new IteratedSearch(search, local)
          .run(search.deadline().atMost(search.deadline().remaining() * PERTURBING_SHARE));
      finish(local, search.deadline());
    }
  }

  private void finish(LocalSearch local, Deadline deadline) {
    finish.run(local.best(), deadline);
  }

  private void climbFromHull(LocalSearch local) {
    if (!search.isOver()) {
      rounds.latest().ifPresent(flows -> local.climbFrom(flows, search.deadline()));
    }
  }

  private void tighten() {
    if (search.isOver()) {
      return;
    }
    if (proving) {
      rounds.run();
    } else {
      rounds.relax();
    }
  }

  private void branch(LocalSearch local) {
    if (search.isOver() || search.incumbent().isOutOfTime()) {
      return;
    }
    TightModel tight = rounds.tightened();
    // lp_solve's own branching tells no bound until it ends, and is the slower one.
    if (tight.suitsBinaries() && search.simplex() == Engine.HIGHS) {
      search
          .branch(tight.mip(), search.incumbent().best())
          .ifPresent(directions -> local.climbFrom(directions, search.grace()));
    }
    if (!search.isOver()) {
      new DirectionBranching(search, rounds.tightened(), local).run();
    }
  }

  private void followMaximumFlow(LocalSearch local) {
    Circuit circuit = DirectedModel.withoutPowerLaw(grid).circuit();
    try (Session session = search.open(circuit)) {
      LpResult result = session.solve(Session.Algorithm.DUAL, search.deadline());
      search.incumbent().prove(result.bound());
      if (result.isOptimal() && !search.isOver()) {
        local.climbFrom(Lemmas.directions(circuit.read(result.values())), search.deadline());
      }
    }
  }
}
