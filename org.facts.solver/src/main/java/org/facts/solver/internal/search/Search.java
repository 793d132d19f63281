package org.facts.solver.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.facts.solver.Engine;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.jspecify.annotations.Nullable;

/**
 * What the steps of one solve share.
 *
 * @param engine never {@link Engine#AUTO}
 */
record Search(
    Grid grid, Engine engine, SolveOptions options, Incumbent incumbent, Deadline deadline) {
  /** How long a solve waits for a thread that is past its deadline. */
  static final double PATIENCE_SECONDS = 0.2;

  /** How long finishing the answer may take past the deadline or a cancellation. */
  private static final double GRACE_SECONDS = 0.5;

  /** From this many lines on, the interior point method and further threads pay. */
  private static final int LARGE = 400;

  boolean isLarge() {
    return grid.lines() >= LARGE;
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

  /** This search with another deadline. */
  Search until(Deadline other) {
    return new Search(grid, engine, options, incumbent, other);
  }

  /** Whether there is no time left, or nothing left to do. */
  boolean isOver() {
    return deadline.passed() || incumbent.isSettled();
  }

  /** Takes what a model says whose every solution is feasible. */
  void offer(Circuit circuit, LpResult result, @Nullable BitSet backward) {
    if (result.outcome() == Outcome.UNBOUNDED) {
      incumbent.proveUnbounded();
    } else if (result.isOptimal() && result.objective() > incumbent.supply()) {
      Flows flows = circuit.read(result.values());
      offer(flows, backward == null ? flows.backward() : backward);
    }
  }

  /** Takes flows as an answer, if they pass the verifier and supply more. */
  void offer(Flows flows, BitSet backward) {
    incumbent
        .verify(flows)
        .ifPresent(
            point -> {
              BitSet directions = flows.backward();
              Arrays.stream(grid.devices())
                  .forEach(line -> directions.set(line, backward.get(line)));
              incumbent.offer(new Incumbent.Answer(point, directions, engine, List.of()));
            });
  }
}
