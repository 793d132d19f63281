package org.facts.solver.internal.security;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.Method;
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
import org.facts.solver.internal.search.Background;
import org.facts.solver.internal.search.Incumbent;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecurityComparison;

/** One secure solve: it shares the time among its three answers, and puts them together. */
public final class SecureSolve {
  /** From this many lines on, the bound has a thread of its own. */
  private static final int LARGE = 400;

  /** The share of the time left that the answer without security may take. */
  private static final double UNSECURED_SHARE = 0.15;

  /** The share of the time left that is kept for shortening the lists of settings. */
  private static final double FINISHING_SHARE = 0.08;

  /** The share of the time left that local search may take, where the bound waits for it. */
  private static final double CLIMBING_SHARE = 0.7;

  private final long startNanos = System.nanoTime();
  private final Network network;
  private final Problem problem;
  private final List<Integer> outages;
  private final List<Integer> bridges;
  private final SolveOptions options;
  private final Engine engine;
  private final Deadline deadline;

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
    Grid written = Grid.of(network);
    SecureGrid resting = new SecureGrid(written.atRest(), outages);
    SecureGrid posed = new SecureGrid(written.posedAs(problem), outages);
    boolean sets = posed.devices().length > 0;
    SecureIncumbent atRest = incumbent(resting, Problem.MPF, sets ? withoutBounds() : options);
    atRest.standing().prove(Limits.objective(resting.grid()));
    try (SecureLp lp = new SecureLp(resting, engine, new Watchlist())) {
      if (sets) {
        new RestSearch(resting, atRest, deadline).run(lp);
        return withDevicesSet(posed, atRest, lp);
      }
      Solution unsecured = unsecured();
      new RestSearch(resting, atRest, deadline).run(lp);
      SecureResult result = result(atRest, listed(atRest), unsecured, Ending.ENGINE_FAILURE);
      SecureResult asked =
          new SecureResult(result.intact().as(problem), outages, result.outages(), bridges);
      return new SecurityComparison(asked, result, noLessThan(asked, unsecured));
    }
  }

  private SecurityComparison withDevicesSet(
      SecureGrid secure, SecureIncumbent atRest, SecureLp restLp) {
    Result rested = atRest.standing().result(engine, ending(Ending.ENGINE_FAILURE));
    SecureIncumbent answers = incumbent(secure, problem, options);
    atRest.best().ifPresent(answers::offer);
    answers.standing().prove(Limits.objective(secure.grid()));
    if (rested.status() == Status.UNBOUNDED) {
      answers.standing().proveUnbounded();
    }
    Deadline searching = deadline.atMost(deadline.remaining() * (1 - FINISHING_SHARE));
    Solution unsecured = search(secure, answers, restLp, searching);
    Ending ending =
        searching.passed()
            ? Ending.TIME_LIMIT
            : answers.standing().hasFailed() ? Ending.ENGINE_FAILURE : Ending.COMPLETED;
    SecureResult result = result(answers, finish(secure, answers), unsecured, ending);
    return new SecurityComparison(
        result,
        new SecureResult(rested, outages, listed(atRest), bridges),
        noLessThan(result, unsecured));
  }

  /** Seeks better answers and a bound, and returns the answer without security. */
  private Solution search(
      SecureGrid secure, SecureIncumbent answers, SecureLp restLp, Deadline until) {
    Runnable bound =
        () -> {
          try (SecureLp lp = restLp.fork(secure)) {
            new SecureBranching(secure, lp, answers, until)
                .run(options.method() == Method.FAST ? 0 : Integer.MAX_VALUE);
          }
        };
    if (network.lines().size() < LARGE || options.threads() == 1) {
      Solution unsecured = boundedBy(unsecured(), secure, answers);
      climb(secure, answers, restLp, until.atMost(until.remaining() * CLIMBING_SHARE));
      bound.run();
      return unsecured;
    }
    Background climbing =
        Background.start("fldc-secure", () -> climb(secure, answers, restLp, until));
    Solution unsecured = boundedBy(unsecured(), secure, answers);
    bound.run();
    climbing.await(until);
    return unsecured;
  }

  private static void climb(
      SecureGrid secure, SecureIncumbent answers, SecureLp restLp, Deadline until) {
    try (SecureLp lp = restLp.fork(secure)) {
      new SettingSearch(secure, lp, answers, until).run();
    }
  }

  private Solution unsecured() {
    return Solver.solve(
        network,
        problem,
        options
            .withTimeLimit(Duration.ofNanos((long) (1e9 * deadline.remaining() * UNSECURED_SHARE)))
            .withCancellation(deadline::isCancelled)
            .withProgress(progress -> {})
            .withoutBottlenecks());
  }

  private static Solution boundedBy(
      Solution unsecured, SecureGrid secure, SecureIncumbent answers) {
    answers
        .standing()
        .prove(unsecured.bound().orElse(NEGATIVE_INFINITY) / secure.grid().units().value());
    return unsecured;
  }

  /**
   * The best answer's outages, with few settings each. On a small network devices are put at rest
   * in the intact state, unless that makes for more moves in all.
   */
  private List<Outage> finish(SecureGrid secure, SecureIncumbent answers) {
    Deadline until =
        deadline.isCancelled() ? deadline.extendedBy(SecureIncumbent.GRACE_SECONDS) : deadline;
    SecureAnswer found = answers.close().orElse(null);
    if (found == null) {
      return List.of();
    }
    List<Outage> listed = FewestSwitches.of(secure, found, engine, until);
    SecureAnswer rested =
        network.lines().size() < LARGE
            ? LeastMovedIntact.of(secure, found, engine, until).orElse(null)
            : null;
    if (rested == null) {
      return listed;
    }
    List<Outage> instead = FewestSwitches.of(secure, rested, engine, until);
    return moves(rested, instead) <= moves(found, listed) && answers.replace(rested)
        ? instead
        : listed;
  }

  private long moves(SecureAnswer answer, List<Outage> listed) {
    State intact = answer.candidate().intact();
    return IntStream.range(0, network.lines().size())
            .filter(network::hasDevice)
            .filter(
                line ->
                    intact.susceptance[line] != network.lines().get(line).susceptance().nominal()
                        || intact.shift[line] != network.lines().get(line).shift())
            .count()
        + listed.stream().mapToLong(outage -> outage.settings().size()).sum();
  }

  private SecureIncumbent incumbent(SecureGrid secure, Problem posed, SolveOptions reporting) {
    return new SecureIncumbent(
        secure, posed, engine, new Incumbent(secure.grid(), posed, reporting, startNanos));
  }

  /** A bound at rest is none on MFF. */
  private SolveOptions withoutBounds() {
    return options.withProgress(
        now ->
            options
                .progress()
                .accept(new Progress(now.seconds(), now.supply(), POSITIVE_INFINITY, now.value())));
  }

  private static List<Outage> listed(SecureIncumbent answers) {
    return answers.best().map(answer -> List.copyOf(answer.outages())).orElse(List.of());
  }

  private Ending ending(Ending inTime) {
    return deadline.isCancelled()
        ? Ending.CANCELLED
        : deadline.passed() ? Ending.TIME_LIMIT : inTime;
  }

  /** A network that is infeasible even intact is so for the same reason. */
  private SecureResult result(
      SecureIncumbent answers, List<Outage> listed, Solution unsecured, Ending inTime) {
    Result found = answers.standing().result(engine, ending(inTime));
    Result explained =
        new Result(
            network,
            found.problem(),
            found.status(),
            found.ending(),
            found.answer(),
            found.bound(),
            new Explanation(List.of(), List.of(), unsecured.conflict()),
            engine,
            found.seconds());
    return new SecureResult(
        explained, outages, found.status().hasAnswer() ? listed : List.of(), bridges);
  }

  /** A secure answer is also one without security, and may be the better within the gap. */
  private Solution noLessThan(SecureResult secure, Solution unsecured) {
    OptionalDouble value = secure.value();
    if (!secure.status().hasAnswer()
        || value.orElseThrow() <= unsecured.value().orElse(NEGATIVE_INFINITY)) {
      return unsecured;
    }
    return new Result(
        network,
        problem,
        unsecured.status().hasAnswer() ? unsecured.status() : Status.FEASIBLE,
        unsecured.ending(),
        secure.intact().answer(),
        OptionalDouble.of(
            Math.max(value.orElseThrow(), unsecured.bound().orElse(POSITIVE_INFINITY))),
        Explanation.NONE,
        engine,
        unsecured.seconds());
  }
}
