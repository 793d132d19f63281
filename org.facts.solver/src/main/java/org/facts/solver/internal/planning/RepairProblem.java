package org.facts.solver.internal.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.planning.Damage;

/**
 * Repairs as a kind of switching: each step is the repaired network, with the lines that are still
 * lost opened. A lost link counts as a line here, and is numbered after them.
 */
final class RepairProblem {
  private final Network repaired;
  private final List<String> names;
  private final BitSet lost = new BitSet();
  private final PlanProblem atRest;
  private final PlanProblem withDevices;

  RepairProblem(Damage damage, SolveOptions options) {
    Network damaged = damage.network();
    Set<String> wanted = Set.copyOf(damage.lost());
    repaired =
        damaged
            .withLines(
                damaged.lines().stream()
                    .map(line -> wanted.contains(line.name()) ? line.closed() : line)
                    .toList())
            .withLinks(
                damaged.links().stream()
                    .map(link -> wanted.contains(link.name()) ? link.closed() : link)
                    .toList());
    names =
        Stream.concat(
                damaged.lines().stream().map(Line::name), damaged.links().stream().map(Link::name))
            .toList();
    IntStream.range(0, names.size()).filter(i -> wanted.contains(names.get(i))).forEach(lost::set);
    Grid grid = Grid.of(repaired);
    atRest = posed(grid, Problem.MPF, options);
    withDevices = posed(grid, Problem.MFF, options);
  }

  private PlanProblem posed(Grid grid, Problem problem, SolveOptions options) {
    return new PlanProblem(List.of(ScenarioGrid.opening(grid, problem, lost)), steps(), options);
  }

  /** The switching problem in MPF. */
  PlanProblem atRest() {
    return atRest;
  }

  /** The switching problem in MFF. */
  PlanProblem withDevices() {
    return withDevices;
  }

  SolveOptions options() {
    return atRest.options();
  }

  /** The weighted MW in one model unit. */
  double unit() {
    return atRest.unit();
  }

  /** The lines to repair. Callers must not change the set. */
  BitSet lost() {
    return lost;
  }

  int steps() {
    return lost.cardinality();
  }

  String name(int line) {
    return names.get(line);
  }

  /** Whether MFF can differ from MPF at some step. */
  boolean hasDevices() {
    return IntStream.range(0, repaired.lines().size()).anyMatch(repaired::hasDevice);
  }

  /** Whether MFF is more than one LP while these lines are still lost. */
  boolean hasDirections(BitSet stillLost) {
    return withDevices.scenarios().get(0).hasDirections(stillLost);
  }

  /** The network while these lines are still lost. */
  Network network(BitSet stillLost) {
    return withDevices.scenarios().get(0).changed(stillLost);
  }

  /** The order that stands until a better one is found. */
  List<Integer> largestFirst() {
    return lost.stream().boxed().sorted(Comparator.comparing(this::capacity).reversed()).toList();
  }

  private double capacity(int line) {
    if (line < repaired.lines().size()) {
      return repaired.lines().get(line).capacity();
    }
    Link link = repaired.links().get(line - repaired.lines().size());
    return Math.max(-link.min(), link.max());
  }

  /** The lines that are still lost at each step of an order, from step 0 on. */
  List<BitSet> along(List<Integer> order) {
    List<BitSet> steps = new ArrayList<>(List.of(lost));
    order.forEach(line -> steps.add(without(steps.get(steps.size() - 1), line)));
    return steps;
  }

  /** A copy of a set without one line. */
  static BitSet without(BitSet lines, int line) {
    BitSet fewer = (BitSet) lines.clone();
    fewer.clear(line);
    return fewer;
  }
}
