package org.facts.tests.bench;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.facts.solver.Engine;
import org.facts.solver.Network;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;

/**
 * The references for repairs, which share no search with the planner. They solve MPF of a network
 * with buses and lines only, in which a lost line has no flow and a free drop.
 */
final class SimpleRepairs implements AutoCloseable {
  private final Grid grid;
  private final List<Integer> lost;
  private final Circuit circuit;
  private final int[] flow;
  private final int[] freeDrop;
  private final Session session;

  SimpleRepairs(Network intact, List<Integer> lost) {
    this.lost = lost;
    grid = Grid.of(intact).atRest();
    circuit = Circuit.alone(grid);
    flow = new int[grid.lines()];
    Arrays.setAll(flow, line -> circuit.line(line).addAtRest());
    freeDrop = new int[grid.lines()];
    for (int line : lost) {
      freeDrop[line] = circuit.line(line).addRay("O", POSITIVE_INFINITY, Interval.ZERO);
    }
    circuit.requireLaws(Circuit.Loops.CYCLES);
    session = Engines.open(Engine.HIGHS, circuit.model());
  }

  /** The sum of the supplies, in MW, if each step tries every lost line and repairs the best. */
  double bestSingleLine() {
    lost.forEach(this::open);
    supply();
    List<Integer> left = new ArrayList<>(lost);
    double sum = 0;
    while (!left.isEmpty()) {
      double[] supplies = new double[grid.lines()];
      Basis before = session.basis();
      for (int line : left) {
        repair(line);
        session.restore(before);
        supplies[line] = supply();
        open(line);
      }
      Integer best = Collections.max(left, Comparator.comparing(line -> supplies[line]));
      left.remove(best);
      repair(best);
      sum += supply();
    }
    return sum;
  }

  /** The same if the lines are repaired by falling capacity. */
  double largestCapacityFirst() {
    lost.forEach(this::open);
    double sum = 0;
    for (int line :
        lost.stream().sorted(Comparator.comparing(each -> -grid.capacity(each))).toList()) {
      repair(line);
      sum += supply();
    }
    return sum;
  }

  private void open(int line) {
    circuit.model().columns().bound(flow[line], Interval.ZERO);
    circuit.model().columns().bound(freeDrop[line], Interval.FREE);
  }

  private void repair(int line) {
    circuit.model().columns().bound(flow[line], circuit.line(line).boundsAtRest());
    circuit.model().columns().bound(freeDrop[line], Interval.ZERO);
  }

  private double supply() {
    LpResult result = session.solve(Session.Algorithm.DUAL, Deadline.in(600));
    if (!result.isOptimal()) {
      throw new IllegalStateException("A step of the reference ended as " + result.outcome());
    }
    return result.objective() * grid.units().value();
  }

  @Override
  public void close() {
    session.close();
  }
}
