package org.facts.solver.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.solver.Bottleneck;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.internal.answer.Explanation;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.PricedLimit;
import org.facts.solver.internal.interior.OptimalDuals;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Price;
import org.facts.solver.internal.lp.Tolerances;

/**
 * What each binding limit of an optimal MVF or MPF is worth.
 *
 * <p>A dual can overstate that: two congested lines in series share one price, though widening
 * either alone gains nothing. The worth of a limit is its least price among all optimal duals.
 * Limits that the deadline cuts off keep the price that the LP gave them.
 */
final class Bottlenecks {
  private final DirectedModel model;
  private final Grid grid;
  private final LpResult optimum;

  Bottlenecks(DirectedModel model, LpResult optimum) {
    this.model = model;
    this.optimum = optimum;
    grid = model.circuit().grid();
  }

  /** Ranks the limits at an optimal solution of the model, which need not be the LP's own. */
  Explanation at(Flows flows, Search search) {
    List<PricedLimit<Bottleneck>> ofLines = new ArrayList<>();
    IntStream.range(0, grid.lines()).mapToObj(this::capacity).forEach(ofLines::add);
    IntStream.of(grid.devices()).forEach(line -> range(line, flows).ifPresent(ofLines::add));
    List<PricedLimit<EquipmentBottleneck>> ofParts = model.circuit().price(optimum);
    Map<PricedLimit<?>, Double> gains =
        leastGains(Stream.concat(ofLines.stream(), ofParts.stream()), search);
    return new Explanation(
        worthwhile(ofLines, gains)
            .sorted(
                Comparator.comparing((Bottleneck each) -> each.limit() != Bottleneck.Limit.CAPACITY)
                    .thenComparing(Bottleneck::worth, Comparator.reverseOrder()))
            .toList(),
        worthwhile(ofParts, gains)
            .sorted(
                Comparator.comparingInt(Bottlenecks::kind)
                    .thenComparing(EquipmentBottleneck::worth, Comparator.reverseOrder()))
            .toList(),
        List.of());
  }

  private static int kind(EquipmentBottleneck bottleneck) {
    return switch (bottleneck.limit()) {
      case MIN_LINK_FLOW, MAX_LINK_FLOW -> 0;
      case MIN_SHIFT, MAX_SHIFT -> 1;
      case MIN_ANGLE, MAX_ANGLE -> 2;
    };
  }

  private static <T> Stream<T> worthwhile(
      List<PricedLimit<T>> limits, Map<PricedLimit<?>, Double> gains) {
    return limits.stream()
        .filter(limit -> gains.getOrDefault(limit, 0.0) > Tolerances.SIGNIFICANT)
        .map(limit -> limit.bottleneck().apply(gains.getOrDefault(limit, 0.0)));
  }

  /** What the limits that have a price really gain. The dearest are looked at first. */
  private Map<PricedLimit<?>, Double> leastGains(Stream<PricedLimit<?>> limits, Search search) {
    List<PricedLimit<?>> priced =
        limits
            .filter(limit -> gain(limit) > Tolerances.SIGNIFICANT)
            .sorted(Comparator.comparingDouble(limit -> -gain(limit)))
            .toList();
    double[] prices = leastPrices(priced.stream().map(PricedLimit::price).toList(), search);
    Map<PricedLimit<?>, Double> gains = new HashMap<>();
    for (int i = 0; i < prices.length; i++) {
      gains.put(priced.get(i), prices[i] * priced.get(i).amount());
    }
    return gains;
  }

  private double[] leastPrices(List<Price> prices, Search search) {
    if (prices.isEmpty() || search.deadline().passed()) {
      return prices.stream().mapToDouble(price -> Math.abs(price.at(optimum))).toArray();
    }
    return new OptimalDuals(model.circuit().model(), optimum)
        .least(prices, block -> Engines.open(search.simplex(), block), search.deadline());
  }

  private double gain(PricedLimit<?> limit) {
    return Math.abs(limit.price().at(optimum)) * limit.amount();
  }

  private PricedLimit<Bottleneck> capacity(int line) {
    return new PricedLimit<>(
        model.capacityPrice(line),
        1,
        gain -> new Bottleneck(line, Bottleneck.Limit.CAPACITY, gain * grid.units().priority()));
  }

  /** From Δ = F / b, moving the end b of a range by db adds a drop of |Δ / b| db. */
  private Optional<PricedLimit<Bottleneck>> range(int line, Flows flows) {
    Price price = model.circuit().dropPrice(line);
    boolean weaker = price.at(optimum) * flows.drop(line) > 0;
    boolean lower = weaker == grid.reactance(line).sign() > 0;
    double end = lower ? grid.susceptance(line).min() : grid.susceptance(line).max();
    if (end == 0 || Double.isInfinite(end) || model.isHeldAtRest(line)) {
      return Optional.empty();
    }
    Bottleneck.Limit limit =
        lower ? Bottleneck.Limit.MIN_SUSCEPTANCE : Bottleneck.Limit.MAX_SUSCEPTANCE;
    double unit = grid.units().value() / Math.abs(end);
    return Optional.of(
        new PricedLimit<>(
            price, Math.abs(flows.drop(line)), gain -> new Bottleneck(line, limit, gain * unit)));
  }
}
