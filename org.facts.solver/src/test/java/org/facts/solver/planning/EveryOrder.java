package org.facts.solver.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.solver.Exactly.assertAtMost;
import static org.facts.solver.Exactly.assertSame;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.facts.solver.Enumeration;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.answer.Verifier;

/** The reference for repairs: it tries every order, with each step by {@link Enumeration}. */
final class EveryOrder {
  private final Damage damage;
  private final Map<Set<String>, Double> values = new HashMap<>();
  private final double best;

  EveryOrder(Damage damage) {
    this.damage = damage;
    best = bestAfter(List.of());
  }

  private double bestAfter(List<String> repaired) {
    return damage.lost().stream()
        .filter(name -> !repaired.contains(name))
        .map(name -> Stream.concat(repaired.stream(), Stream.of(name)).toList())
        .mapToDouble(more -> value(more) + bestAfter(more))
        .map(sum -> Double.isNaN(sum) ? NEGATIVE_INFINITY : sum)
        .max()
        .orElse(0);
  }

  private double value(List<String> repaired) {
    return values.computeIfAbsent(Set.copyOf(repaired), key -> Enumeration.mff(network(key)));
  }

  private Network network(Collection<String> repaired) {
    Network damaged = damage.network();
    return damaged
        .withLines(
            damaged.lines().stream()
                .map(line -> repaired.contains(line.name()) ? line.closed() : line)
                .toList())
        .withLinks(
            damaged.links().stream()
                .map(link -> repaired.contains(link.name()) ? link.closed() : link)
                .toList());
  }

  /** Asserts that the order is whole, that its states hold, and that no bound is too low. */
  void checkSound(Recovery recovery, String what) {
    assertThat(recovery.order()).as(what).containsExactlyInAnyOrderElementsOf(damage.lost());
    assertAtMost(best, recovery.bound(), what + ": bound");
    for (int step = 0; step <= damage.lost().size(); step++) {
      List<String> repaired = recovery.order().subList(0, step);
      Solution set = recovery.solutions().get(step);
      assertAtMost(value(repaired), set.bound().orElse(NEGATIVE_INFINITY), what + ", " + step);
      for (Solution solution : List.of(set, recovery.atRest().get(step))) {
        assertThat(solution.network()).as(what).isEqualTo(network(repaired));
        if (solution.status().hasAnswer()) {
          OperatingPoint point = OperatingPoint.of(solution);
          assertThat(Verifier.objection(solution.network(), solution.problem(), point)).isEmpty();
        }
      }
    }
  }

  /** Asserts also that the order is a best one, and that all is proven. */
  void checkOptimal(Recovery recovery, String what) {
    checkSound(recovery, what);
    assertThat(recovery.status()).as(what).isNotIn(Status.FEASIBLE, Status.UNKNOWN);
    assertSame(recovery.sum().orElse(NEGATIVE_INFINITY), best, what);
    assertSame(recovery.bound(), best, what + ": bound");
    for (int step = 0; step <= damage.lost().size(); step++) {
      Solution set = recovery.solutions().get(step);
      assertSame(Enumeration.value(set), value(recovery.order().subList(0, step)), what);
      assertSame(
          Enumeration.value(recovery.atRest().get(step)),
          Enumeration.mpf(set.network()),
          what + " at rest");
    }
  }
}
