package org.facts.solver.internal.security;

import java.util.Map;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Constraint;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.security.Rating.Quantity;

/**
 * Writes a flow or an angle difference after the outage of line k in terms of the intact state.
 * With the {@link DistributionFactors} R, the outage factor L = −R[l,k] / R[k,k], and δ the changes
 * of the devices' offsets, line l then carries
 *
 * <pre>F[l] + L F[k] + Σ (R[l,j] + L R[k,j]) δ[j]</pre>
 *
 * A device with a column δ is exact. A <em>loose</em> one may take any offset within its reach, for
 * each row anew, which makes the row a relaxation. Any other keeps its offset.
 */
final class OutageRows {
  /** A smaller factor is rounding, and engines drop it. */
  private static final double NEGLIGIBLE = 1e-12;

  /** A loose device that can change a row by less than this gets no terms in it. */
  private static final double SMALL_EFFECT = 1e-3;

  private final SecureGrid secure;
  private final Grid grid;
  private final DistributionFactors factors;
  private final IntactLines intact;
  private final int outage;
  private final Map<Integer, Integer> offsetColumns;
  private final int[] loose;

  /** R[k,k], which is 0 for a bridge. */
  private final double ownResponse;

  /** Takes the column δ of each device that has one, and the devices that are otherwise loose. */
  OutageRows(OutageModel.Setup setup, int outage, Map<Integer, Integer> offsetColumns) {
    secure = setup.secure();
    grid = secure.grid();
    factors = setup.factors();
    intact = setup.intact();
    loose = setup.loose();
    this.outage = outage;
    this.offsetColumns = offsetColumns;
    ownResponse = factors.ownResponse(outage);
  }

  /** The constraint that a rating holds. */
  Constraint keep(Rating rating) {
    double unit = rating.quantity().unit(grid);
    Interval bounds = new Interval(rating.lower() / unit, rating.upper() / unit);
    return within(rating.line(), rating.quantity(), new Terms(), bounds);
  }

  /** The constraint that a line's flow is this sum. */
  Constraint carry(int line, Terms flow) {
    return within(line, Quantity.FLOW, new Terms().plus(-1, flow), Interval.ZERO);
  }

  private Constraint within(int line, Quantity quantity, Terms sum, Interval bounds) {
    sum.plus(1, quantity == Quantity.FLOW ? intact.flow(line) : intact.angle(line));
    double perFlow = quantity == Quantity.FLOW ? 1 : factors.reactance(line);
    sum.plus(significant(perFlow * outageFactor(line)), intact.flow(outage));
    if (offsetColumns.isEmpty() && loose.length == 0) {
      return new Constraint(bounds.lower(), sum, bounds.upper());
    }
    Effects effects = effects(line, quantity);
    offsetColumns.forEach((device, column) -> sum.plus(effects.of(device), column));
    double below = 0;
    double above = 0;
    for (int device : loose) {
      double effect = effects.of(device);
      if (effect == 0 || offsetColumns.containsKey(device)) {
        continue;
      }
      double reference = factors.reactance(device);
      Interval after = secure.offsets(device, reference, secure.flowLimit(device));
      Interval before = secure.offsets(device, reference, grid.capacity(device));
      if (Math.abs(effect) * (before.upper() - before.lower()) > SMALL_EFFECT) {
        sum.plus(-effect, intact.offset(device, reference));
        before = Interval.ZERO;
      }
      double least = effect * (after.lower() - before.upper());
      double most = effect * (after.upper() - before.lower());
      below += Math.min(least, most);
      above += Math.max(least, most);
    }
    return new Constraint(bounds.lower() - above, sum, bounds.upper() - below);
  }

  /** The change of a flow or an angle difference per unit of each device's δ. */
  interface Effects {
    double of(int device);
  }

  Effects effects(int line, Quantity quantity) {
    double[] ofLine = factors.response(line);
    double[] ofOutage = factors.response(outage);
    double outageFactor = outageFactor(line);
    double reactance = factors.reactance(line);
    return device -> {
      double flow = sum(ofLine[device], outageFactor * ofOutage[device]);
      return device == outage
          ? 0
          : quantity == Quantity.FLOW ? flow : sum(reactance * flow, device == line ? 1 : 0);
    };
  }

  private double outageFactor(int line) {
    return ownResponse == 0 ? 0 : -factors.response(line)[outage] / ownResponse;
  }

  /** A sum that is 0 where its terms cancel but for rounding. */
  private static double sum(double one, double other) {
    return Math.abs(one + other) <= NEGLIGIBLE * Math.abs(one) ? 0 : significant(one + other);
  }

  private static double significant(double factor) {
    return Math.abs(factor) > NEGLIGIBLE ? factor : 0;
  }
}
