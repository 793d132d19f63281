package org.facts.solver.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.Result;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.lp.Tolerances;

/** One call of the solver: it chooses the engine and the search, and returns the best found. */
public final class Solve {
  /** The most lines for which lp_solve is tried first. It is then as quick as HiGHS is to load. */
  private static final int SMALL = 100;

  /** How long lp_solve may take before HiGHS takes over. */
  private static final double AT_ONCE_SECONDS = 1;

  /** Beyond this, finding a basis by the simplex method takes longer than most studies win back. */
  private static final int MOST_LINES_FOR_BASIS = 15_000;

  /** How often a solve may start again in another unit of power. */
  private static final int RETRIES = 2;

  private final long startNanos = System.nanoTime();
  private final Problem problem;
  private final SolveOptions options;
  private final Deadline deadline;
  private final Start start;
  private final Grid asWritten;

  /** Starts the clock. */
  public Solve(Network network, Problem problem, SolveOptions options) {
    this.problem = problem;
    this.options = options;
    Thread caller = Thread.currentThread();
    deadline =
        Deadline.in(
                options.timeLimit().toSeconds() + options.timeLimit().toNanosPart() / 1e9,
                options.cancellation())
            .orWhen(caller::isInterrupted);
    start = Start.of(options, network);
    asWritten = Grid.of(network, start.cycles());
  }

  /** Solves the problem for its supply and bound. The devices may be moved more than is needed. */
  public Solution supply() {
    return solve(false);
  }

  /** Solves the problem. */
  public Solution solution() {
    return solve(true);
  }

  private Result solve(boolean finishes) {
    Search search = begin(asWritten, firstEngine(), finishes);
    if (options.engine() == Engine.AUTO && search.engine() == Engine.LP_SOLVE) {
      Search atOnce =
          search.until(deadline.atMost(Math.min(AT_ONCE_SECONDS, deadline.remaining() / 2)));
      run(atOnce, asWritten);
      boolean sound = !search.incumbent().hasFailed() && betterUnit(atOnce).isEmpty();
      boolean answered = search.incumbent().isSettled() || search.incumbent().best().isPresent();
      if (deadline.passed() || (sound && answered && ending(atOnce) == Ending.COMPLETED)) {
        return result(atOnce);
      }
      search =
          sound ? search.on(Engine.HIGHS) : begin(asWritten, Engine.HIGHS, finishes).after(search);
    }
    run(search, asWritten);

    Grid grid = asWritten;
    for (int retry = 0; retry < RETRIES && !deadline.passed(); retry++) {
      OptionalDouble unit = betterUnit(search);
      if (unit.isEmpty()) {
        break;
      }
      grid = grid.inUnitsOf(unit.getAsDouble());
      search = begin(grid, search.engine(), finishes).after(search);
      run(search, grid);
    }
    return result(search);
  }

  /**
   * The unit of power to solve in again, if the supply has turned out to be far from the present
   * one: too small to be told from the tolerances, or so large that the engine failed.
   */
  private OptionalDouble betterUnit(Search search) {
    double bound = search.incumbent().provenBound();
    double value = search.incumbent().value();
    if (search.incumbent().hasNoOptimum() || Limits.objective(search.grid()) == 0) {
      return OptionalDouble.empty();
    }
    // A supply of 0 may be a real one that the tolerances hide.
    double size = value > 0 ? value : search.grid().smallestLimit();
    if (size < Tolerances.SMALLEST_SUPPLY
        && (value >= 0 || ending(search) == Ending.ENGINE_FAILURE)) {
      return OptionalDouble.of(size);
    }
    boolean large = bound > 1 / Tolerances.SMALLEST_SUPPLY && bound < POSITIVE_INFINITY;
    return large && ending(search) == Ending.ENGINE_FAILURE
        ? OptionalDouble.of(bound)
        : OptionalDouble.empty();
  }

  private Search begin(Grid written, Engine engine, boolean finishes) {
    Grid grid = written.posedAs(problem);
    Incumbent incumbent = new Incumbent(grid, problem, options, startNanos);
    incumbent.prove(Limits.objective(grid));
    return new Search(grid, engine, options, start, incumbent, deadline, finishes);
  }

  /** An exact method that ends in time without a proof has been let down by its engine. */
  private Ending ending(Search search) {
    if (search.incumbent().isSettled()) {
      return Ending.COMPLETED;
    }
    if (search.deadline().passed() || search.incumbent().isOutOfTime()) {
      return deadline.isCancelled() ? Ending.CANCELLED : Ending.TIME_LIMIT;
    }
    boolean heuristic =
        search.grid().devices().length > 0
            && (problem.isHeuristic() || options.method() == Method.FAST);
    return heuristic && !search.incumbent().hasFailed() ? Ending.COMPLETED : Ending.ENGINE_FAILURE;
  }

  private Result result(Search search) {
    Result result = search.incumbent().result(search.engine(), ending(search));
    if (result.status() != Status.INFEASIBLE || !options.explains()) {
      return result;
    }
    List<Integer> conflict = new Conflict(search.until(deadline), problem).lines();
    return result.withConflict(conflict, search.incumbent().seconds());
  }

