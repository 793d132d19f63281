package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.planning.Disjunctions.Kind;
import org.facts.solver.internal.planning.Disjunctions.Limited;
import org.facts.solver.internal.planning.Disjunctions.Mode;

/**
 * All selections of at most so many lines, over all scenarios, in one model. Each candidate has a
 * binary z, which the scenarios share.
 *
 * <pre>
 * Σ z ≤ count
 * a mode's flow or drop ≤ its limit × the mode's indicator
 * </pre>
 *
 * The indicator is z for the mode that selecting a line gives it, and 1 − z for the other. A binary
 * d splits a device's indicator between its two directions. The relaxation is each line's convex
 * hull, and needs no d. A limit that is too large for a coefficient stands without its indicator.
 * The model is then only a relaxation, until {@link #restrict} decides the line.
 */
final class SelectionModel {
  /** A candidate with a smaller z is not rounded up, even where the count has room. */
  private static final double LEAST_SHARE = 1e-4;

  private final PlanProblem problem;
  private final int count;
  private final boolean integral;
  private final LinearModel model = new LinearModel();
  private final BitSet candidates;
  private final int[] chosenColumn;
  private final List<State> states = new ArrayList<>();
  private final int budgetRow;
  private boolean exact = true;

  /** A scenario's circuit, and the column d of each of its devices. */
  private record State(
      Disjunctions disjunctions, EquipmentRows equipment, Map<Integer, Integer> forwardColumn) {}

  private SelectionModel(PlanProblem problem, int count, boolean integral) {
    this.problem = problem;
    this.count = count;
    this.integral = integral;
    candidates = problem.candidates();
    chosenColumn = new int[problem.scenarios().get(0).grid().lines()];

    candidates.stream().forEach(line -> chosenColumn[line] = model.addBinary("Z", line));
    Terms chosen = Terms.sumOf(candidates.stream().map(line -> chosenColumn[line]).toArray());
    budgetRow = model.require("count", 0, chosen.atMost(count));

    Terms objective = new Terms();
    for (ScenarioGrid scenario : problem.scenarios()) {
      Circuit circuit = new Circuit(scenario.grid(), model, objective);
      Disjunctions disjunctions = new Disjunctions(scenario, circuit, count);
      State state =
          new State(
              disjunctions,
              new EquipmentRows(disjunctions, line -> chosenColumn[line]),
              new HashMap<>());
      states.add(state);
      for (int line = 0; line < chosenColumn.length; line++) {
        requireOneMode(state, line);
      }
    }
    model.maximise(objective);
  }

  /** The model without direction binaries. */
  static SelectionModel relaxed(PlanProblem problem, int count) {
    return new SelectionModel(problem, count, false);
  }

  /** The model for an engine's branch and bound. */
  static SelectionModel integral(PlanProblem problem, int count) {
    return new SelectionModel(problem, count, true);
  }

  private void requireOneMode(State state, int line) {
    List<Mode> modes = state.disjunctions().of(line);
    for (Mode mode : modes) {
      Terms indicator = indicator(state.disjunctions().scenario(), line, mode.kind());
      if (mode.kind() == Kind.FORWARD) {
        requireOneDirection(state, line, indicator);
      } else if (mode.kind() != Kind.BACKWARD) {
        mode.sums().forEach(each -> requireOnlyIf(indicator, each));
      }
    }
  }

  /** Forward ≤ limit × d and backward ≤ limit × (indicator − d). Relaxed, their sum is enough. */
  private void requireOneDirection(State state, int line, Terms indicator) {
    List<Limited> forward = state.disjunctions().of(line, Kind.FORWARD).sums();
    List<Limited> backward = state.disjunctions().of(line, Kind.BACKWARD).sums();
    for (int i = 0; i < forward.size(); i++) {
      if (integral) {
        int d =
            state
                .forwardColumn()
                .computeIfAbsent(line, key -> state.disjunctions().circuit().addBinary("D", line));
        requireOnlyIf(Terms.sumOf(d), forward.get(i));
        requireOnlyIf(Terms.of(-1, d).plus(1, indicator), backward.get(i));
      } else {
        Terms both = new Terms().plus(1, forward.get(i).sum()).plus(1, backward.get(i).sum());
        requireOnlyIf(indicator, new Limited(both, forward.get(i).limit()));
      }
    }
  }

  /** Sum ≤ limit × indicator. */
  private void requireOnlyIf(Terms indicator, Limited limited) {
    boolean safe = limited.limit() <= Tolerances.LARGEST_BIG_M;
    exact &= safe;
    if (limited.limit() < POSITIVE_INFINITY) {
      Terms factor = safe ? indicator : new Terms().plus(1);
      model.require("mode", model.rows().size(), limited.sum().atMost(limited.limit(), factor));
    }
  }

