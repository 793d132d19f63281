package org.facts.solver.internal.formulation;

import java.util.function.DoubleFunction;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.internal.lp.Price;

/**
 * A limit that an optimum may press on.
 *
 * @param <T> the kind of bottleneck that it would be
 * @param amount the change, in the price's unit, that one unit more of the limit makes
 * @param bottleneck makes that bottleneck from the gain in the objective, in the model's units
 */
public record PricedLimit<T>(Price price, double amount, DoubleFunction<T> bottleneck) {
  /**
   * One end of the range of a link, a shift or an angle.
   *
   * @param unit turns the price into the bottleneck's worth
   */
  static PricedLimit<EquipmentBottleneck> of(
      int index, EquipmentBottleneck.Limit limit, Price price, double unit) {
    return new PricedLimit<>(price, 1, gain -> new EquipmentBottleneck(index, limit, gain * unit));
  }
}
