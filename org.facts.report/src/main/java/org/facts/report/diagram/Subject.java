package org.facts.report.diagram;

import java.util.List;
import java.util.Optional;
import org.facts.report.internal.state.States;
import org.facts.report.internal.state.Voltage;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;

/**
 * What a diagram is of, and the state of each part of it. A line that is given by its {@link Mark}
 * may also be a link.
 */
record Subject(Network network, Optional<Solution> answer, Notes notes) {
  Optional<AcSolution> ac() {
    return answer.filter(AcSolution.class::isInstance).map(AcSolution.class::cast);
  }

  List<Mark> linesAndLinks() {
    return Mark.all(network).stream().filter(mark -> !mark.isBus()).toList();
  }

  boolean isOpen(Mark line) {
    int index = line.index();
    return line.isLine() ? network.lines().get(index).open() : network.links().get(index).open();
  }

  /** Whether a line gets a halo: it is at a limit, or has a note in a diagram without flows. */
  boolean standsOut(Mark line) {
    if (answer.isEmpty()) {
      return notes.has(line);
    }
    return line.isLine()
        ? answer.get().isCongested(line.index()) || isAtAngleLimit(line.index())
        : States.isFull(answer.get(), line.index());
  }

  /** Greater for a line that an engineer would sooner know about: by rank, then by loading. */
  double interest(Mark line) {
    int lead = notes.lead(line);
    if (lead >= 0) {
      return 3 + 1.0 / (1 + lead);
    }
    int rank = notes.rank(line);
    // Among lines that are equally loaded, or have no limit, the flow decides.
    return rank > 0 ? 2 + 1.0 / rank : loading(line) + 1e-9 * Math.abs(flow(line));
  }

  /** The bus that the flow of a line leaves. */
  int source(Mark line) {
    return line.buses(network).get(flow(line) < 0 ? 1 : 0);
  }

  /** The bus that it reaches. */
  int target(Mark line) {
    return line.buses(network).get(flow(line) < 0 ? 0 : 1);
  }

  /** In MW, with rounding noise removed. */
  double flow(Mark line) {
    if (answer.isEmpty()) {
      return 0;
    }
    return line.isLine()
        ? States.flow(answer.get(), line.index())
        : States.linkFlow(answer.get(), line.index());
  }

  /** What counts against the capacity of a line, in its {@link #unit}. */
  double loadingPower(Mark line) {
    return line.isLine() && ac().isPresent()
        ? denoised(ac().get().acLines().get(line.index()).apparent())
        : Math.abs(flow(line));
  }

  /** In the direction of the flow. */
  double capacity(Mark line) {
    return line.isLine()
        ? network.lines().get(line.index()).capacity()
        : States.capacity(network.links().get(line.index()), flow(line));
  }

  String unit(Mark line) {
    return line.isLine() && ac().isPresent() ? "MVA" : "MW";
  }

  double loading(Mark line) {
    if (line.isLine()) {
      return answer.map(it -> it.loading(line.index())).orElse(0.0);
    }
    return flow(line) == 0 ? 0 : loadingPower(line) / capacity(line);
  }

  Paint paint(Mark line) {
    return line.isLine()
        ? answer.map(it -> Paint.ofLoading(it, line.index())).orElse(Paint.MUTED)
        : Paint.LINK;
  }

  boolean hasRange(int line) {
    return network.lines().get(line).isDevice();
  }

  boolean hasShifter(int line) {
    return network.hasDevice(line) && network.shifter(line).isPresent();
  }

  boolean isCompensated(int line) {
    return answer.isPresent() && States.isCompensated(answer.get(), line);
  }

  boolean isShifted(int line) {
    return answer.isPresent() && States.isShifted(answer.get(), line);
  }

  boolean isAtAngleLimit(int line) {
    return answer.isPresent() && States.isAtAngleLimit(answer.get(), line);
  }

  /** The generation limit and the demand of a bus together, in MW. */
  double power(int bus) {
    return network.buses().get(bus).generation() + network.buses().get(bus).demand();
  }

  /** In MW. An unlimited load lacks nothing. */
  double unserved(int bus) {
    return shed(bus) > 0 ? answer.orElseThrow().unserved(bus) : 0;
  }

  /** The load of a bus that is not served, weighted by its priority. */
  double weightedUnserved(int bus) {
    return network.priority(bus) * unserved(bus);
  }

  /** The fraction of the demand that is not served. An unlimited load lacks nothing. */
  double shed(int bus) {
    double demand = network.buses().get(bus).demand();
    return answer.isPresent() && demand > 0 && Double.isFinite(demand)
        ? answer.get().unserved(bus) / demand
        : 0;
  }

  boolean hasHighPriority(int bus) {
    return network.priority(bus) > 1 && network.buses().get(bus).demand() > 0;
  }

  Voltage voltage(int bus) {
    return ac().map(it -> Voltage.of(it, bus)).orElse(Voltage.INSIDE);
  }

  /** A power without the rounding noise of the solve. */
  double denoised(double power) {
    return answer.map(it -> States.denoised(it, power)).orElse(power);
  }
}