  /** What is 1 where a line may be in a mode of this kind: z, 1 − z, or always 1. */
  private Terms indicator(ScenarioGrid scenario, int line, Kind kind) {
    if (!scenario.isCandidate(line)) {
      return new Terms().plus(1);
    }
    return needsChoosing(kind)
        ? Terms.sumOf(chosenColumn[line])
        : Terms.of(-1, chosenColumn[line]).plus(1);
  }

  private boolean needsChoosing(Kind kind) {
    return switch (problem.measure()) {
      case OPEN -> kind == Kind.OPEN;
      case PLACE, MOVE -> kind != Kind.FIXED;
    };
  }

  LinearModel model() {
    return model;
  }

  /** Whether the binaries alone hold each line to one mode. */
  boolean isExact() {
    return exact;
  }

  /** Lowers the number of lines that may be chosen. */
  void allowAtMost(int fewer) {
    model.rows().bound(budgetRow, NEGATIVE_INFINITY, fewer);
  }

  /** By how much the proven bound rises with each line by which the count rises. */
  double priceOfALine(LpResult result) {
    return result.dual(budgetRow);
  }

  /** Makes the count the fewest lines that must be chosen, and lifts the limit on the most. */
  void requireAtLeast(int least) {
    model.rows().bound(budgetRow, least, POSITIVE_INFINITY);
  }

  /** A candidate's z. */
  double share(int line, double[] values) {
    return values[chosenColumn[line]];
  }

  /** See {@link EquipmentRows#use}. */
  double chosenEquipmentUse(int scenario, int line, double[] values) {
    return states.get(scenario).equipment().use(line, values);
  }

  /** What the values say of a scenario. */
  Flows flows(int scenario, double[] values) {
    return states.get(scenario).disjunctions().circuit().read(values);
  }

  /** The lines with the largest z, in the directions of the values. */
  Selection rounded(double[] values) {
    BitSet lines = new BitSet();
    candidates.stream()
        .filter(line -> share(line, values) > LEAST_SHARE)
        .boxed()
        .sorted(Comparator.comparingDouble(line -> -share(line, values)))
        .limit(count)
        .forEach(lines::set);
    return new Selection(
        lines,
        IntStream.range(0, states.size())
            .mapToObj(scenario -> backward(scenario, values))
            .toList());
  }

  private BitSet backward(int scenario, double[] values) {
    BitSet backward = flows(scenario, values).backward();
    states.get(scenario).forwardColumn().forEach((line, d) -> backward.set(line, values[d] < 0.5));
    return backward;
  }

  /** The binaries of a selection. */
  Map<Integer, Boolean> binaries(Selection selection) {
    Map<Integer, Boolean> values = new HashMap<>();
    candidates.stream()
        .forEach(line -> values.put(chosenColumn[line], selection.lines().get(line)));
    for (int scenario = 0; scenario < states.size(); scenario++) {
      State state = states.get(scenario);
      BitSet backward = selection.backward().get(scenario);
      state
          .forwardColumn()
          .forEach(
              (line, d) ->
                  values.put(
                      d,
                      state.disjunctions().scenario().isDevice(line, selection.lines())
                          && !backward.get(line)));
    }
    return values;
  }

  /** Shuts the modes that some decisions rule out, and opens all others. */
  void restrict(Decisions decisions) {
    for (int line : candidates.stream().toArray()) {
      model
          .columns()
          .bound(
              chosenColumn[line],
              decisions.chosen().get(line) ? 1 : 0,
              decisions.refused().get(line) ? 0 : 1);
    }
    for (int scenario = 0; scenario < states.size(); scenario++) {
      State state = states.get(scenario);
      for (int line = 0; line < chosenColumn.length; line++) {
        for (Mode mode : state.disjunctions().of(line)) {
          BitSet against = needsChoosing(mode.kind()) ? decisions.refused() : decisions.chosen();
          boolean shut =
              (state.disjunctions().scenario().isCandidate(line) && against.get(line))
                  || (mode.kind() == Kind.FORWARD && decisions.backward().get(scenario).get(line))
                  || (mode.kind() == Kind.BACKWARD && decisions.forward().get(scenario).get(line));
          for (int column : mode.columns()) {
            model.columns().bound(column, shut ? Interval.ZERO : Interval.NON_NEGATIVE);
          }
        }
      }
    }
  }

  /** What a node of a search has settled: candidates, and for each scenario directions. */
  record Decisions(BitSet chosen, BitSet refused, List<BitSet> forward, List<BitSet> backward) {}
}
