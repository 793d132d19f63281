package org.facts.solver.internal.security;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.Explanation;
import org.facts.solver.internal.answer.Result;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.search.Incumbent;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecurityComparison;
import org.jspecify.annotations.Nullable;

/** One secure solve: it shares the time among its three answers, and puts them together. */
public final class SecureSolve {
  /** The share of the time left that the answer without security may take. */
  private static final double UNSECURED_SHARE = 0.15;

  /** The share of the time left that is kept for shortening the lists of settings. */
  private static final double FINISHING_SHARE = 0.08;

  private final long startNanos = System.nanoTime();
  private final Network network;
  private final Problem problem;
  private final List<Integer> outages;
  private final List<Integer> bridges;
  private final SolveOptions options;
  private final Engine engine;
  private final Deadline deadline;
  private @Nullable Solution unsecured;

  /** Starts the clock. The bridges are only passed on to the answers. */
  public SecureSolve(
      Network network,
      Problem problem,
      List<Integer> outages,
      List<Integer> bridges,
      SolveOptions options) {
    this.network = network;
    this.problem = problem;
    this.outages = outages;
    this.bridges = bridges;
    this.options = options;
    engine = Engines.simplexFor(options.engine());
    Thread caller = Thread.currentThread();
    Duration limit = options.timeLimit();
    deadline =
        Deadline.in(limit.toSeconds() + limit.toNanosPart() / 1e9, options.cancellation())
            .orWhen(caller::isInterrupted);
  }

  /** Solves. */
  public SecurityComparison comparison() {
    return comparison(Grid.of(network), Optional.empty());
  }

  /** Solves in the grid's units, or in smaller ones where the value is too near the tolerances. */
  private SecurityComparison comparison(Grid written, Optional<SecureIncumbent> earlier) {
    SecureGrid resting = new SecureGrid(written.atRest(), outages);
    SecureGrid posed = new SecureGrid(written.posedAs(problem), outages);
    boolean sets = posed.devices().length > 0;
    SecureIncumbent atRest =
        incumbent(resting, Problem.MPF, sets ? withoutBounds() : options, earlier);
    if (!sets) {
      // It is quick, and the search may take all the time there is.
      unsecured();
    }
    try (SecureLp lp = new SecureLp(resting, options.engine(), new Watchlist())) {
      double bound = new RestSearch(resting, atRest, deadline).run(lp);
      double size = Math.max(bound, written.smallestLimit());
      if (size < Tolerances.SMALLEST_SUPPLY && earlier.isEmpty() && !deadline.passed()) {
        return comparison(written.inUnitsOf(size), Optional.of(atRest));
      }
      List<Outage> listed = atRest.best().map(SecureAnswer::outages).orElse(List.of());
      SecureResult rested = result(atRest, listed, Ending.ENGINE_FAILURE);
      SecureResult secure = sets ? withDevicesSet(posed, atRest, lp) : rested.as(problem);
      return new SecurityComparison(
          secure.explainedBy(unsecured()), rested, unsecuredNoLessThan(secure));
    }
  }

  private SecureResult withDevicesSet(SecureGrid secure, SecureIncumbent atRest, SecureLp restLp) {
    SecureIncumbent answers = incumbent(secure, problem, options, Optional.of(atRest));
    Incumbent standing = answers.standing();
    if (atRest.standing().result(engine, Ending.COMPLETED).status() == Status.UNBOUNDED) {
      standing.proveUnbounded();
    }
    SecureFactsSearch search = new SecureFactsSearch(secure, answers, restLp, options);
    Deadline searching = deadline.atMost(deadline.remaining() * (1 - FINISHING_SHARE));
    double unit = secure.grid().units().value();
    search.run(
        () -> standing.prove(unsecured().bound().orElse(NEGATIVE_INFINITY) / unit), searching);
    Ending unproven = standing.hasFailed() ? Ending.ENGINE_FAILURE : Ending.COMPLETED;
    Ending ending = searching.passed() ? Ending.TIME_LIMIT : unproven;
    Deadline finishing =
        deadline.isCancelled()
            ? Deadline.in(SecureIncumbent.GRACE_SECONDS)
            : deadline.atMost(deadline.remaining() * (1 - FINISHING_SHARE));
    return result(answers, search.finish(finishing), ending);
  }

  /** The answer without security, which is sought when it is first asked for. */
  private Solution unsecured() {
    if (unsecured == null) {
      Duration share = Duration.ofNanos((long) (1e9 * deadline.remaining() * UNSECURED_SHARE));
      SolveOptions quiet = options.withProgress(progress -> {}).withTimeLimit(share);
      Solution found = Solver.solve(network, problem, quiet.withoutBottlenecks());
      // Without bottlenecks an infeasible network gets no conflict either.
      unsecured =
          found.status() == Status.INFEASIBLE ? Solver.solve(network, problem, quiet) : found;
    }
    return unsecured;
  }

  /**
   * A secure answer is also one without security, and may be the better of the two. It does not
   * stand in for a missing one, which would say that security costs nothing.
   */
  private Solution unsecuredNoLessThan(SecureResult secure) {
    Solution found = unsecured();
    double value = secure.value().orElse(NEGATIVE_INFINITY);
    if (!secure.status().hasAnswer() || value <= found.value().orElse(POSITIVE_INFINITY)) {
      return found;
    }
    return new Result(
        network,
        problem,
        found.status(),
        found.ending(),
        secure.intact().answer(),
        OptionalDouble.of(Math.max(value, found.bound().orElseThrow())),
        Explanation.NONE,
        engine,
        found.seconds());
  }

  private SecureIncumbent incumbent(
      SecureGrid secure, Problem posed, SolveOptions reporting, Optional<SecureIncumbent> earlier) {
    Incumbent standing = new Incumbent(secure.grid(), posed, reporting, startNanos);
    SecureIncumbent answers = new SecureIncumbent(secure, posed, engine, standing);
    earlier.flatMap(SecureIncumbent::best).ifPresent(answers::offer);
    standing.prove(Limits.objective(secure.grid()));
    return answers;
  }

  /** A bound at rest is none on MFF. */
  private SolveOptions withoutBounds() {
    return options.withProgress(
        now ->
            options
                .progress()
                .accept(new Progress(now.seconds(), now.supply(), POSITIVE_INFINITY, now.value())));
  }

  /** The ending given is that of a search which stopped in time, without a proof. */
  private SecureResult result(SecureIncumbent answers, List<Outage> listed, Ending inTime) {
    Ending ending =
        deadline.isCancelled() ? Ending.CANCELLED : deadline.passed() ? Ending.TIME_LIMIT : inTime;
    Result intact = answers.standing().result(engine, ending);
    return new SecureResult(
        intact, outages, intact.status().hasAnswer() ? List.copyOf(listed) : List.of(), bridges);
  }
}
