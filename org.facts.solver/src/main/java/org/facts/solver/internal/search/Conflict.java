package org.facts.solver.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.facts.internal.graph.Cycle;
import org.facts.internal.graph.Graph;
import org.facts.internal.graph.Topology;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;

/**
 * Why a network is infeasible: lines whose power laws and angle limits cannot hold together, even
 * if every other line carries whatever helps, as a link would.
 *
 * <p>Mostly that is an {@link ImpossibleLoop}. Otherwise the lines could take the angles that they
 * need, but the buses cannot supply the flows, and solves narrow the lines down until none of them
 * can be left out.
 */
final class Conflict {
  /** The share of the time left that the explanation may take. */
  private static final double TIME_SHARE = 0.25;

  private final Search search;
  private final Network network;
  private final Problem problem;

  /** Takes a search that has proven its problem infeasible. */
  Conflict(Search search, Problem problem) {
    this.search =
        search.until(search.deadline().atMost(TIME_SHARE * search.deadline().remaining()));
    this.problem = problem.exact();
    network = search.grid().network();
  }

  /** The lines, in the order of a walk along them; none if the time runs out. */
  List<Integer> lines() {
    return walked(
        ImpossibleLoop.in(search.grid(), search.deadline())
            .orElseGet(() -> inLoops(fewestLines())));
  }

  /**
   * Completes each line that is on no loop of these lines to a short one, if the network has any.
   * Such a line is forced to carry power, which cannot return along the others.
   */
  private List<Integer> inLoops(List<Integer> lines) {
    Set<Integer> all = new HashSet<>(lines);
    List<Cycle> cycles = search.grid().closedCycles();
    for (int line : lines) {
      if (new Topology(new Graph(network, all::contains)).isBridge(line)) {
        cycles.stream()
            .map(cycle -> IntStream.range(0, cycle.length()).mapToObj(cycle::line).toList())
            .filter(loop -> loop.contains(line))
            .min(Comparator.comparingInt(List::size))
            .ifPresent(all::addAll);
      }
    }
    return List.copyOf(all);
  }

  private List<Integer> fewestLines() {
    List<Integer> needed = new ArrayList<>();
    List<Integer> candidates = nearestFirst();
    // The needed lines and the candidates together are always infeasible. So the last line of the
    // shortest start of the candidates that will do is needed, and those after it are not.
    while (!search.deadline().passed()) {
      int length = shortestInfeasibleStart(needed, candidates);
      if (length == 0) {
        return needed;
      }
      needed.add(candidates.get(length - 1));
      candidates = candidates.subList(0, length - 1);
    }
    return List.of();
  }

  private int shortestInfeasibleStart(List<Integer> needed, List<Integer> candidates) {
    int feasible = -1;
    int infeasible = candidates.size();
    while (infeasible - feasible > 1 && !search.deadline().passed()) {
      int middle = (feasible + infeasible) / 2;
      BitSet kept = new BitSet();
      needed.forEach(kept::set);
      candidates.subList(0, middle).forEach(kept::set);
      if (isInfeasible(withLinksForAllBut(kept))) {
        infeasible = middle;
      } else {
        feasible = middle;
      }
    }
    return infeasible;
  }

  private Network withLinksForAllBut(BitSet kept) {
    List<Link> links = new ArrayList<>(network.links());
    for (int index = 0; index < network.lines().size(); index++) {
      Line line = network.lines().get(index);
      if (!kept.get(index) && !line.open()) {
        double most = line.capacity();
        links.add(new Link(line.name(), line.from(), line.to(), -most, most, false));
      }
    }
    return network
        .withLines(kept.stream().mapToObj(network.lines()::get).toList())
        .withLinks(links);
  }

  /** Any answer settles that, so the solve stops at its first. */
  private boolean isInfeasible(Network relaxed) {
    AtomicBoolean answered = new AtomicBoolean();
    SolveOptions options =
        SolveOptions.defaults()
            .withEngine(search.simplex())
            .withThreads(1)
            .withoutBottlenecks()
            .withTimeLimit(search.options().timeLimit())
            .withProgress(progress -> answered.set(progress.value().isPresent()))
            .withCancellation(() -> answered.get() || search.deadline().passed());
    return new Solve(relaxed, problem, options).supply().status() == Status.INFEASIBLE;
  }

  /**
   * The closed lines by their distance from those that cannot be idle at equal angles. Without such
   * a line, carrying nothing would be a solution.
   */
  private List<Integer> nearestFirst() {
    Graph graph = new Graph(network, line -> !network.lines().get(line).open());
    List<Integer> order = new ArrayList<>();
    IntStream.range(0, graph.lines()).filter(this::drivesPower).forEach(order::add);
    BitSet listed = new BitSet();
    order.forEach(listed::set);
    for (int head = 0; head < order.size(); head++) {
      for (int end : new int[] {graph.from(order.get(head)), graph.to(order.get(head))}) {
        for (int line : graph.linesAt(end)) {
          if (!listed.get(line)) {
            listed.set(line);
            order.add(line);
          }
        }
      }
    }
    // A link can carry the trouble to another island.
    IntStream.range(0, graph.lines())
        .filter(line -> !listed.get(line) && !network.lines().get(line).open())
        .forEach(order::add);
    return order;
  }

  private boolean drivesPower(int index) {
    Line line = network.lines().get(index);
    return !line.open()
        && (line.shift() != 0
            || network
                .angleLimit(index)
                .filter(limit -> limit.min() > 0 || limit.max() < 0)
                .isPresent());
  }

  /** Depth first from the first of the lines, so that a loop comes in its order. */
  private List<Integer> walked(List<Integer> lines) {
    BitSet left = new BitSet();
    lines.forEach(left::set);
    Graph graph = new Graph(network, left::get);
    List<Integer> order = new ArrayList<>();
    Deque<Integer> path = new ArrayDeque<>();
    while (!left.isEmpty()) {
      if (path.isEmpty()) {
        path.push(graph.from(left.nextSetBit(0)));
      }
      int bus = path.element();
      int line = IntStream.of(graph.linesAt(bus)).filter(left::get).findFirst().orElse(-1);
      if (line < 0) {
        path.pop();
      } else {
        left.clear(line);
        order.add(line);
        path.push(graph.across(line, bus));
      }
    }
    return order;
  }
}
