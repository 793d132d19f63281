package org.facts.runner;

import java.util.Optional;
import org.facts.internal.solving.BesideMpf;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Solver;

/** The MPF of one network and its simplex basis. The requests of a runner share them. */
final class Baseline {
  private final Network network;
  private final BesideMpf beside;
  private Optional<Solution> mpf = Optional.empty();

  Baseline(Network network) {
    this.network = network;
    beside = new BesideMpf(network);
  }

  boolean isOf(Network other) {
    return network.equals(other);
  }

  /** The MPF, if it has been solved. */
  Optional<Solution> mpf() {
    return mpf;
  }

  /** Solves any problem of the network in a request's turn. */
  Solution solve(Problem problem, Turn turn) {
    if (problem.setsDevices()) {
      return search(problem, turn);
    }
    Solution solution = linear(problem, turn);
    if (problem.isBaseline() && mpf.isEmpty()) {
      mpf = Optional.of(solution);
    }
    return solution;
  }

  private Solution linear(Problem problem, Turn turn) {
    if (problem.isBaseline() && turn.precedesSearchOf(network)) {
      return turn.holdsUpSearch()
          ? beside.mpf(turn::options)
          : beside.solve(problem, turn::options);
    }
    return turn.holdsUpSearch()
        ? BesideMpf.briefly(network, problem, turn::options)
        : Solver.solve(network, problem, turn.options());
  }

  private Solution search(Problem problem, Turn turn) {
    if (mpf.isEmpty() && BesideMpf.canGain(network, problem)) {
      mpf =
          switch (turn.runner().comparison()) {
            case NONE -> Optional.empty();
            case SUPPLY -> Optional.of(beside.mpf(() -> turn.options().withoutBottlenecks()));
            case WITH_BOTTLENECKS -> Optional.of(beside.mpf(turn::options));
          };
    }
    return mpf.isPresent()
        ? beside.solve(problem, turn::options)
        : Solver.solve(network, problem, turn.options());
  }
}
