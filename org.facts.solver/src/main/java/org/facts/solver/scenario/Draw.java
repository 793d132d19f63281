package org.facts.solver.scenario;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The seeded choice of lines. Users' files rely on it, so it can never change: docs/studies.md
 * specifies it, and it uses no generator of the JDK.
 *
 * <p>Each line has a key that depends only on the seed, the purpose and its position, and a draw
 * takes the candidates with the smallest keys. The purposes differ so that devices and damage with
 * one seed do not fall on the same lines.
 */
enum Draw {
  REMOVAL(1),
  DEVICES(2);

  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private final int purpose;

  Draw(int purpose) {
    this.purpose = purpose;
  }

  int[] take(int count, int[] candidates, long seed) {
    long start = splitMix(seed, purpose);
    Comparator<Integer> byKey =
        (a, b) -> Long.compareUnsigned(splitMix(start, a + 1), splitMix(start, b + 1));
    return IntStream.of(candidates)
        .boxed()
        .sorted(byKey)
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Output number {@code n}, counted from 1, of SplitMix64 started at {@code state}. */
  static long splitMix(long state, int n) {
    long z = state + n * GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
