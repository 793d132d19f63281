package org.facts.dsl.ui.worker;

import java.util.List;
import java.util.OptionalDouble;
import org.facts.solver.Bottleneck;
import org.facts.solver.BusState;
import org.facts.solver.Engine;
import org.facts.solver.LineState;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Status;

/** A solution that the child has verified, as plain data. */
record SolutionCopy(
    Network network,
    Problem problem,
    Status status,
    OptionalDouble supply,
    OptionalDouble bound,
    Engine engine,
    double seconds,
    List<BusState> buses,
    List<LineState> lines,
    List<Bottleneck> bottlenecks)
    implements Solution {

  static SolutionCopy of(Solution solution) {
    return new SolutionCopy(
        solution.network(),
        solution.problem(),
        solution.status(),
        solution.supply(),
        solution.bound(),
        solution.engine(),
        solution.seconds(),
        solution.buses(),
        solution.lines(),
        solution.bottlenecks());
  }
}
