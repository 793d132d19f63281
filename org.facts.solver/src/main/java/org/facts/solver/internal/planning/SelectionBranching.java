package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.formulation.Reactance;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.planning.SelectionModel.Decisions;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound on the candidates and then on the directions. A branch shuts columns,
 * so it needs no big M, and every bound comes from checked duals.
 */
final class SelectionBranching {

  /** The scenario of a split that decides a candidate for all scenarios. */
  private static final int ALL = -1;

  /** The search gives up at this many open nodes, to bound its memory. */
  private static final int MOST_NODES = 1_000_000;

  private final PlanProblem problem;
  private final Evaluator evaluator;
  private final Incumbents incumbents;
  private final int count;
  private final BitSet candidates;
  private final SelectionModel model;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(Node::depth).reversed());

  /** The largest bound of a node that was pruned or is a leaf. */
  private double closedBound = NEGATIVE_INFINITY;

  /** Whether a line is chosen, or else whether it runs backward in a scenario. */
  private record Split(int scenario, int line) {}

  private record Node(@Nullable Node parent, Split split, boolean yes, int depth, double bound) {}

  SelectionBranching(PlanProblem problem, Evaluator evaluator, Incumbents incumbents, int count) {
    this.problem = problem;
    this.evaluator = evaluator;
    this.incumbents = incumbents;
    this.count = count;
    candidates = problem.candidates();
    model = SelectionModel.relaxed(problem, count);
  }

  void run(Deadline deadline) {
    open.add(new Node(null, new Split(ALL, -1), false, 0, POSITIVE_INFINITY));
    try (Session session = problem.open(model.model())) {
      while (!open.isEmpty()
          && open.size() < MOST_NODES
          && !deadline.passed()
          && !incumbents.isSettled(count)) {
        expand(open.remove(), session, deadline);
        incumbents.prove(
            count, open.isEmpty() ? closedBound : Math.max(closedBound, open.element().bound()));
      }
    }
  }

  private void expand(Node node, Session session, Deadline deadline) {
    Decisions decisions = decisions(node);
    model.restrict(decisions);
    LpResult result = session.solve(Session.Algorithm.DUAL, deadline);
    double bound = Math.min(node.bound(), result.bound());
    List<Split> splits = undecided(decisions);
    Optional<Split> split = Optional.empty();
    if (bound > incumbents.cutoff(count) && result.outcome() != Outcome.STOPPED) {
      List<Flows> flows =
          IntStream.range(0, result.isOptimal() ? problem.scenarios().size() : 0)
              .mapToObj(scenario -> model.flows(scenario, result.values()))
              .toList();
      split = result.isOptimal() ? mostViolated(splits, flows, result) : Optional.empty();
      if (split.isEmpty() && (result.isOptimal() || splits.isEmpty())) {
        incumbents.offer(evaluator.flipSigns(selection(decisions, flows), deadline));
      }
      if (split.isEmpty() && bound > incumbents.cutoff(count)) {
        split = splits.stream().findFirst();
      }
    }
    if (split.isEmpty()) {
      closedBound = Math.max(closedBound, bound);
    } else {
      open.add(new Node(node, split.get(), true, node.depth() + 1, bound));
      open.add(new Node(node, split.get(), false, node.depth() + 1, bound));
    }
  }

  private Decisions decisions(Node node) {
    Decisions made = new Decisions(new BitSet(), new BitSet(), emptySets(), emptySets());
    for (Node at = node; at != null && at.depth() > 0; at = at.parent()) {
      Split split = at.split();
      if (split.scenario() == ALL) {
        (at.yes() ? made.chosen() : made.refused()).set(split.line());
      } else {
        (at.yes() ? made.backward() : made.forward()).get(split.scenario()).set(split.line());
      }
    }
    if (made.chosen().cardinality() == count) {
      made.refused().or(candidates);
      made.refused().andNot(made.chosen());
    }
    return made;
  }

  private List<BitSet> emptySets() {
    return Stream.generate(BitSet::new).limit(problem.scenarios().size()).toList();
  }

  /** The candidates, then the devices that are in service if no further line is chosen. */
  private List<Split> undecided(Decisions made) {
    List<Split> splits = new ArrayList<>();
    candidates.stream()
        .filter(line -> !made.chosen().get(line) && !made.refused().get(line))
        .forEach(line -> splits.add(new Split(ALL, line)));
    for (int index = 0; index < problem.scenarios().size(); index++) {
      ScenarioGrid scenario = problem.scenarios().get(index);
      for (int line : scenario.grid().devices()) {
        if (scenario.isDevice(line, made.chosen())
            && !made.forward().get(index).get(line)
            && !made.backward().get(index).get(line)) {
          splits.add(new Split(index, line));
        }
      }
    }
    return splits;
  }

  /**
   * Of the undecided candidates that act as if selected, the one with the largest z. If there is
   * none, the device that violates its power law most.
   */
  private Optional<Split> mostViolated(List<Split> splits, List<Flows> flows, LpResult result) {
    return splits.stream()
        .filter(
            split ->
                split.scenario() == ALL
                    && unselectedViolation(split.line(), flows, result.values())
                        > Tolerances.SIGNIFICANT)
        .max(
            Comparator.<Split>comparingDouble(split -> model.share(split.line(), result.values()))
                .thenComparingDouble(
                    split -> unselectedViolation(split.line(), flows, result.values())))
        .or(
            () ->
                splits.stream()
                    .filter(
                        split ->
                            split.scenario() != ALL
                                && violation(split, flows) > Tolerances.SIGNIFICANT)
                    .max(Comparator.comparingDouble(split -> violation(split, flows))));
  }

  private static double violation(Split split, List<Flows> flows) {
    return flows.get(split.scenario()).violation(split.line());
  }

  /** How far a candidate's state is from any that it can have without being chosen. */
  private double unselectedViolation(int line, List<Flows> flows, double[] values) {
    double sum = 0;
    for (int index = 0; index < flows.size(); index++) {
      ScenarioGrid scenario = problem.scenarios().get(index);
      Flows state = flows.get(index);
      Reactance x = scenario.grid().reactance(line);
      if (scenario.restsUnlessChosen(line)) {
        sum +=
            Math.abs(
                x.rest() == POSITIVE_INFINITY
                    ? state.flow(line)
                    : state.drop(line) - x.sign() * x.rest() * state.flow(line));
      } else if (scenario.isSwitchable(line)) {
        sum += state.violation(line);
      }
      sum += model.chosenEquipmentUse(index, line, values);
    }
    return sum;
  }

  /** The decisions, completed by the directions of the flows if there are any. */
  private static Selection selection(Decisions made, List<Flows> flows) {
    for (int scenario = 0; scenario < flows.size(); scenario++) {
      BitSet backward = flows.get(scenario).backward();
      backward.andNot(made.forward().get(scenario));
      made.backward().get(scenario).or(backward);
    }
    return new Selection(made.chosen(), made.backward());
  }
}
