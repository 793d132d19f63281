package org.facts.solver.internal.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.facts.internal.graph.CycleBasis;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.internal.formulation.Direction;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Units;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.planning.Measure;

/**
 * The grid of one scenario, and what a selection of lines does to it. Where links can be opened
 * too, they are numbered after the lines. Immutable.
 */
final class ScenarioGrid {
  private final Network network;
  private final Problem problem;
  private final Measure measure;
  private final BitSet candidates;
  private final Function<BitSet, Network> change;
  private final Grid grid;

  private ScenarioGrid(
      Grid unchanged,
      Problem problem,
      Measure measure,
      BitSet candidates,
      Function<BitSet, Network> change) {
    network = unchanged.network();
    this.problem = problem;
    this.measure = measure;
    this.candidates = candidates;
    this.change = change;
    grid =
        measure == Measure.PLACE
            ? Grid.of(change.apply(candidates), unchanged.units(), unchanged.cycles())
                .posedAs(problem)
            : unchanged.posedAs(problem);
  }

  /** Chosen lines get a device of this range. It gains nothing where the power law is no limit. */
  static ScenarioGrid placing(Network network, List<Integer> offered, double range, Units units) {
    Grid grid = Grid.of(network, units, new CycleBasis(network));
    UnaryOperator<Line> equip =
        line ->
            line.susceptance().isDevice()
                ? line
                : line.withSusceptance(line.susceptance().widened(range));
    BitSet candidates = new BitSet();
    for (int line : offered) {
      Line before = network.lines().get(line);
      candidates.set(line, grid.lawMatters(line) && !equip.apply(before).equals(before));
    }
    return new ScenarioGrid(
        grid, Problem.MFF, Measure.PLACE, candidates, chosen -> changed(network, chosen, equip));
  }

  /** Chosen lines are opened. That only loses unless it lifts a power law or an angle limit. */
  static ScenarioGrid switching(Network network, Problem problem, List<Integer> offered) {
    Grid grid = Grid.of(network);
    Grid posed = grid.posedAs(problem);
    BitSet candidates = new BitSet();
    offered.stream().filter(posed::lawMatters).forEach(candidates::set);
    return opening(grid, problem, candidates);
  }

  /** Chosen lines and links are opened, whether that can gain or not. */
  static ScenarioGrid opening(Grid grid, Problem problem, BitSet candidates) {
    return new ScenarioGrid(
        grid, problem, Measure.OPEN, candidates, chosen -> opened(grid.network(), chosen));
  }

  /** Only the devices of chosen lines leave their rest. */
  static ScenarioGrid moving(Network network) {
    Grid grid = Grid.of(network);
    Grid posed = grid.posedAs(Problem.MFF);
    BitSet candidates = posed.devicesWhere(line -> true);
    Arrays.stream(posed.shifters()).forEach(candidates::set);
    return new ScenarioGrid(
        grid,
        Problem.MFF,
        Measure.MOVE,
        candidates,
        chosen -> network.withDevicesAtRest(line -> !chosen.get(line)));
  }

  private static Network changed(Network network, BitSet chosen, UnaryOperator<Line> change) {
    List<Line> lines = new ArrayList<>(network.lines());
    chosen.get(0, lines.size()).stream()
        .forEach(line -> lines.set(line, change.apply(lines.get(line))));
    return network.withLines(lines);
  }

  private static Network opened(Network network, BitSet chosen) {
    Network opened = changed(network, chosen, Line::opened);
    List<Link> links = new ArrayList<>(network.links());
    int first = network.lines().size();
    chosen.get(first, first + links.size()).stream()
        .forEach(link -> links.set(link, links.get(link).opened()));
    return links.isEmpty() ? opened : opened.withLinks(links);
  }

  Measure measure() {
    return measure;
  }

  Problem problem() {
    return problem;
  }

  /** The grid with every device that a selection can have, and with no line opened. */
  Grid grid() {
    return grid;
  }

  /** Whether a line can be chosen here. */
  boolean isCandidate(int line) {
    return candidates.get(line);
  }

  /** Whether a line can be opened. */
  boolean isSwitchable(int line) {
    return measure == Measure.OPEN && candidates.get(line);
  }

  /** Whether a line keeps its susceptance at rest unless it is chosen. */
  boolean restsUnlessChosen(int line) {
    return measure != Measure.OPEN && candidates.get(line) && grid.reactance(line).isDevice();
  }

  /** The change of a line's shift that only choosing it allows; 0 for any other shifter. */
  Interval shiftIfChosen(int line) {
    return measure == Measure.MOVE ? grid.shifterRange(line) : Interval.ZERO;
  }

  /** Whether a line has a range of susceptances in service once these lines are chosen. */
  boolean isDevice(int line, BitSet chosen) {
    return grid.reactance(line).isDevice()
        && (!candidates.get(line) || chosen.get(line) != (measure == Measure.OPEN));
  }

  /** Whether these lines leave a direction to choose. Otherwise one LP is the whole problem. */
  boolean hasDirections(BitSet chosen) {
    return Arrays.stream(grid.devices()).anyMatch(line -> isDevice(line, chosen));
  }

  /** The network with these lines equipped or opened, or with all others at rest. */
  Network changed(BitSet chosen) {
    return change.apply(chosen);
  }

  /** The lines that an answer has opened or moved, and its directions. */
  Selection selectionOf(Solution answer) {
    BitSet lines = new BitSet();
    for (int line = 0; line < grid.lines(); line++) {
      boolean opened = answer.network().lines().get(line).open() && !grid.isOpen(line);
      lines.set(line, measure == Measure.MOVE ? answer.isMoved(line) : opened);
    }
    return new Selection(lines, List.of(Direction.backwardIn(answer)));
  }

  /** The network of an answer. Moves change only settings, so for them it is the given network. */
  Network answered(BitSet chosen) {
    return measure == Measure.MOVE ? network : changed(chosen);
  }
}
