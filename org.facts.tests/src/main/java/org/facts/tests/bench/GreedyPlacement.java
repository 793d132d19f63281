package org.facts.tests.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.facts.solver.Engine;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;

/**
 * The reference for placement and moves, which shares no search with the planner: at each step,
 * solve again with a device on each of the 50 lines that the duals rate highest, and keep the best.
 */
final class GreedyPlacement {
  private static final int TRIED = 50;
  private static final int FLIPS = 10;

  private GreedyPlacement() {}

  private record State(Circuit circuit, LpResult result, BitSet backward, Basis basis) {
    /** The gain to first order: the price of the line's drop, times what a device adds to it. */
    double promise(int line, Reactance x) {
      double worth =
          circuit.dropPrice(line).at(result) * circuit.line(line).drop().at(result.values());
      return worth * ((worth > 0 ? x.high() : x.low()) / x.rest() - 1);
    }
  }

  /** The supply in MW with 0, 1, 2 … of a network's devices, and all others at rest. */
  static List<Double> supplies(Network network, int devices) {
    Grid offered = Grid.of(network).withBridgesFixed();
    Grid plain = offered.atRest();
    List<State> states = new ArrayList<>(List.of(solve(plain, new BitSet(), Optional.empty())));
    while (states.size() <= devices) {
      State last = states.get(states.size() - 1);
      Grid grid = last.circuit().grid();
      states.add(
          Arrays.stream(offered.devices())
              .filter(line -> !grid.reactance(line).isDevice())
              .boxed()
              .sorted(
                  Comparator.comparingDouble(line -> -last.promise(line, offered.reactance(line))))
              .limit(TRIED)
              .map(line -> withDevice(last, line, offered.susceptance(line)))
              .max(Comparator.comparingDouble(state -> state.result().objective()))
              .orElse(last));
    }
    return states.stream()
        .map(state -> state.result().objective() * plain.units().power())
        .toList();
  }

  private static State withDevice(State state, int line, Susceptance range) {
    Grid grid = state.circuit().grid();
    BitSet backward = (BitSet) state.backward().clone();
    backward.set(line, state.circuit().line(line).flow().at(state.result().values()) < 0);
    return solve(
        grid.with(each -> each == line ? range : grid.susceptance(each)),
        backward,
        Optional.of(state.basis()));
  }

  private static State solve(Grid grid, BitSet backward, Optional<Basis> start) {
    DirectedModel model = new DirectedModel(grid, Circuit.Loops.CYCLES);
    try (Session session = Engines.open(Engine.HIGHS, model.circuit().model())) {
      model.direct(backward);
      start.ifPresent(session::restore);
      Session.Algorithm first = start.isEmpty() ? Session.Algorithm.DUAL : Session.Algorithm.PRIMAL;
      LpResult result = session.solve(first, Deadline.in(600));
      for (int flip = 0;
          flip < FLIPS && !model.betterReversed(backward, result).isEmpty();
          flip++) {
        backward.xor(model.betterReversed(backward, result));
        model.direct(backward);
        result = session.solve(Session.Algorithm.PRIMAL, Deadline.in(600));
      }
      return new State(model.circuit(), result, backward, session.basis());
    }
  }
}
