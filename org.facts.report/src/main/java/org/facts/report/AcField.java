package org.facts.report;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.facts.report.internal.state.Voltage;
import org.facts.solver.ac.AcSolution;

/** A number that AC adds to each bus, line or link, under its name in JSON and CSV. */
record AcField(String name, ToDoubleBiFunction<AcSolution, Integer> value) {
  static final List<AcField> OF_BUSES =
      List.of(
          new AcField("voltage", (ac, i) -> ac.acBuses().get(i).voltage()),
          new AcField("min_voltage", (ac, i) -> Voltage.band(ac, i).min()),
          new AcField("max_voltage", (ac, i) -> Voltage.band(ac, i).max()),
          new AcField("reactive_generation", (ac, i) -> ac.acBuses().get(i).reactiveGeneration()),
          new AcField("reactive_load", (ac, i) -> ac.acBuses().get(i).reactiveLoad()));

  static final List<AcField> OF_LINES =
      List.of(
          new AcField("reactive_flow", (ac, i) -> ac.acLines().get(i).from().reactive()),
          new AcField("flow_at_to", (ac, i) -> -ac.acLines().get(i).to().real()),
          new AcField("reactive_flow_at_to", (ac, i) -> -ac.acLines().get(i).to().reactive()),
          new AcField("apparent_flow", (ac, i) -> ac.acLines().get(i).apparent()),
          new AcField("losses", (ac, i) -> ac.acLines().get(i).losses()),
          new AcField("reactance", (ac, i) -> ac.acLines().get(i).reactance()));

  static final List<AcField> OF_LINKS =
      List.of(
          new AcField("reactive_into_from", (ac, i) -> ac.acLinks().get(i).fromReactive()),
          new AcField("reactive_into_to", (ac, i) -> ac.acLinks().get(i).toReactive()));

  /** The number of the bus, line or link with this index. */
  double of(AcSolution solution, int index) {
    return value.applyAsDouble(solution, index);
  }
}
