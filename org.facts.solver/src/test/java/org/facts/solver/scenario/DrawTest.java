package org.facts.solver.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' files rely on these draws. The expected lines follow from docs/studies.md. */
class DrawTest {
  @Test
  void theGeneratorIsSplitMix64() {
    assertThat(Draw.splitMix(0, 1)).isEqualTo(0xe220a8397b1dcdafL);
    assertThat(Draw.splitMix(0, 2)).isEqualTo(0x6e789e6aa1b965f4L);
  }

  @Test
  void removalsNeverChange() {
    assertThat(removed(100, 5, 1)).containsExactly(3, 57, 73, 80, 92);
    assertThat(removed(100, 5, -7)).containsExactly(23, 63, 71, 82, 99);
    assertThat(removed(10, 3, 1)).containsExactly(3, 5, 9);
  }

  @Test
  void devicesNeverChangeAndFallOnOtherLinesThanDamage() {
    Scenario devices = Scenario.of(new Change.RandomDevices(new Amount.Percent(5), 30, 1));
    assertThat(positions(devices.apply(parallel(100)), Line::isDevice))
        .containsExactly(2, 3, 24, 91, 96);
  }

  @Test
  void moreDamageIncludesLess() {
    assertThat(removed(100, 40, 3)).hasSize(40).containsAll(removed(100, 39, 3));
  }

  @Test
  void openLinesAreNotDrawnAgain() {
    Change ten = new Change.RemoveRandom(new Amount.Count(10), 1);
    assertThat(positions(Scenario.of(ten, ten).apply(parallel(100)), Line::open)).hasSize(20);
  }

  @Test
  void everyLineIsAboutEquallyLikely() {
    int[] hits = new int[10];
    for (int seed = 0; seed < 2000; seed++) {
      removed(10, 3, seed).forEach(position -> hits[position - 1]++);
    }
    assertThat(IntStream.of(hits)).allSatisfy(count -> assertThat(count).isBetween(520, 680));
  }

  @ParameterizedTest
  @CsvSource({"30,3269,981", "0.7,500,4", "50,3,2", "10,4,0", "100,7,7", "0,7,0", "50,0,0"})
  void aShareRoundsHalfUp(double percent, int lines, int expected) {
    assertThat(new Amount.Percent(percent).of(lines)).isEqualTo(expected);
  }

  private static List<Integer> removed(int lines, int count, long seed) {
    Scenario damage = Scenario.of(new Change.RemoveRandom(new Amount.Count(count), seed));
    return positions(damage.apply(parallel(lines)), Line::open);
  }

  private static List<Integer> positions(Network network, Predicate<Line> wanted) {
    return IntStream.rangeClosed(1, network.lines().size())
        .filter(position -> wanted.test(network.lines().get(position - 1)))
        .boxed()
        .toList();
  }

  private static Network parallel(int lines) {
    NetworkBuilder builder = Network.builder().bus("a", 1, 0).bus("b", 0, 1);
    IntStream.range(0, lines).forEach(i -> builder.line("a", "b", 1, Susceptance.fixed(1)));
    return builder.build();
  }
}
