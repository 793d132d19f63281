package org.facts.solver.internal.security;

import java.util.BitSet;
import java.util.Optional;
import org.facts.solver.Engine;
import org.facts.solver.Problem;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;

/**
 * The same dispatch with as many devices at rest in the intact network as it allows, trying each in
 * turn. The states after the outages stay, so they may need more switches.
 */
final class LeastMovedIntact {
  private LeastMovedIntact() {}

  static Optional<SecureAnswer> of(
      SecureGrid secure, SecureAnswer answer, Engine engine, Deadline deadline) {
    Grid grid = secure.grid();
    State old = answer.candidate().intact();
    DirectedModel model = new DirectedModel(grid, Circuit.Loops.CLOSED_CYCLES);
    Circuit circuit = model.circuit();
    for (int bus = 0; bus < grid.buses(); bus++) {
      double leaving = 0;
      for (int line : grid.graph().linesAt(bus)) {
        leaving += grid.graph().leaving(line, bus) * old.flow[line] / grid.units().power();
      }
      circuit.require("same", bus, circuit.injection(bus).equalTo(leaving));
    }
    BitSet backward = grid.devicesWhere(line -> old.runsBackward(grid, line));
    BitSet resting = new BitSet();
    Optional<double[]> values = Optional.empty();
    try (Session session = Engines.open(engine, circuit.model())) {
      for (int line : secure.devices()) {
        resting.set(line);
        model.direct(backward, resting);
        resting.stream()
            .flatMap(each -> circuit.line(each).shifterColumn().stream())
            .forEach(column -> circuit.model().columns().bound(column, Interval.ZERO));
        LpResult result = session.solve(Session.Algorithm.DUAL, deadline);
        resting.set(line, result.isOptimal());
        values = result.isOptimal() ? Optional.of(result.values()) : values;
      }
    }
    return values.flatMap(
        found ->
            VerifiedPoint.of(grid.network(), Problem.MFF, circuit.read(found).point())
                .map(
                    point ->
                        new SecureAnswer.Candidate(
                            point,
                            State.intact(circuit, answer.held().factors().forest(), found),
                            answer::after,
                            answer.candidate().binding()))
                .flatMap(
                    candidate ->
                        SecureAnswer.verify(
                            secure, Problem.MFF, candidate, outage -> {}, deadline)));
  }
}
