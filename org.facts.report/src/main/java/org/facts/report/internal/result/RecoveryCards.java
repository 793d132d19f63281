package org.facts.report.internal.result;

import static org.facts.report.Display.count;
import static org.facts.report.Display.megawatts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.report.Display;
import org.facts.report.Summary;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Curves;
import org.facts.report.internal.content.Curves.Spread;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.content.Tile;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Ending;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.planning.Recovery;
import org.facts.solver.planning.Recovery.ShedBus;
import org.facts.solver.security.Setting;

/** An order of repairs: the recovery, when each load is served again, and each step's settings. */
final class RecoveryCards implements Question {
  private static final int NAMED_REPAIRS = 4;

  private final Recovery recovery;
  private final Solution damaged;
  private final Solution repaired;
  private final Network network;
  private final List<Integer> steps;
  private final List<Mark> order;
  private final List<ShedBus> shed;
  private final boolean hasDevices;
  private final String unit;

  RecoveryCards(Recovery recovery) {
    this.recovery = recovery;
    damaged = recovery.solutions().get(0);
    repaired = recovery.solutions().get(recovery.order().size());
    network = damaged.network();
    steps = Rows.all(recovery.solutions().size());
    order = Mark.named(network, recovery.order());
    shed = recovery.shedBuses();
    hasDevices = Supply.devices(repaired.network()) > 0;
    unit = Display.valueUnit(network);
  }

  @Override
  public String finding(String supply) {
    if (!recovery.status().hasAnswer()) {
      return recovery.status() == Status.INFEASIBLE
          ? "In every order of repairs there is a step at which the grid cannot run within its limits."
          : "No order of repairs was found that has an answer at every step.";
    }
    String first =
        "Repair "
            + Words.listed(recovery.order(), NAMED_REPAIRS)
            + (order.size() > 1 ? ", in this order." : ".");
    return damaged.status().hasAnswer()
        ? first
            + (" The "
                + Wording.objective(network)
                + " goes from "
                + Display.number(damaged.value()))
            + (" to " + Display.value(network, repaired.value()) + ".")
        : first + " Before the first repair the grid has no answer.";
  }

  @Override
  public String explanation(String ofSolution) {
    return switch (recovery.status()) {
      case OPTIMAL ->
          "Each step is verified, and the order is proven to be the best within the asked gap.";
      case FEASIBLE -> "Each step is verified. A better order may exist.";
      default ->
          steps.stream()
              .filter(step -> !solution(step).status().hasAnswer())
              .findFirst()
              .map(
                  step ->
                      "Step " + step + ": " + Summary.of(solution(step), List.of()).explanation())
              .orElse(ofSolution);
    };
  }

  @Override
  public List<String> notices() {
    long unset = steps.stream().filter(this::wasCutShort).count();
    return !hasDevices || unset == 0
        ? List.of()
        : List.of(
            "At "
                + count(unset, "step")
                + " the solve ended before it had found settings for the devices, which"
                + " stay at rest there. Allow it more time.");
  }

  @Override
  public List<Tile> tiles(List<Tile> ofSolution) {
    List<Tile> tiles = new ArrayList<>();
    tiles.add(
        new Tile(
            "Damaged",
            Supply.of(damaged),
            "with " + Display.number((double) order.size()) + " lost"));
    tiles.add(
        new Tile(
            "Repaired", Supply.of(repaired), "of " + megawatts(network.demand()) + " demanded"));
    if (!recovery.status().hasAnswer()) {
      return tiles;
    }
    tiles.add(new Tile("Sum over the steps", Display.number(recovery.sum()), unit));
    double gain = recovery.sum().orElseThrow() / recovery.sumAtRest().orElse(Double.NaN) - 1;
    if (hasDevices && Double.isFinite(gain)) {
      tiles.add(new Tile("Gain of the devices", Display.signedPercent(gain), "on that sum"));
    }
    tiles.add(
        new Tile(
            "Gap", Display.percent(recovery.gap()), "bound " + Display.number(recovery.bound())));
    long again = shed.stream().filter(bus -> bus.servedAgain().isPresent()).count();
    tiles.add(
        new Tile(
            "Served again",
            count(again, "bus"),
            "of " + Display.number((double) shed.size()) + " shed"));
    return tiles;
  }

  @Override
  public List<List<Card>> opening() {
    return List.of(List.of(curve()), List.of(order()));
  }

  @Override
  public List<List<Card>> details() {
    return List.of(shedBuses(), settings());
  }

  @Override
  public String introduction() {
    return "The damaged grid, with the step of each repair. ";
  }

  @Override
  public Optional<String> headingOfFlows() {
    return Optional.of("Before the first repair");
  }

