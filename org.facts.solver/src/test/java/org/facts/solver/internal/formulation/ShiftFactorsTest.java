package org.facts.solver.internal.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.facts.solver.Engine;
import org.facts.solver.Enumeration;
import org.facts.solver.Exactly;
import org.facts.solver.Network;
import org.facts.solver.RandomNetworks;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.lp.Terms;
import org.junit.jupiter.api.Test;

class ShiftFactorsTest {
  @Test
  void theOptimumOfEnumerationLiesWithinTheLimits() {
    for (int seed = 0; seed < 120; seed++) {
      Network plain = uncapped(RandomNetworks.awkward(5000 + seed), seed);
      Network network = seed % 3 == 0 ? RandomNetworks.equipped(plain, seed) : plain;
      Grid grid = Grid.of(network).withBridgesFixed();
      TightModel tight = TightModel.of(grid, tightened(grid));
      Exactly.assertSame(
          largest(tight, tight.circuit().value()) * grid.units().value(),
          Enumeration.mff(network),
          "seed " + seed);
    }
  }

  @Test
  void noChoiceOfDirectionsCarriesMoreThanALimitThatHasShrunk() {
    int shrunk = 0;
    for (int seed = 0; seed < 25; seed++) {
      Network plain = uncapped(RandomNetworks.mesh(seed, 14, 4), seed);
      Network network = seed % 3 == 0 ? RandomNetworks.equipped(plain, seed) : plain;
      Grid grid = Grid.of(network).withBridgesFixed();
      Limits wide = new Limits(grid, grid.devices());
      Limits narrow = tightened(grid);
      TightModel tight = TightModel.of(grid, wide);
      for (int line : ShiftFactors.devicesWithoutCapacity(grid)) {
        for (Direction direction : Direction.values()) {
          Terms flow = new Terms().plus(direction.sign(), tight.circuit().line(line).flow());
          Exactly.assertAtMost(largest(tight, flow), narrow.flow(line, direction), "seed " + seed);
          shrunk += narrow.flow(line, direction) < 0.9 * wide.flow(line, direction) ? 1 : 0;
        }
      }
    }
    assertThat(shrunk).isGreaterThan(30);
  }

  private static Network uncapped(Network network, int seed) {
    Random random = new Random(seed);
    return network.withLines(
        network.lines().stream()
            .map(line -> random.nextInt(3) > 0 ? line.withCapacity(POSITIVE_INFINITY) : line)
            .toList());
  }

  private static Limits tightened(Grid grid) {
    Limits limits = new Limits(grid, grid.devices());
    for (int pass = 0; pass < 2; pass++) {
      ShiftFactors factors = new ShiftFactors(grid, limits);
      limits =
          factors.tightened(
              IntStream.of(ShiftFactors.devicesWithoutCapacity(grid))
                  .mapToObj(factors::rangeOf)
                  .toList());
    }
    return limits;
  }

  /** The most that a sum reaches, over every choice of directions. */
  private static double largest(TightModel tight, Terms sum) {
    int[] devices = tight.circuit().grid().devices();
    LinearModel model = tight.circuit().model();
    model.maximise(sum);
    double largest = NEGATIVE_INFINITY;
    try (Session session = Engines.open(Engine.HIGHS, model)) {
      for (int signs = 0; signs < 1 << devices.length; signs++) {
        BitSet forward = new BitSet();
        BitSet backward = new BitSet();
        for (int i = 0; i < devices.length; i++) {
          ((signs >> i & 1) == 1 ? forward : backward).set(devices[i]);
        }
        tight.restrict(forward, backward);
        largest = Math.max(largest, session.solve(Session.Algorithm.DUAL, Deadline.in(60)).bound());
      }
    }
    return largest;
  }
}
