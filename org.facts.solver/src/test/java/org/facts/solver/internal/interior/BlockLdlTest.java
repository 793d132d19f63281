package org.facts.solver.internal.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlockLdlTest {
  private static final int PAIRS = 40;

  /**
   * Each block is [0 9; 9 0], with one eigenvalue of each sign and no pivot on its diagonal. The
   * entries between blocks are too small to change a sign.
   */
  @Test
  void solvesAndCountsNegativeEigenvaluesWithZerosOnTheDiagonal() {
    Random random = new Random(1);
    int[] block = IntStream.range(0, 2 * PAIRS).map(unknown -> unknown / 2 - 1).toArray();
    int[] rows = IntStream.range(0, 4 * PAIRS).map(at -> 2 * (at % PAIRS)).toArray();
    int[] cols =
        IntStream.range(0, rows.length)
            .map(at -> at < PAIRS ? rows[at] + 1 : (rows[at] + 2 + 7 * at % 31) % block.length)
            .toArray();
    double[] expected = random.doubles(block.length).toArray();
    double[] right = new double[block.length];
    BlockLdl factors = new BlockLdl(block, rows, cols);
    for (int at = 0; at < rows.length; at++) {
      double value = at < PAIRS ? 9 : random.nextDouble(-0.5, 0.5);
      factors.add(rows[at], cols[at], value);
      right[rows[at]] += value * expected[cols[at]];
      right[cols[at]] += value * expected[rows[at]];
    }
    assertThat(factors.factorise()).isEqualTo(PAIRS);
    factors.solve(right);
    assertThat(right).containsExactly(expected, within(1e-12));
  }

  @Test
  void tellsOfASingularMatrix() {
    BlockLdl factors = new BlockLdl(new int[] {0, 1}, new int[] {0}, new int[] {1});
    factors.add(0, 0, 1);
    factors.add(0, 1, 1);
    factors.add(1, 1, 1);
    assertThat(factors.factorise()).isEqualTo(-1);
  }
}