  private Card curve() {
    Curves curves =
        new Curves("Repairs", Wording.capital(Wording.objective(network)) + ", " + unit);
    if (hasDevices) {
      curves.addReference("devices at rest", points(recovery.atRest()));
    }
    curves.add(hasDevices ? "devices set" : "served", Paint.MEDIUM, points(recovery.solutions()));
    return new Card(
        "Recovery", "The order makes the sum over the steps as large as it can.", curves);
  }

  private List<Spread> points(List<Solution> solutions) {
    return steps.stream()
        .flatMap(step -> Spread.of(step, solutions.get(step).value().stream()))
        .toList();
  }

  private Card order() {
    Table<Integer> table =
        new Table<>(steps)
            .titled("Order")
            .plain("Step", "", step -> step)
            .linkIfAny(
                "Repair",
                step -> step == 0 ? "none yet" : recovery.order().get(step - 1),
                this::repair)
            .optional("Supply", "MW", step -> solution(step).supply());
    if (network.hasPriorities()) {
      table.optional("Value", unit, step -> solution(step).value());
    }
    table.bar(
        "Gain",
        unit,
        step -> step == 0 ? Double.NaN : value(step) - value(step - 1),
        0,
        step -> Paint.MEDIUM);
    if (hasDevices) {
      table.optional("Devices at rest", unit, step -> recovery.atRest().get(step).value());
    }
    table.text("Served again", step -> Words.names(network, servedAt(step)));
    if (!steps.stream().allMatch(step -> solution(step).status().hasAnswer())) {
      table.tags("Status", step -> List.of(solution(step).verdict()));
    }
    return new Card(
        "Order of repairs",
        "A repair that gains nothing at once may be what a later one needs.",
        table);
  }

  private List<Mark> servedAt(int step) {
    return shed.stream()
        .filter(bus -> bus.servedAgain().orElse(-1) == step)
        .map(bus -> Mark.bus(bus.bus()))
        .toList();
  }

  private List<Card> shedBuses() {
    List<ShedBus> byLack = Rows.descending(shed, it -> damaged.unserved(it.bus()));
    Table<ShedBus> table =
        new Table<>(Rows.descending(byLack, it -> network.priority(it.bus())))
            .link("Bus", it -> network.buses().get(it.bus()).name(), it -> Mark.bus(it.bus()));
    if (network.hasPriorities()) {
      table.plain("Priority", "", it -> network.priority(it.bus()));
    }
    table
        .number("Demand", "MW", it -> network.buses().get(it.bus()).demand())
        .bar("Unserved at first", "MW", it -> damaged.unserved(it.bus()), 0, it -> Paint.SHED)
        .number(
            "Unserved at last",
            "MW",
            it -> repaired.status().hasAnswer() ? repaired.unserved(it.bus()) : Double.NaN)
        .plain(
            "Served again at step",
            "",
            it -> it.servedAgain().isPresent() ? it.servedAgain().getAsInt() : Double.NaN)
        .tags("State", it -> List.of(it.servedAgain().isPresent() ? "served again" : "still shed"));
    return Rows.card(
        "Shed loads", "The step from which on each has all of its demand, if it ever has.", table);
  }

  private List<Card> settings() {
    Settings settings = new Settings(network);
    List<Integer> lines = Rows.where(network.lines().size(), repaired.network()::hasDevice);
    List<Setting> current =
        new ArrayList<>(lines.stream().map(line -> Settings.atRest(network, line)).toList());
    for (int step : steps) {
      Solution solution = solution(step);
      List<Settings.Change> changes = new ArrayList<>();
      for (int i = 0; i < lines.size() && solution.status().hasAnswer(); i++) {
        Setting next = Settings.of(solution, lines.get(i));
        if (differ(current.get(i), next)) {
          changes.add(new Settings.Change(step, current.set(i, next), next));
        }
      }
      settings.add(changes);
    }
    return settings.card(
        "Settings of each step",
        "What to change after each repair. Before step 0 the devices are at rest.",
        "step",
        settings.table().plain("Step", "", Settings.Change::occasion));
  }

  /** By more than the rounding noise of a solve. */
  private static boolean differ(Setting one, Setting other) {
    return Math.abs(one.susceptance() - other.susceptance()) > 1e-7 * Math.abs(one.susceptance())
        || Math.abs(one.shift() - other.shift()) > 1e-7;
  }

  private boolean wasCutShort(int step) {
    Solution solution = solution(step);
    return solution.status() == Status.FEASIBLE
        && solution.ending() != Ending.COMPLETED
        && IntStream.range(0, solution.lines().size()).noneMatch(solution::isMoved);
  }

  private Optional<Mark> repair(int step) {
    return step == 0 ? Optional.empty() : Optional.of(order.get(step - 1));
  }

  private double value(int step) {
    return solution(step).value().orElse(Double.NaN);
  }

  private Solution solution(int step) {
    return recovery.solutions().get(step);
  }
}
