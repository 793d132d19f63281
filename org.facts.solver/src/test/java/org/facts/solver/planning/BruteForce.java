package org.facts.solver.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.solver.Exactly.assertSame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.facts.solver.Enumeration;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.answer.Verifier;

/** The mean value of every choice of lines, each by {@link Enumeration}. */
final class BruteForce {
  private final List<Network> scenarios;
  private final BiFunction<Network, List<Integer>, Network> change;
  private final Map<List<Integer>, Double> values = new HashMap<>();

  private BruteForce(
      List<Network> scenarios,
      List<Integer> candidates,
      int most,
      BiFunction<Network, List<Integer>, Network> change,
      ToDoubleFunction<Network> value) {
    this.scenarios = scenarios;
    this.change = change;
    for (int mask = 0; mask < 1 << candidates.size(); mask++) {
      int bits = mask;
      if (Integer.bitCount(bits) <= most) {
        List<Integer> lines =
            IntStream.range(0, candidates.size())
                .filter(i -> (bits >> i & 1) == 1)
                .mapToObj(candidates::get)
                .toList();
        double sum = 0;
        for (Network network : scenarios) {
          sum += value.applyAsDouble(change.apply(network, lines));
        }
        values.put(lines, Double.isNaN(sum) ? NEGATIVE_INFINITY : sum / scenarios.size());
      }
    }
  }

  static BruteForce of(Placement placement) {
    return new BruteForce(
        placement.scenarios(),
        placement.candidates(),
        placement.devices(),
        each(
            line ->
                line.susceptance().isDevice()
                    ? line
                    : line.withSusceptance(line.susceptance().widened(placement.range()))),
        Enumeration::mff);
  }

  static BruteForce of(Switching switching, ToDoubleFunction<Network> value) {
    return new BruteForce(
        List.of(switching.network()),
        switching.switchable(),
        switching.openings(),
        each(Line::opened),
        value);
  }

  static BruteForce ofMoves(Network network, int most) {
    return new BruteForce(
        List.of(network),
        IntStream.range(0, network.lines().size()).filter(network::hasDevice).boxed().toList(),
        most,
        (whole, moved) -> whole.withDevicesAtRest(line -> !moved.contains(line)),
        Enumeration::mff);
  }

  private static BiFunction<Network, List<Integer>, Network> each(UnaryOperator<Line> change) {
    return (network, chosen) -> {
      List<Line> lines = new ArrayList<>(network.lines());
      chosen.forEach(line -> lines.set(line, change.apply(lines.get(line))));
      return network.withLines(lines);
    };
  }

  /** The best value with at most so many lines. */
  double best(int count) {
    return values.entrySet().stream()
        .filter(entry -> entry.getKey().size() <= count)
        .mapToDouble(Map.Entry::getValue)
        .max()
        .orElseThrow();
  }

  /** Asserts that every step is optimal, that no line is idle, and that the solutions hold. */
  void check(Plan plan, String what) {
    check(plan.best(), what);
    plan.steps().forEach(step -> check(step, what + ", step " + step.count()));
    List<Integer> lines = plan.best().lines();
    assertThat(plan.steps()).as(what).hasSize(lines.size() + 1);
    if (!lines.isEmpty()) {
      assertThat(best(lines.size() - 1) + 1e-9).as(what).isLessThan(values.get(lines));
    }
    for (int i = 0; i < scenarios.size(); i++) {
      Solution solution = plan.solutions().get(i);
      Network changed = change.apply(scenarios.get(i), lines);
      assertThat(solution.network())
          .as(what)
          .isEqualTo(plan.measure() == Measure.MOVE ? scenarios.get(i) : changed);
      if (solution.status().hasAnswer()) {
        OperatingPoint point = OperatingPoint.of(solution);
        assertThat(Verifier.objection(changed, solution.problem(), point)).isEmpty();
      }
    }
    if (plan.best().status().hasAnswer() || scenarios.size() == 1) {
      assertSame(
          plan.solutions().stream().mapToDouble(Enumeration::value).sum() / scenarios.size(),
          best(lines.size()),
          what);
    }
  }

  private void check(Step step, String what) {
    double best = best(step.count());
    assertThat(step.status()).as(what).isNotIn(Status.FEASIBLE, Status.UNKNOWN);
    assertSame(step.value().orElse(NEGATIVE_INFINITY), best, what);
    assertSame(step.bound().orElse(NEGATIVE_INFINITY), best, what + ": bound");
    assertSame(values.get(step.lines()), best, what + ": its lines");
    assertThat(step.lines()).as(what).hasSizeLessThanOrEqualTo(step.count());
  }
}
