package org.facts.solver.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.facts.solver.Engine;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.DirectionMip;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.lp.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * What the steps of one solve share.
 *
 * @param engine never {@link Engine#AUTO}
 * @param finishes whether the settings are wanted, and not only the value and its bound
 */
record Search(
    Grid grid,
    Engine engine,
    SolveOptions options,
    Start start,
    Incumbent incumbent,
    Deadline deadline,
    boolean finishes) {
  /** How long finishing the answer may take past the deadline or a cancellation. */
  private static final double GRACE_SECONDS = 0.5;

  /** From this many lines on, the interior point method and further threads pay. */
  static final int LARGE = 400;

  boolean isLarge() {
    return grid.lines() >= LARGE;
  }

  /** Whether an LP like the one of this optimum takes long, and has no basis to restart from. */
  boolean isLargeAndInterior(LpResult optimum) {
    return isLarge() && optimum.isInterior();
  }

  /** The algorithm for an LP that no basis at hand is near. */
  Session.Algorithm fromNothing() {
    return isLarge() ? Session.Algorithm.INTERIOR : Session.Algorithm.DUAL;
  }

  Deadline grace() {
    return deadline.extendedBy(GRACE_SECONDS);
  }

  Session open(Circuit circuit) {
    return Engines.open(engine, circuit.model());
  }

  /** The engine for many small changes to one LP, and for branching. */
  Engine simplex() {
    return Engines.simplexFor(engine);
  }

  /** This search with another deadline. */
  Search until(Deadline other) {
    return new Search(grid, engine, options, start, incumbent, other, finishes);
  }

  /** This search, with all that it has found, on another engine. */
  Search on(Engine other) {
    return new Search(grid, other, options, start, incumbent, deadline, finishes);
  }

  /** Gives this search the best answer of an earlier one, whose engine or units may differ. */
  Search after(Search earlier) {
    earlier.incumbent.best().ifPresent(incumbent::offer);
    return this;
  }

  /** Whether there is no time left, or nothing left to do. */
  boolean isOver() {
    return deadline.passed() || incumbent.isSettled();
  }

  /**
   * Runs the engine's branch and bound, from an answer if one is given, and returns the directions
   * of the last solution that beat the incumbent.
   */
  Optional<BitSet> branch(DirectionMip mip, Optional<Incumbent.Answer> start) {
    AtomicReference<BitSet> directions = new AtomicReference<>();
    Consumer<double[]> solutions =
        values -> {
          if (mip.circuit().value().at(values) > incumbent.value() * (1 + Tolerances.OBJECTIVE)) {
            BitSet backward = mip.backward(values);
            directions.set(backward);
            offer(mip.circuit().read(values), backward, simplex());
          }
        };
    Map<Integer, Boolean> binaries =
        start.map(answer -> mip.binaries(answer.backward())).orElse(Map.of());
    new EngineBranching(simplex(), mip.circuit().model(), options.gap(), binaries)
        .run(solutions, incumbent::prove, deadline.orWhen(incumbent::isSettled));
    return Optional.ofNullable(directions.get());
  }

  /** Takes the result of an LP that restricts the problem, so that its solutions are answers. */
  void offer(Circuit circuit, LpResult result, @Nullable BitSet backward) {
    if (result.outcome() == Outcome.UNBOUNDED) {
      incumbent.proveUnbounded();
    } else if (result.outcome() == Outcome.FAILED) {
      incumbent.noteFailure();
    } else if (result.isOptimal() && result.objective() > incumbent.value()) {
      Flows flows = circuit.read(result.values());
      offer(flows, backward == null ? flows.backward() : backward, engineOf(result));
    }
  }

  /** The engine that found this optimum. */
  Engine engineOf(LpResult result) {
    return result.isInterior() ? Engine.INTERIOR : simplex();
  }

  /** Takes a solution of this network's MPF as an answer, if it has one. */
  void offer(Solution atRest) {
    if (atRest.status().hasAnswer()) {
      incumbent
          .verify(OperatingPoint.of(atRest))
          .map(point -> new Incumbent.Answer(point, Direction.backwardIn(atRest), atRest.engine()))
          .ifPresent(incumbent::offer);
    }
  }

  /** Takes flows as an answer, if they pass the verifier and supply more. */
  void offer(Flows flows, BitSet backward, Engine source) {
    incumbent
        .verify(flows)
        .ifPresentOrElse(
            point -> {
              BitSet directions = flows.backward();
              Arrays.stream(grid.devices())
                  .forEach(line -> directions.set(line, backward.get(line)));
              incumbent.offer(new Incumbent.Answer(point, directions, source));
            },
            incumbent::noteFailure);
  }
}
