package org.facts.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.facts.report.internal.state.States;
import org.facts.report.internal.text.Json;
import org.facts.solver.Bus;
import org.facts.solver.BusState;
import org.facts.solver.Line;
import org.facts.solver.LineState;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Susceptance;
import org.facts.solver.ac.AcSolution;

/** The JSON of a solution's buses, lines and links, and of what holds it back. */
final class StateJson {
  private final Json json;
  private final Solution solution;
  private final Network network;

  StateJson(Json json, Solution solution) {
    this.json = json;
    this.solution = solution;
    network = solution.network();
  }

  void write() throws IOException {
    json.objects("buses", solution.buses().size(), this::bus);
    json.objects("lines", solution.lines().size(), this::line);
    json.objects("links", solution.linkFlows().size(), this::link);
    json.objects("bottlenecks", NamedBottleneck.of(solution), this::bottleneck);
    json.texts("conflict", Display.lineNames(network, solution.conflict()));
  }

  private void bus(int index) throws IOException {
    Bus bus = network.buses().get(index);
    BusState state = solution.buses().get(index);
    json.text("name", bus.name());
    json.number("angle", state.angle());
    json.number("generation", state.generation());
    json.number("load", state.load());
    json.number("max_generation", bus.generation());
    json.number("demand", bus.demand());
    json.number("unserved", solution.unserved(index));
    json.number("priority", network.priority(index));
    inAc(AcField.OF_BUSES, index);
  }

  private void line(int index) throws IOException {
    Line line = network.lines().get(index);
    LineState state = solution.lines().get(index);
    ends(line.name(), line.from(), line.to());
    json.number("flow", state.flow());
    json.number("susceptance", state.susceptance());
    json.number("capacity", line.capacity());
    json.number("loading", solution.loading(index));
    json.number("shift", solution.shift(index));
    json.flag("open", line.open());
    json.flag("congested", solution.isCongested(index));
    json.objectOrNull(
        "device",
        Optional.of(line.susceptance()).filter(Susceptance::isDevice),
        range -> {
          range(range.min(), range.max());
          json.number("nominal", range.nominal());
          json.flag("moved", States.isCompensated(solution, index));
        });
    json.objectOrNull(
        "shifter",
        network.shifter(index),
        shifter -> {
          range(shifter.min(), shifter.max());
          json.number("nominal", line.shift());
          json.flag("moved", States.isShifted(solution, index));
        });
    json.objectOrNull(
        "angle_limit", network.angleLimit(index), limit -> range(limit.min(), limit.max()));
    json.number("emergency_capacity", network.emergencyCapacity(index));
    inAc(AcField.OF_LINES, index);
  }

  private void link(int index) throws IOException {
    Link link = network.links().get(index);
    ends(link.name(), link.from(), link.to());
    json.number("flow", solution.linkFlows().get(index));
    range(link.min(), link.max());
    json.flag("open", link.open());
    inAc(AcField.OF_LINKS, index);
  }

  private void bottleneck(NamedBottleneck bottleneck) throws IOException {
    json.text("line", bottleneck.name());
    json.text("limit", bottleneck.limit());
    json.number("worth", bottleneck.worth());
  }

  private void ends(String name, int from, int to) throws IOException {
    json.text("name", name);
    json.text("from", network.buses().get(from).name());
    json.text("to", network.buses().get(to).name());
  }

  private void range(double min, double max) throws IOException {
    json.number("min", min);
    json.number("max", max);
  }

  private void inAc(List<AcField> fields, int index) throws IOException {
    if (solution instanceof AcSolution ac) {
      for (AcField field : fields) {
        json.number(field.name(), field.of(ac, index));
      }
    }
  }
}