  /**
   * The best answer with these directions of the devices, finished as any other, with no search.
   */
  public Solution finish(BitSet backward) {
    return alone(
        search -> {
          LinearSearch.variableFlow(search, backward);
          new Finish(search).run(Optional.empty(), search.grace());
        });
  }

  /** 3-IM from cold LPs, as in the paper. It is the baseline of the benchmarks. */
  public Solution coldIterativeMethod() {
    return alone(search -> new IterativeMethod(search, IterativeMethod.Restart.COLD).run());
  }

  /** The paper's Model 1, started from an earlier answer's directions, for the benchmarks. */
  public Solution modelOneFrom(Solution earlier) {
    BitSet backward = Direction.backwardIn(earlier);
    return alone(
        search -> {
          LinearSearch.variableFlow(search, backward);
          PaperSearch.modelOne(search, asWritten);
        });
  }

  private Solution alone(Consumer<Search> steps) {
    Search search = begin(asWritten, firstEngine(), true);
    steps.accept(search);
    return search
        .incumbent()
        .result(search.engine(), deadline.passed() ? Ending.TIME_LIMIT : Ending.COMPLETED);
  }

  /** Solves MPF for its basis, unless the simplex method is too slow for this network. */
  public Start warmStart() {
    Circuit circuit = new DirectedModel(asWritten.atRest(), Circuit.Loops.CYCLES).circuit();
    return new Start(
        start.cycles(), basis(circuit, Session.Algorithm.DUAL), Optional.empty(), Optional.empty());
  }

  /** As {@link #warmStart}, and on a large network also with the best directions of MFF. */
  public Start warmStartForOutages() {
    Start plain = warmStart();
    if (firstEngine() != Engine.INTERIOR || plain.basis().isEmpty()) {
      return plain;
    }
    SolveOptions quiet = options.withProgress(progress -> {}).withMethod(Method.FAST);
    Solution atRest =
        new Solve(asWritten.network(), Problem.MPF, quiet.withWarmStart(plain)).supply();
    Solution best = new Solve(asWritten.network(), Problem.MFF, quiet).supply();
    if (!atRest.status().hasAnswer() || !best.status().hasAnswer()) {
      return plain;
    }
    BitSet backward = Direction.backwardIn(best);
    DirectedModel model = new DirectedModel(asWritten.withBridgesFixed(), Circuit.Loops.CYCLES);
    model.direct(backward);
    Optional<Start.Nearby> nearby =
        basis(model.circuit(), Session.Algorithm.INTERIOR)
            .map(basis -> new Start.Nearby(backward, Direction.backwardIn(atRest), basis));
    return new Start(plain.cycles(), plain.basis(), Optional.empty(), nearby);
  }

  /** Whether this network's LPs go to the interior point method, which starts from no basis. */
  public static boolean isInterior(Network network, SolveOptions options) {
    return options.engine() == Engine.AUTO
        ? network.lines().size() >= Search.LARGE
        : options.engine() == Engine.INTERIOR;
  }

  private Optional<Basis> basis(Circuit circuit, Session.Algorithm algorithm) {
    if (firstEngine() == Engine.INTERIOR && asWritten.lines() > MOST_LINES_FOR_BASIS) {
      return Optional.empty();
    }
    try (Session session = Engines.open(Engines.simplexFor(firstEngine()), circuit.model())) {
      boolean optimal = session.solve(algorithm, deadline).isOptimal();
      return optimal ? Optional.of(session.basis()) : Optional.empty();
    }
  }

  private Engine firstEngine() {
    if (options.engine() != Engine.AUTO) {
      return options.engine();
    }
    if (isInterior(asWritten.network(), options) && !isPapersMip()) {
      return Engine.INTERIOR;
    }
    return asWritten.lines() <= SMALL && Engines.hasLpSolve() ? Engine.LP_SOLVE : Engine.HIGHS;
  }

  private boolean isPapersMip() {
    return problem == Problem.MFF && options.method().isModelOne();
  }

  private void run(Search search, Grid written) {
    Runnable method =
        switch (problem) {
          case MF -> () -> LinearSearch.maximumFlow(search);
          case MPF -> () -> LinearSearch.potentialFlow(search);
          case IM -> () -> PaperSearch.iterativeMethod(search);
          case MFF ->
              isPapersMip()
                  ? () -> PaperSearch.modelOne(search, written)
                  : () -> FactsSearch.run(search);
        };
    method.run();
    boolean doubtful =
        ending(search) == Ending.ENGINE_FAILURE
            || search.incumbent().value() < Tolerances.SMALLEST_SUPPLY;
    if (problem.setsDevices() && !search.isOver() && doubtful) {
      fallBackOnRest(search);
    }
  }

  /**
   * MPF is a simpler LP, and its answer is one to MFF. So neither a failure nor the tolerances
   * leave a supply below it.
   */
  private void fallBackOnRest(Search search) {
    SolveOptions quiet =
        options
            .withEngine(search.engine())
            .withProgress(progress -> {})
            .withTimeLimit(Duration.ofNanos((long) (deadline.remaining() * 1e9)))
            .withoutBottlenecks();
    Solution atRest = new Solve(asWritten.network(), Problem.MPF, quiet).solution();
    if (atRest.status() == Status.UNBOUNDED) {
      search.incumbent().proveUnbounded();
    }
    search.offer(atRest);
  }
}
