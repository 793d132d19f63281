package org.facts.solver.internal.security;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.facts.solver.Engine;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.jspecify.annotations.Nullable;

/** A run of linear programs over a growing watchlist. Each starts from the basis of the last. */
final class SecureLp implements AutoCloseable {
  /** The most rows that a model may get where all outages and ratings are added at once. */
  private static final long MOST_ROWS = 200_000;

  /** With this many devices in the intact state, no basis is near enough for the simplex method. */
  private static final int MANY_DEVICES = 100;

  private final SecureGrid secure;
  private final Engine engine;
  private final Watchlist watchlist;
  private @Nullable Session session;
  private @Nullable SecureModel loaded;
  private @Nullable Basis basis;

  /** A model and the result of solving it. */
  record Solved(SecureModel model, LpResult result) {}

  SecureLp(SecureGrid secure, Engine engine, Watchlist watchlist) {
    this.secure = secure;
    this.engine = engine == Engine.AUTO ? Engine.INTERIOR : engine;
    this.watchlist = watchlist;
  }

  /** A run for another search of the same network, which starts from what this one has learnt. */
  SecureLp fork(SecureGrid other) {
    SecureLp fork = new SecureLp(other, engine, watchlist.ratingsAlone());
    fork.basis = basis;
    return fork;
  }

  Engine simplex() {
    return Engines.simplexFor(engine);
  }

  Watchlist watchlist() {
    return watchlist;
  }

  /** Solves a model as it is. */
  Solved solve(SecureModel model, Deadline deadline) {
    if (engine == Engine.INTERIOR && model.circuit().grid().devices().length >= MANY_DEVICES) {
      try (Session interior = Engines.open(engine, model.circuit().model())) {
        return new Solved(model, interior.solve(Session.Algorithm.INTERIOR, deadline));
      }
    }
    Session current = session;
    if (current == null || !model.equals(loaded)) {
      close();
      current = Engines.open(simplex(), model.circuit().model());
      session = current;
      loaded = model;
      if (basis != null) {
        current.restore(basis);
      }
    }
    LpResult result = current.solve(Session.Algorithm.DUAL, deadline);
    if (result.isOptimal()) {
      basis = current.basis();
    }
    return new Solved(model, result);
  }

  /**
   * Solves ever larger models until a solution breaks no rating, and returns the last.
   *
   * @param models builds one from the watchlist as it then is
   * @param insecure hears of each result before the last
   */
  Solved solveSecurely(Supplier<SecureModel> models, Consumer<Solved> insecure, Deadline deadline) {
    Solved solved = solve(models.get(), deadline);
    while (extend(solved, deadline)) {
      insecure.accept(solved);
      solved = solve(models.get(), deadline);
    }
    return solved;
  }

  /** Adds to the watchlist what a result breaks, and tells whether there was anything. */
  boolean extend(Solved solved, Deadline deadline) {
    if (solved.result().outcome() == Outcome.UNBOUNDED) {
      return fitsWhole() && watchEveryRating();
    }
    return solved.result().isOptimal()
        && Screening.extend(secure, watchlist, solved.model(), solved.result().values(), deadline);
  }

  /** Whether every rating of every outage fits into one model. */
  boolean fitsWhole() {
    return (long) secure.outages().size() * secure.ratings().size() <= MOST_ROWS;
  }

  /** An unbounded model has no solution to screen. */
  private boolean watchEveryRating() {
    int before = watchlist.size();
    for (int outage : secure.outages()) {
      watchlist.add(outage);
      secure.ratings().stream()
          .filter(rating -> rating.line() != outage)
          .forEach(rating -> watchlist.add(outage, rating));
      if (secure.grid().topology().isBridge(outage)) {
        watchlist.add(outage, Rating.ofFlow(secure.grid().network(), outage, 0));
      }
    }
    return watchlist.size() > before;
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
