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
import org.facts.solver.internal.planning.ChoiceModel.Decisions;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound on the candidates and then on the directions. A branch shuts columns,
 * so it needs no big M, and every bound comes from checked duals.
 */
final class Branching {
  private static final double ZERO = 1e-7;

  /** The scene of a split that decides a candidate for all scenes. */
  private static final int ALL = -1;

  /** The open nodes that memory holds with ease. */
  private static final int MOST_NODES = 1_000_000;

  private final Question question;
  private final Trials trials;
  private final Ledger ledger;
  private final int count;
  private final BitSet candidates;
  private final ChoiceModel model;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(Node::depth).reversed());

  /** The largest bound of a part that was left without being proven empty. */
  private double left = NEGATIVE_INFINITY;

  /** Whether a line is chosen, or else whether it runs backward in a scene. */
  private record Split(int scene, int line) {}

  private record Node(@Nullable Node parent, Split split, boolean yes, int depth, double bound) {}

  Branching(Question question, Trials trials, Ledger ledger, int count) {
    this.question = question;
    this.trials = trials;
    this.ledger = ledger;
    this.count = count;
    candidates = question.candidates();
    model = ChoiceModel.relaxed(question, count);
  }

  void run(Deadline deadline) {
    open.add(new Node(null, new Split(ALL, -1), false, 0, POSITIVE_INFINITY));
    try (Session session = question.open(model.model())) {
      while (!open.isEmpty()
          && open.size() < MOST_NODES
          && !deadline.passed()
          && !ledger.isSettled(count)) {
        expand(open.remove(), session, deadline);
        ledger.prove(count, open.isEmpty() ? left : Math.max(left, open.element().bound()));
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
    if (bound > ledger.cutoff(count) && result.outcome() != Outcome.STOPPED) {
      List<Flows> flows =
          IntStream.range(0, result.isOptimal() ? question.scenes().size() : 0)
              .mapToObj(scene -> model.flows(scene, result.values()))
              .toList();
      split = result.isOptimal() ? mostViolated(splits, flows, result) : Optional.empty();
      if (split.isEmpty() && (result.isOptimal() || splits.isEmpty())) {
        ledger.offer(trials.climb(choice(decisions, flows), deadline), deadline);
      }
      if (split.isEmpty() && bound > ledger.cutoff(count)) {
        split = splits.stream().findFirst();
      }
    }
    if (split.isEmpty()) {
      left = Math.max(left, bound);
    } else {
      open.add(new Node(node, split.get(), true, node.depth() + 1, bound));
      open.add(new Node(node, split.get(), false, node.depth() + 1, bound));
    }
  }

  private Decisions decisions(Node node) {
    Decisions made = new Decisions(new BitSet(), new BitSet(), emptySets(), emptySets());
    for (Node at = node; at != null && at.depth() > 0; at = at.parent()) {
      Split split = at.split();
      if (split.scene() == ALL) {
        (at.yes() ? made.chosen() : made.refused()).set(split.line());
      } else {
        (at.yes() ? made.backward() : made.forward()).get(split.scene()).set(split.line());
      }
    }
    if (made.chosen().cardinality() == count) {
      made.refused().or(candidates);
      made.refused().andNot(made.chosen());
    }
    return made;
  }

  private List<BitSet> emptySets() {
    return Stream.generate(BitSet::new).limit(question.scenes().size()).toList();
  }

  /** The candidates, then the devices that are in service if no further line is chosen. */
  private List<Split> undecided(Decisions made) {
    List<Split> splits = new ArrayList<>();
    candidates.stream()
        .filter(line -> !made.chosen().get(line) && !made.refused().get(line))
        .forEach(line -> splits.add(new Split(ALL, line)));
    for (int index = 0; index < question.scenes().size(); index++) {
      Scene scene = question.scenes().get(index);
      for (int line : scene.grid().devices()) {
        if (scene.isDevice(line, made.chosen())
            && !made.forward().get(index).get(line)
            && !made.backward().get(index).get(line)) {
          splits.add(new Split(index, line));
        }
      }
    }
    return splits;
  }

  /** Of the candidates that act as if chosen, the one most so; else the worst device. */
  private Optional<Split> mostViolated(List<Split> splits, List<Flows> flows, LpResult result) {
    return splits.stream()
        .filter(split -> split.scene() == ALL && misfit(split.line(), flows) > ZERO)
        .max(
            Comparator.<Split>comparingDouble(split -> model.share(split.line(), result.values()))
                .thenComparingDouble(split -> misfit(split.line(), flows)))
        .or(
            () ->
                splits.stream()
                    .filter(split -> split.scene() != ALL && violation(split, flows) > ZERO)
                    .max(Comparator.comparingDouble(split -> violation(split, flows))));
  }

  private static double violation(Split split, List<Flows> flows) {
    return flows.get(split.scene()).violation(split.line());
  }

  /** How far a candidate's drop is from any that it can have without being chosen. */
  private double misfit(int line, List<Flows> flows) {
    double sum = 0;
    for (int index = 0; index < flows.size(); index++) {
      Scene scene = question.scenes().get(index);
      Flows state = flows.get(index);
      Reactance x = scene.grid().reactance(line);
      if (scene.isEquippable(line)) {
        sum += Math.abs(state.drop(line) - x.sign() * x.rest() * state.flow(line));
      } else if (scene.isSwitchable(line)) {
        sum += state.violation(line);
      }
    }
    return sum;
  }

  /** The decisions, completed by the directions of the flows if there are any. */
  private static Choice choice(Decisions made, List<Flows> flows) {
    for (int scene = 0; scene < flows.size(); scene++) {
      BitSet backward = flows.get(scene).backward();
      backward.andNot(made.forward().get(scene));
      made.backward().get(scene).or(backward);
    }
    return new Choice(made.chosen(), made.backward());
  }
}
