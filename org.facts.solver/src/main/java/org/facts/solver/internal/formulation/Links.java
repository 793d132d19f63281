package org.facts.solver.internal.formulation;

import static org.facts.solver.EquipmentBottleneck.Limit.MAX_LINK_FLOW;
import static org.facts.solver.EquipmentBottleneck.Limit.MIN_LINK_FLOW;

import java.util.ArrayList;
import java.util.List;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.Link;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Price;

/**
 * DC links. Each takes T from its first bus and gives it to its second, whatever their angles.
 *
 * <pre>min ≤ T ≤ max</pre>
 */
final class Links implements Part {
  @Override
  public Variables addVariables(Circuit circuit) {
    List<Link> links = circuit.grid().network().links();
    for (int link = 0; link < links.size(); link++) {
      int flow = circuit.addVariable("T", link, circuit.grid().linkRange(link));
      circuit.injection(links.get(link).from()).plus(-1, flow);
      circuit.injection(links.get(link).to()).plus(1, flow);
      circuit.setLinkColumn(link, flow);
    }
    return new Columns(circuit, circuit.grid(), links);
  }

  @Override
  public void addExtremes(Grid grid, Extremes extremes) {
    List<Link> links = grid.network().links();
    for (int link = 0; link < links.size(); link++) {
      extremes.addTransfer(links.get(link).from(), links.get(link).to(), grid.linkRange(link));
    }
  }

  /** To the lines, a link is a load and a generator. */
  @Override
  public boolean allows(Shortcut shortcut, Grid grid) {
    return switch (shortcut) {
      case FREE_ANGLES, LOCAL_ANGLES, MAXIMUM_FLOW_LEMMAS, OBJECTIVE_IS_LOAD -> true;
    };
  }

  private record Columns(Circuit circuit, Grid grid, List<Link> links) implements Variables {
    @Override
    public void read(Flows solution, Readout answer) {
      for (int link = 0; link < links.size(); link++) {
        double flow = solution.value(circuit.linkColumn(link));
        answer.linkFlows.add(answer.megawatts(flow, grid.linkRange(link)));
      }
    }

    @Override
    public void write(OperatingPoint answer, double[] values) {
      for (int link = 0; link < links.size(); link++) {
        values[circuit.linkColumn(link)] = answer.linkFlows().get(link) / grid.units().power();
      }
    }

    @Override
    public List<PricedLimit<EquipmentBottleneck>> price(LpResult optimum) {
      List<PricedLimit<EquipmentBottleneck>> limits = new ArrayList<>();
      for (int link = 0; link < links.size(); link++) {
        if (!links.get(link).open()) {
          Price price = Price.ofColumn(circuit.linkColumn(link));
          EquipmentBottleneck.Limit end = price.at(optimum) > 0 ? MAX_LINK_FLOW : MIN_LINK_FLOW;
          limits.add(PricedLimit.of(link, end, price, grid.units().priority()));
        }
      }
      return limits;
    }
  }
}
