package org.facts.report.internal.html;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.facts.report.Display;
import org.facts.report.PlanSummary;
import org.facts.report.internal.html.Curves.Spread;
import org.facts.solver.Line;
import org.facts.solver.Status;
import org.facts.solver.planning.Measure;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Step;

/** The cards of a placement or a switching: the curve, the chosen lines, and the steps. */
final class PlanCards {
  private final Plan plan;
  private final PlanSummary summary;
  private final boolean places;
  private final String across;
  private final String supply;

  private PlanCards(Plan plan) {
    this.plan = plan;
    summary = PlanSummary.of(plan);
    places = plan.measure() == Measure.PLACE;
    across = places ? "Devices placed" : "Lines opened";
    supply = plan.solutions().size() > 1 ? "Mean supply" : "Supply";
  }

  static Markup of(Plan plan) {
    if (plan.best().lines().isEmpty()) {
      return plan.best().status().hasAnswer()
          ? Blocks.notice("No choice of lines that was tried raises the supply.")
          : new Markup();
    }
    PlanCards cards = new PlanCards(plan);
    return Blocks.row(List.of(cards.curve(), cards.lines())).add(cards.steps());
  }

  private Markup curve() {
    Curves curves = new Curves(across, supply + ", MW").add("found", "set", points(Step::supply));
    if (plan.steps().stream().anyMatch(step -> step.status() == Status.FEASIBLE)) {
      curves.add("bound", "rest", points(Step::bound));
    }
    return Blocks.card(
        places ? "Gain of each further device" : "Gain of each further opening",
        "Returns fade where the curve flattens.",
        curves.markup());
  }

  private List<Spread> points(Function<Step, OptionalDouble> value) {
    return plan.steps().stream()
        .flatMap(step -> Spread.of(step.count(), value.apply(step).stream()))
        .toList();
  }

  private Markup lines() {
    List<Line> lines = plan.solutions().get(0).network().lines();
    Table<Integer> table =
        new Table<>(plan.best().lines())
            .link("Line", line -> lines.get(line).name(), line -> "line" + line)
            .number("Capacity", "MW", line -> lines.get(line).capacity())
            .text("Susceptance", line -> Display.susceptance(lines.get(line).susceptance()));
    OptionalDouble gain = summary.totalGain(plan.best());
    return Blocks.card(
        places ? "Lines to equip" : "Lines to open",
        "Of up to "
            + plan.best().count()
            + (gain.isPresent() ? ". Together they gain " + Display.megawatts(gain) : "")
            + (plan.solutions().size() > 1 ? ", on average over the scenarios." : "."),
        table.markup());
  }

  private Markup steps() {
    return Blocks.card(
        "Steps",
        "The best choice found of each size. Its bound holds for every choice of that size.",
        new Table<>(plan.steps())
            .plain(across, "", Step::count)
            .text("Change", summary::change)
            .optional(supply, "MW", Step::supply)
            .bar("Gain", "MW", step -> summary.gain(step).orElse(Double.NaN), 0, step -> "accent")
            .optional("Total gain", "MW", summary::totalGain)
            .optional("Bound", "MW", Step::bound)
            .percent("Gap", Step::gap)
            .tags("Status", step -> List.of(step.status().id()))
            .markup());
  }
}
