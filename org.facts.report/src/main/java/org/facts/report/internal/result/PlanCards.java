package org.facts.report.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.facts.report.Context;
import org.facts.report.CsvReport;
import org.facts.report.Display;
import org.facts.report.PlanSummary;
import org.facts.report.Result;
import org.facts.report.Summary;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Curves;
import org.facts.report.internal.content.Curves.Spread;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.planning.Moves;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Step;

/** A placement, a switching or a few moves: the chosen lines, the curve, and the steps. */
final class PlanCards implements Question {
  private static final int NAMED_LINES = 8;

  private final Plan plan;
  private final Optional<Moves> moves;
  private final PlanSummary summary;
  private final Network network;
  private final Terms terms;
  private final String unit;
  private final boolean averaged;

  /**
   * The words for one kind of plan.
   *
   * @param one how a sentence about one line starts
   * @param many how one about several does
   * @param counted what the steps count
   * @param step what each step adds
   * @param chosen the heading of the chosen lines
   */
  private record Terms(String one, String many, String counted, String step, String chosen) {}

  PlanCards(Plan plan, Result result) {
    this.plan = plan;
    moves = result.context(Context.FewMoves.class).map(Context.FewMoves::moves);
    summary = PlanSummary.of(plan);
    // One scenario with priorities makes the mean over the scenarios a weighted one.
    network =
        plan.solutions().stream()
            .map(Solution::network)
            .filter(Network::hasPriorities)
            .findFirst()
            .orElse(plan.solutions().get(0).network());
    unit = Display.valueUnit(network);
    averaged = plan.solutions().size() > 1;
    terms =
        switch (plan.measure()) {
          case PLACE ->
              new Terms(
                  "Placing a device on line ",
                  "Placing devices on lines ",
                  "Devices placed",
                  "device",
                  "Lines to equip");
          case OPEN ->
              new Terms(
                  "Opening line ", "Opening lines ", "Lines opened", "opening", "Lines to open");
          case MOVE ->
              new Terms(
                  "Moving the device on line ",
                  "Moving the devices on lines ",
                  "Moves",
                  "move",
                  "Devices to move");
        };
  }

  @Override
  public String finding(String supply) {
    List<String> names = Display.lineNames(network, plan.best().lines());
    if (names.isEmpty()) {
      return supply;
    }
    String action =
        (names.size() == 1 ? terms.one() : terms.many()) + Words.listed(names, NAMED_LINES);
    OptionalDouble gain = summary.totalGain(plan.best());
    if (gain.isEmpty()) {
      return action + " lets the grid run within its limits. " + supply;
    }
    double share = gain.getAsDouble() / plan.steps().get(0).value().orElse(0);
    return action
        + " gains "
        + Display.value(network, gain)
        + (Double.isFinite(share) ? " (" + Display.signedPercent(share) + ")" : "")
        + (averaged ? ", on average over the scenarios. " : ". ")
        + moves.flatMap(this::wholeGain).orElse("")
        + supply;
  }

  @Override
  public List<String> notices() {
    if (!plan.best().lines().isEmpty()
        || !plan.best().status().hasAnswer()
        || plan.best().count() == 0) {
      return List.of();
    }
    String tried = moves.isPresent() ? "moves" : "lines";
    return List.of(
        "No choice of " + tried + " that was tried raises the " + Wording.objective(network) + ".");
  }

  @Override
  public List<List<Card>> opening() {
    return plan.best().lines().isEmpty()
        ? List.of()
        : List.of(List.of(lines(), curve()), List.of(steps()));
  }

  private Optional<String> wholeGain(Moves few) {
    int all = Summary.of(few.allDevices(), List.of()).movedDevices().size();
    return few.share(plan.best()).stream()
        .mapToObj(
            share ->
                "That is "
                    + Display.percent(share)
                    + " of the whole gain, which takes "
                    + Display.count(all, "move")
                    + ". ")
        .findAny();
  }

  private Card curve() {
    Curves curves =
        new Curves(terms.counted(), mean(Wording.objective(network)) + ", " + unit)
            .add("found", Paint.MEDIUM, points(Step::value));
    moves.ifPresent(
        few ->
            curves.addReference(
                "all devices", Paint.DEVICE, points(step -> few.allDevices().value())));
    if (plan.steps().stream().anyMatch(step -> step.status() == Status.FEASIBLE)) {
      curves.addReference("bound", points(Step::bound));
    }
    return new Card(
        "Gain of each further " + terms.step(), "Returns fade where the curve flattens.", curves);
  }

  private List<Spread> points(Function<Step, OptionalDouble> value) {
    return plan.steps().stream()
        .flatMap(step -> Spread.of(step.count(), value.apply(step).stream()))
        .toList();
  }

  private Card lines() {
    OptionalDouble gain = summary.totalGain(plan.best());
    String caption =
        "Of up to "
            + plan.best().count()
            + (gain.isPresent() ? ". Together they gain " + Display.value(network, gain) : "")
            + (averaged ? ", on average over the scenarios." : ".");
    if (moves.isPresent()) {
      Solution solution = moves.get().solution();
      Settings settings = new Settings(network);
      settings.add(
          plan.best().lines().stream()
              .map(
                  line ->
                      new Settings.Change(
                          0, Settings.atRest(network, line), Settings.of(solution, line)))
              .toList());
      return settings.card(terms.chosen(), caption, "move", settings.table()).get(0);
    }
    List<Line> lines = network.lines();
    return new Card(
        terms.chosen(),
        caption,
        new Table<>(plan.best().lines())
            .titled("Plan")
            .link("Line", line -> lines.get(line).name(), Mark::line)
            .number("Capacity", "MW", line -> lines.get(line).capacity())
            .text("Susceptance", line -> Display.susceptance(lines.get(line).susceptance())));
  }

  private Card steps() {
    Table<Step> table =
        new Table<>(plan.steps())
            .exportedBy(CsvReport::steps)
            .about(step -> summary.added(step).stream().findFirst().map(Mark::line))
            .plain(terms.counted(), "", Step::count)
            .text("Change", summary::change)
            .optional(mean("supply"), "MW", Step::supply);
    if (network.hasPriorities()) {
      table.optional(mean("value"), unit, Step::value);
    }
    table
        .bar("Gain", unit, step -> summary.gain(step).orElse(Double.NaN), 0, step -> Paint.MEDIUM)
        .optional("Total gain", unit, summary::totalGain);
    moves.ifPresent(few -> table.percent("Of the whole gain", few::share));
    table
        .optional("Bound", unit, Step::bound)
        .percent("Gap", Step::gap)
        .tags("Status", step -> List.of(step.status().id()));
    return new Card(
        "Steps",
        "The best choice found of each size. Its bound holds for every choice of that size.",
        table);
  }

  private String mean(String noun) {
    return averaged ? "Mean " + noun : Wording.capital(noun);
  }
}
