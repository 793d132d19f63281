package org.facts.solver.internal.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.LineTerms;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.planning.Disjunctions.Kind;

/**
 * Ties one scenario's shifters and angle limits to the binaries z of a {@link SelectionModel}. With
 * S a shifter's change from its shift at rest φ, and Δ the drop of a line's closed modes:
 *
 * <pre>
 * a line that may be moved:   z × least S ≤ S ≤ z × greatest S
 * a line that may be opened:  (1 − z) × least angle ≤ Δ + S + (1 − z) φ ≤ (1 − z) × greatest angle
 * </pre>
 *
 * The second takes the place of the circuit's own angle limit, which would bind an opened line too.
 */
final class EquipmentRows {
  private final Circuit circuit;
  private final Map<Integer, Terms> onlyIfChosen = new HashMap<>();

  /** Adds the rows. {@code chosen} gives a candidate's column z. */
  EquipmentRows(Disjunctions disjunctions, IntUnaryOperator chosen) {
    circuit = disjunctions.circuit();
    ScenarioGrid scenario = disjunctions.scenario();
    Grid grid = scenario.grid();
    for (int line = 0; line < grid.lines(); line++) {
      LineTerms terms = circuit.line(line);
      Terms shifter = Terms.sumOf(terms.shifterColumn().stream().toArray());
      if (!scenario.shiftIfChosen(line).equals(Interval.ZERO)) {
        require(line, shifter, scenario.shiftIfChosen(line), Terms.sumOf(chosen.applyAsInt(line)));
        onlyIfChosen.put(line, shifter);
      }
      if (scenario.isSwitchable(line) && terms.angleRow().isPresent()) {
        circuit.model().rows().bound(terms.angleRow().getAsInt(), Interval.FREE);
        Terms closed = Terms.of(-1, chosen.applyAsInt(line)).plus(1);
        List<Integer> open = disjunctions.of(line, Kind.OPEN).columns();
        Terms openDrop = part(terms.drop(), open::contains);
        Terms closedDrop = part(terms.drop(), column -> !open.contains(column));
        Interval limit = grid.angleLimit(line);
        require(
            line,
            closedDrop.plus(1, shifter),
            new Interval(limit.lower() - grid.shift(line), limit.upper() - grid.shift(line)),
            closed);
        onlyIfChosen.put(line, openDrop);
      }
    }
  }

  private static Terms part(Terms sum, IntPredicate columns) {
    Terms part = new Terms();
    IntStream.range(0, sum.size())
        .filter(term -> columns.test(sum.column(term)))
        .forEach(term -> part.plus(sum.coefficient(term), sum.column(term)));
    return part;
  }

  /** Indicator × lower ≤ sum ≤ indicator × upper, for each end that is finite. */
  private void require(int line, Terms sum, Interval range, Terms indicator) {
    if (Double.isFinite(range.lower())) {
      circuit.require("least", line, sum.atLeast(range.lower(), indicator));
    }
    if (Double.isFinite(range.upper())) {
      circuit.require("most", line, sum.atMost(range.upper(), indicator));
    }
  }

  /** The size of what only a chosen line may have: its shifter's change, or its drop while open. */
  double use(int line, double[] values) {
    Terms sum = onlyIfChosen.get(line);
    return sum == null ? 0 : Math.abs(sum.at(values));
  }
}
