package org.facts.solver.internal.answer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.facts.solver.BusState;
import org.facts.solver.LineState;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.formulation.Grid;

/** Turns a model's flows and drops into MW, susceptances and angles. */
public final class Readout {
  /** A model's number below this is rounding. */
  private static final double ZERO = 1e-11;

  /** A susceptance this near to the nominal value or an end, relatively, is that value. */
  private static final double NEAR = 1e-9;

  private final Flows flows;
  private final Grid grid;
  private final double megawatts;

  private Readout(Flows flows) {
    this.flows = flows;
    grid = flows.grid();
    megawatts = grid.units().power();
  }

  /** An answer to MF, which has neither angles nor susceptances. */
  public static OperatingPoint withoutPowerLaw(Flows flows) {
    Readout readout = new Readout(flows);
    return new OperatingPoint(
        readout.buses(bus -> OptionalDouble.empty()),
        IntStream.range(0, flows.grid().lines())
            .mapToObj(line -> new LineState(readout.flow(line), OptionalDouble.empty()))
            .toList());
  }

  /** An answer to any other problem. */
  public static OperatingPoint of(Flows flows) {
    Readout readout = new Readout(flows);
    List<LineState> lines =
        IntStream.range(0, flows.grid().lines()).mapToObj(readout::line).toList();
    double[] angles = Angles.of(flows.grid().network(), lines);
    return new OperatingPoint(readout.buses(bus -> OptionalDouble.of(angles[bus])), lines);
  }

  private List<BusState> buses(IntFunction<OptionalDouble> angle) {
    return IntStream.range(0, grid.buses())
        .mapToObj(
            bus ->
                new BusState(
                    angle.apply(bus),
                    power(flows.generation(bus), 0, grid.generation(bus)),
                    power(flows.load(bus), 0, grid.demand(bus))))
        .toList();
  }

  private LineState line(int line) {
    boolean open = grid.network().lines().get(line).open();
    double flow = flow(line);
    return new LineState(
        flow,
        open ? OptionalDouble.empty() : OptionalDouble.of(susceptance(line, flow / megawatts)));
  }

  private double flow(int line) {
    return power(flows.flow(line), -grid.capacity(line), grid.capacity(line));
  }

  private double susceptance(int line, double flow) {
    Susceptance range = grid.susceptance(line);
    Susceptance written = grid.network().lines().get(line).susceptance();

    double drop = Math.abs(flows.drop(line));
    if (!range.isDevice() || (Math.abs(flow) <= NEAR && drop <= NEAR)) {
      return range.nominal();
    }
    double value =
        grid.reactance(line).sign()
            * Math.abs(flow)
            / (drop <= ZERO && grid.reactance(line).low() == 0 ? 0 : drop)
            / grid.units().reactance();
    for (double marked : new double[] {written.nominal(), range.min(), range.max()}) {
      if (Double.isFinite(marked) && Math.abs(value - marked) <= NEAR * Math.abs(marked)) {
        return marked;
      }
    }
    return Math.max(range.min(), Math.min(range.max(), value)) + 0.0;
  }

  /** In MW and within its bounds. What this moves by more than rounding fails the balance check. */
  private double power(double value, double lower, double upper) {
    if (Math.abs(value) <= ZERO) {
      return 0;
    }
    return megawatts * (value >= upper - ZERO ? upper : value <= lower + ZERO ? lower : value)
        + 0.0;
  }
}
