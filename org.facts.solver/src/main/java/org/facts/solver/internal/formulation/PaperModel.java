package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Terms;

/**
 * Model 1 of the paper, as written: every closed line has a binary d, and one M bounds all drops.
 *
 * <pre>
 * (3) 0 ≤ Δ⁺ ≤ d M           (4) 0 ≤ Δ⁻ ≤ (1 − d) M     (5) Δ⁺ − Δ⁻ = Δ
 * (6) s Δ⁺ ≤ F⁺ ≤ t Δ⁺       (7) s Δ⁻ ≤ F⁻ ≤ t Δ⁻       (8) F = F⁺ − F⁻
 * (9) balance                (10) −C ≤ F ≤ C
 * </pre>
 *
 * The paper has no line with t = ∞. For one, the flow limit times d takes the place of t Δ⁺.
 */
public final class PaperModel {
  private final Grid grid;
  private final Limits limits;
  private final Circuit circuit;
  private final double bigM;

  private PaperModel(Grid grid, Limits limits, double bigM) {
    this.grid = grid;
    this.limits = limits;
    this.bigM = bigM;
    circuit = Circuit.alone(grid);
  }

  /** Builds the model, with an M that is derived from the network. */
  public static DirectionMip of(Grid grid) {
    int[] lines =
        IntStream.range(0, grid.lines()).filter(line -> grid.reactance(line).conducts()).toArray();
    Limits limits = new Limits(grid, lines);
    double bigM = 0;
    for (int line : lines) {
      bigM = Math.max(bigM, limits.drop(line));
      if (bigM == POSITIVE_INFINITY
          || (grid.reactance(line).low() == 0 && limits.flow(line) == POSITIVE_INFINITY)) {
        throw DirectionMip.noLimit(grid, line);
      }
    }
    PaperModel paper = new PaperModel(grid, limits, bigM);
    Map<Integer, Integer> binaries = new HashMap<>();
    for (int line : lines) {
      binaries.put(line, paper.addLine(line));
    }
    for (int line : grid.angleLimited()) {
      if (!grid.reactance(line).conducts()) {
        paper.circuit.line(line).addAtRest();
      }
    }
    paper.circuit.requireLaws(Circuit.Loops.ANGLES);
    return new DirectionMip(paper.circuit, binaries);
  }

  /** Adds d and F with (8) and (10), and returns the column of d. */
  private int addLine(int line) {
    int binary = circuit.addBinary("D", line);
    int flow = circuit.line(line).addRay("F", 0, Interval.within(grid.capacity(line)));
    Terms forward = addDirection(line, Direction.FORWARD, binary);
    Terms backward = addDirection(line, Direction.BACKWARD, binary);
    circuit.require("net", line, Terms.sumOf(flow).plus(-1, forward).plus(1, backward).equalTo(0));
    return binary;
  }

  /** Adds Δ⁺ and F⁺ with (3) and (6), or Δ⁻ and F⁻ with (4) and (7), and returns that flow. */
  private Terms addDirection(int line, Direction direction, int binary) {
    Reactance x = grid.reactance(line);
    boolean idealTie = x.high() == 0;
    Interval drops = idealTie ? Interval.ZERO : Interval.NON_NEGATIVE;
    Terms drop =
        Terms.sumOf(
            circuit
                .line(line)
                .addRay(direction.pick("WP", "WN"), direction, POSITIVE_INFINITY, drops));
    Terms flow =
        Terms.sumOf(circuit.addVariable(direction.pick("FP", "FN"), line, Interval.NON_NEGATIVE));
    Terms chosen = direction.indicator(binary);

    circuit.require(direction.pick("mp", "mn"), line, drop.atMost(bigM, chosen));
    if (!idealTie) {
      circuit.require(direction.pick("sp", "sn"), line, flow.atLeast(1 / x.high(), drop));
    }
    circuit.require(
        direction.pick("tp", "tn"),
        line,
        x.low() > 0 ? flow.atMost(1 / x.low(), drop) : flow.atMost(limits.flow(line), chosen));
    return flow;
  }
}
