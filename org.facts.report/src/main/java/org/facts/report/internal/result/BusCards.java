package org.facts.report.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.facts.report.CsvReport;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.state.States;
import org.facts.report.internal.state.Voltage;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Bus;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcBusState;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.ac.ReactiveRange;

/** The cards about the buses of a solution that has an answer. */
final class BusCards {
  private final Solution solution;
  private final Network network;
  private final List<Integer> all;

  BusCards(Solution solution) {
    this.solution = solution;
    network = solution.network();
    all = Rows.all(network.buses().size());
  }

  Card buses() {
    Table<Integer> table =
        new Table<>(Rows.descending(all, i -> network.priority(i) * solution.unserved(i)))
            .exportedBy(CsvReport::buses)
            .link("Bus", i -> bus(i).name(), Mark::bus)
            .number(
                "Generation",
                "MW",
                i -> States.denoised(solution, solution.buses().get(i).generation()))
            .number("Limit", "MW", i -> bus(i).generation())
            .number("Load", "MW", this::load)
            .number("Demand", "MW", i -> bus(i).demand());
    if (network.hasPriorities()) {
      table.plain("Priority", "", i -> bus(i).demand() > 0 ? network.priority(i) : Double.NaN);
    }
    table
        .bar("Unserved", "MW", this::unserved, 0, i -> Paint.SHED)
        .optional("Angle", "°", i -> solution.buses().get(i).angle())
        .tags("State", this::state);
    String weighted = network.hasPriorities() ? ", weighted by its priority," : "";
    return new Card("Buses", "The largest unserved load" + weighted + " first.", table);
  }

  /** A row for the loads of each priority. */
  List<Card> priorities() {
    if (!network.hasPriorities()) {
      return List.of();
    }
    List<List<Integer>> classes =
        all.stream()
            .filter(i -> bus(i).demand() > 0)
            .collect(Collectors.groupingBy(network::priority))
            .values()
            .stream()
            .sorted(Comparator.comparingDouble(loads -> -network.priority(loads.get(0))))
            .toList();
    ToDoubleFunction<List<Integer>> demand = loads -> sum(loads, i -> bus(i).demand());
    ToDoubleFunction<List<Integer>> served = loads -> sum(loads, this::load);
    return Rows.card(
        "Priorities",
        "Each MW that is served counts with the priority of its load. The sum is the value.",
        new Table<>(classes)
            .plain("Priority", "", loads -> network.priority(loads.get(0)))
            .text("Loads", loads -> Words.names(network, loads.stream().map(Mark::bus).toList()))
            .number("Demand", "MW", demand)
            .number("Served", "MW", served)
            .bar(
                "Share served",
                "%",
                loads ->
                    Wording.percentage(served.applyAsDouble(loads) / demand.applyAsDouble(loads)),
                100,
                loads -> Paint.MEDIUM)
            .number(
                "Value", "weighted MW", loads -> sum(loads, i -> network.priority(i) * load(i))));
  }

  /** In AC only. */
  List<Card> voltages() {
    if (!(solution instanceof AcSolution ac)) {
      return List.of();
    }
    List<AcBusState> states = ac.acBuses();
    return Rows.card(
        "Voltages",
        "The lowest first, with each bus's band and its reactive power.",
        new Table<>(Rows.descending(all, i -> -states.get(i).voltage()))
            .exportedBy(CsvReport::buses)
            .link("Bus", i -> bus(i).name(), Mark::bus)
            .group("Voltage")
            .precise("Reached", "p.u.", i -> states.get(i).voltage())
            .precise("Lowest", "p.u.", i -> Voltage.band(ac, i).min())
            .precise("Highest", "p.u.", i -> Voltage.band(ac, i).max())
            .group("Reactive power")
            .number(
                "Generation", "MVAr", i -> States.denoisedInAc(states.get(i).reactiveGeneration()))
            .number("Lowest", "MVAr", i -> reactive(ac, i).min())
            .number("Highest", "MVAr", i -> reactive(ac, i).max())
            .number("Load", "MVAr", i -> States.denoisedInAc(states.get(i).reactiveLoad()))
            .group("")
            .tags("State", i -> stateInAc(ac, i)));
  }

  private List<String> stateInAc(AcSolution ac, int index) {
    List<String> tags = new ArrayList<>();
    Voltage voltage = Voltage.of(ac, index);
    if (voltage != Voltage.INSIDE) {
      tags.add(voltage.words());
    }
    ReactiveRange range = reactive(ac, index);
    double generated = ac.acBuses().get(index).reactiveGeneration();
    if (voltage != Voltage.DE_ENERGISED
        && range.min() < range.max()
        && (States.isAt(generated, range.min()) || States.isAt(generated, range.max()))) {
      tags.add("reactive limit");
    }
    return tags;
  }

  private List<String> state(int index) {
    List<String> tags = new ArrayList<>();
    if (bus(index).generation() > 0) {
      tags.add("generator");
    }
    if (bus(index).demand() > 0) {
      tags.add(unserved(index) > 0 ? "shed" : "load");
    }
    return tags;
  }

  private ReactiveRange reactive(AcSolution ac, int index) {
    return ac.data().of(bus(index)).generator().reactive();
  }

  private double load(int index) {
    return States.denoised(solution, solution.buses().get(index).load());
  }

  /** NaN for an unlimited load. */
  private double unserved(int index) {
    return Double.isFinite(bus(index).demand()) ? solution.unserved(index) : Double.NaN;
  }

  private static double sum(List<Integer> buses, ToDoubleFunction<Integer> value) {
    return buses.stream().mapToDouble(value).sum();
  }

  private Bus bus(int index) {
    return network.buses().get(index);
  }
}
