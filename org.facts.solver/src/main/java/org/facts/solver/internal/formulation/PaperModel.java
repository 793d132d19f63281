package org.facts.solver.internal.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.facts.solver.internal.lp.LinearModel;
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
  private final LinearModel model;

  private PaperModel(Grid grid, Limits limits) {
    this.grid = grid;
    this.limits = limits;
    circuit = new Circuit(grid);
    model = circuit.model();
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
    PaperModel paper = new PaperModel(grid, limits);
    Map<Integer, Integer> binaries = new HashMap<>();
    for (int line : lines) {
      binaries.put(line, paper.addLine(line, bigM));
    }
    paper.circuit.addBalance();
    paper.circuit.addLoops(Circuit.Loops.ANGLES);
    return new DirectionMip(paper.circuit, binaries);
  }

  private int addLine(int line, double bigM) {
    int binary = model.addBinary("D", line);
    int flow = circuit.addRay("F", line, 0, 1, -grid.capacity(line), grid.capacity(line));
    int forward = addDirection(line, 1, binary, bigM);
    int backward = addDirection(line, -1, binary, bigM);
    model.addRow("net", line, 0, Terms.of(1, flow).plus(-1, forward).plus(1, backward), 0);
    return binary;
  }

  /** Adds (3) and (6), or (4) and (7), and returns the column of F⁺ or F⁻. */
  private int addDirection(int line, int way, int binary, double bigM) {
    String suffix = way > 0 ? "P" : "N";
    String rows = suffix.toLowerCase(Locale.ROOT);
    Reactance x = grid.reactance(line);
    int drop =
        circuit.addRay(
            "W" + suffix, line, POSITIVE_INFINITY, way, 0, x.high() == 0 ? 0 : POSITIVE_INFINITY);
    int flow = model.addColumn("F" + suffix, line, 0, POSITIVE_INFINITY);
    addSwitch("m" + rows, line, drop, way, binary, bigM);
    if (x.high() > 0) {
      model.addRow(
          "s" + rows, line, 0, Terms.of(1, flow).plus(-1 / x.high(), drop), POSITIVE_INFINITY);
    }
    if (x.low() > 0) {
      model.addRow(
          "t" + rows, line, NEGATIVE_INFINITY, Terms.of(1, flow).plus(-1 / x.low(), drop), 0);
    } else {
      addSwitch("t" + rows, line, flow, way, binary, limits.flow(line));
    }
    return flow;
  }

  private void addSwitch(String family, int line, int column, int way, int binary, double limit) {
    model.addRow(
        family,
        line,
        NEGATIVE_INFINITY,
        Terms.of(1, column).plus(-way * limit, binary),
        way > 0 ? 0 : limit);
  }
}
