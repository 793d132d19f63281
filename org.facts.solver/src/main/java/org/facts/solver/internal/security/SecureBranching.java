package org.facts.solver.internal.security;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.search.Incumbent;
import org.facts.solver.internal.security.Relaxation.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound on the direction of each device in each state. Its {@link Relaxation}
 * grows as it goes: by the ratings that a solution breaks, and by columns for the loose devices
 * that it leans on. All of that holds at every node.
 */
final class SecureBranching {
  /** A node with a device to branch on is screened only once in so many. */
  private static final int SCREENING_INTERVAL = 25;

  private final SecureGrid secure;
  private final SecureLp lp;
  private final Relaxation relaxation;
  private final SecureIncumbent answers;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingLong(Node::number).reversed());

  /** The largest bound of a node that was pruned or is a leaf. */
  private double closedBound = NEGATIVE_INFINITY;

  private long made;
  private long expanded;

  /** A device's direction, and those that were chosen before it. */
  private record Choice(@Nullable Choice parent, Device device, Direction direction) {}

  /** A subproblem. Among equal bounds the newest comes first, which makes the search dive. */
  private record Node(@Nullable Choice choice, double bound, long number) {
    Map<Device, Direction> directions() {
      Map<Device, Direction> directions = new HashMap<>();
      for (Choice at = choice; at != null; at = at.parent()) {
        directions.put(at.device(), at.direction());
      }
      return directions;
    }
  }

  SecureBranching(SecureGrid secure, SecureLp lp, SecureIncumbent answers, Deadline deadline) {
    this.secure = secure;
    this.lp = lp;
    this.answers = answers;
    incumbent = answers.standing();
    this.deadline = deadline.orWhen(incumbent::isSettled);
    relaxation = new Relaxation(secure, lp);
  }

  /** Searches until it would branch for more than that many times. */
  void run(long branchings) {
    open.add(new Node(null, POSITIVE_INFINITY, 0));
    while (!open.isEmpty() && made <= 2 * branchings && !deadline.passed()) {
      expand(open.remove());
      incumbent.prove(
          Math.max(closedBound, open.isEmpty() ? NEGATIVE_INFINITY : open.element().bound()));
    }
  }

  /** Closes a node, branches on it, or tightens the relaxation and leaves the node open. */
  private void expand(Node given) {
    Map<Device, Direction> directions = given.directions();
    SecureLp.Solved solved = relaxation.solve(directions, deadline);
    LpResult result = solved.result();
    // A bound that falls by rounding alone must not make the search leave its dive.
    boolean fell =
        given.bound() == POSITIVE_INFINITY
            || result.bound() < given.bound() - Tolerances.slack(given.bound()) / 10;
    Node node = fell ? new Node(given.choice(), result.bound(), given.number()) : given;
    if (result.bound() <= incumbent.cutoff() || result.outcome() == Outcome.STOPPED) {
      closedBound = Math.max(closedBound, Math.min(node.bound(), result.bound()));
    } else if (result.isOptimal()) {
      expandOptimal(node, directions, solved);
    } else {
      expandUnsolved(node, directions, solved);
    }
  }

  private void expandOptimal(Node node, Map<Device, Direction> directions, SecureLp.Solved solved) {
    List<Violation> violations = relaxation.violations(solved.result());
    violations.removeIf(violation -> directions.containsKey(violation.device()));
    Optional<Violation> costliest =
        violations.stream()
            .filter(violation -> violation.cost() > Tolerances.slack(node.bound()))
            .max(Comparator.comparingDouble(Violation::cost));
    boolean screens = costliest.isEmpty() || expanded % SCREENING_INTERVAL == 0;
    if (screens && (lp.extend(solved, deadline) || relaxation.tightenCostly(solved.result()))) {
      open.add(node);
      return;
    }
    expanded++;
    if (costliest.isPresent()) {
      branch(node, costliest.get().device(), costliest.get().direction());
      return;
    }
    List<Integer> failed = new ArrayList<>();
    if (answers.offer(solved, failed::add, deadline) || deadline.passed()) {
      closedBound = Math.max(closedBound, node.bound());
      return;
    }
    // Where no outage failed, the intact state did.
    List<Integer> states = failed.isEmpty() ? List.of(State.INTACT) : failed;
    Optional<Violation> culprit =
        violations.stream()
            .filter(violation -> states.contains(violation.device().outage()))
            .max(Comparator.comparingDouble(Violation::amount));
    if (relaxation.tightenAll(failed)) {
      open.add(node);
    } else if (culprit.isPresent()) {
      branch(node, culprit.get().device(), culprit.get().direction());
    } else {
      giveUp(node);
    }
  }

  /** Without a solution to go by, everything is added, and then every direction is tried. */
  private void expandUnsolved(
      Node node, Map<Device, Direction> directions, SecureLp.Solved solved) {
    boolean unbounded = solved.result().outcome() == Outcome.UNBOUNDED;
    if (!lp.fitsWhole()) {
      giveUp(node);
    } else if (unbounded
        && (lp.extend(solved, deadline) || relaxation.tightenAll(secure.outages()))) {
      open.add(node);
    } else {
      Optional<Device> leastLimited =
          relaxation.directed().stream()
              .filter(device -> !directions.containsKey(device))
              .max(Comparator.comparingDouble(device -> secure.flowLimit(device.line())));
      if (leastLimited.isPresent()) {
        branch(node, leastLimited.get(), Direction.FORWARD);
      } else if (unbounded && !relaxation.isFull()) {
        incumbent.proveUnbounded();
      } else {
        giveUp(node);
      }
    }
  }

  private void giveUp(Node node) {
    closedBound = Math.max(closedBound, node.bound());
    if (!relaxation.isFull()) {
      incumbent.noteFailure();
    }
  }

  private void branch(Node node, Device device, Direction first) {
    for (Direction direction : List.of(first.pick(Direction.BACKWARD, Direction.FORWARD), first)) {
      open.add(new Node(new Choice(node.choice(), device, direction), node.bound(), ++made));
    }
  }
}
