package org.facts.solver.internal.ac;

import org.facts.solver.Link;
import org.facts.solver.ac.AcLimit.Kind;
import org.facts.solver.ac.AcLink;
import org.facts.solver.ac.ReactiveRange;

/** A link between energised buses in the program: one flow, and reactive power at each end. */
final class LinkModel {
  private final Link link;
  private final AcLink ac;
  private final double unit;
  private final int flow;
  private final int fromReactive;
  private final int toReactive;

  LinkModel(AcModel model, int index, BusModel from, BusModel to) {
    link = model.network.links().get(index);
    ac = model.data.ofLink(link.name());
    unit = model.scales.power();
    flow =
        model.program.variable(
            model.leadingBlock(),
            Math.max(-AcModel.UNLIMITED, link.min() / unit),
            Math.min(AcModel.UNLIMITED, link.max() / unit),
            0);
    model.program.add(from.balance, flow, 1);
    model.program.add(to.balance, flow, -1);
    model.limits.add(Kind.LINK_CAPACITY, index, flow, link.min(), link.max(), 1 / unit);
    fromReactive = addConverter(model, from, ac.from());
    toReactive = addConverter(model, to, ac.to());
  }

  private int addConverter(AcModel model, BusModel bus, ReactiveRange range) {
    return model.program.slack(bus.balance + 1, -1, range.min() / unit, range.max() / unit, 0);
  }

  void write(AcPoint.OnLink state, double[] x) {
    x[flow] = state.flow() / unit;
    x[fromReactive] = state.fromReactive() / unit;
    x[toReactive] = state.toReactive() / unit;
  }

  AcPoint.OnLink read(double[] x) {
    return new AcPoint.OnLink(
        power(x[flow], link.min(), link.max()),
        power(x[fromReactive], ac.from().min(), ac.from().max()),
        power(x[toReactive], ac.to().min(), ac.to().max()));
  }

  private double power(double value, double min, double max) {
    return Math.max(min, Math.min(max, value * unit));
  }
}
