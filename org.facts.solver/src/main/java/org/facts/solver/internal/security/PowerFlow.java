package org.facts.solver.internal.security;

import org.facts.solver.Susceptance;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.lp.Tolerances;

/** The states that one dispatch leads to after outages. Any thread may ask. */
final class PowerFlow {
  private final DistributionFactors factors;
  private final Grid grid;
  private final State intact;

  PowerFlow(DistributionFactors factors, State intact) {
    this.factors = factors;
    this.intact = intact;
    grid = factors.grid();
  }

  /** A power flow whose reference is the intact state's own settings. */
  static PowerFlow holding(Grid grid, State intact) {
    Grid held = grid.with(line -> Susceptance.fixed(intact.susceptance[line]));
    return new PowerFlow(new DistributionFactors(held), intact);
  }

  DistributionFactors factors() {
    return factors;
  }

  State intact() {
    return intact;
  }

  /** The state after an outage in which no other line's offset changes. */
  State after(int outage) {
    return after(outage, new Terms());
  }

  /** The state after an outage and a change of some offsets, with the intact settings. */
  State after(int outage, Terms offsets) {
    double power = grid.units().power();
    double[] offset = new double[grid.lines()];
    for (int i = 0; i < offsets.size(); i++) {
      offset[offsets.column(i)] += offsets.coefficient(i);
    }
    double[] change =
        offsets.size() == 0 ? new double[offset.length] : factors.flowsDrivenBy(offsets);
    if (!grid.topology().isBridge(outage)) {
      double[] response = factors.flowsDrivenBy(Terms.of(1, outage));
      double opening = -(intact.flow[outage] / power + change[outage]) / response[outage];
      offset[outage] += opening;
      for (int line = 0; line < change.length; line++) {
        change[line] += opening * response[line];
      }
      change[outage] = -intact.flow[outage] / power;
    }
    double[] flow = new double[change.length];
    for (int line = 0; line < flow.length; line++) {
      double sum = intact.flow[line] + power * change[line];
      if (Math.abs(sum) > power * Tolerances.ROUNDING) {
        flow[line] = sum;
      } else {
        change[line] = -intact.flow[line] / power;
      }
    }
    double[] angle =
        factors.forest().angles(line -> factors.reactance(line) * change[line] + offset[line]);
    for (int bus = 0; bus < angle.length; bus++) {
      angle[bus] += intact.angle[bus];
    }
    return new State(outage, flow, angle, intact.susceptance, intact.shift);
  }
}
