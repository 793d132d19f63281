package org.facts.cli;

import java.util.List;
import java.util.OptionalDouble;
import org.facts.report.PlanSummary;
import org.facts.report.Summary;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.planning.Measure;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Step;
import org.facts.solver.planning.SwitchingComparison;

/** The text output of a placement or a switching. */
final class PlanText {
  /** The length of the curve's longest bar. */
  private static final int BAR = 12;

  private final PlanAnswer answer;
  private final Plan plan;
  private final PlanSummary summary;
  private final boolean places;

  PlanText(PlanAnswer answer) {
    this.answer = answer;
    plan = answer.plan();
    summary = PlanSummary.of(plan);
    places = plan.measure() == Measure.PLACE;
  }

  String brief() {
    return overview()
        + (plan.best().status().hasAnswer()
            ? "--all adds the settings, the congested lines and the unserved load.\n"
            : "");
  }

  String full() {
    StringBuilder text = new StringBuilder(overview());
    for (Answer each : answer.answers().subList(0, plan.solutions().size())) {
      if (each.solution().status().hasAnswer()) {
        text.append(
            plan.solutions().size() > 1 ? "\n" + new Table("l").line(each.title() + ":") : "");
        text.append(new Details(each.solution()).whole());
      }
    }
    return text.toString();
  }

  private String overview() {
    return heading()
        + answer.comparison().map(PlanText::comparison).orElse("")
        + (plan.best().lines().isEmpty() ? "" : steps() + lines())
        + (plan.solutions().size() > 1 ? scenarios() : "");
  }

  private Table heading() {
    Step best = plan.best();
    Solution first = plan.solutions().get(0);
    Table table =
        new Table("l").line(answer.title()).line(answer.question() + ": " + summary.action());
    String status =
        best.status().id() + ", " + first.engine().id() + ", " + Words.duration(plan.seconds());
    if (!best.status().hasAnswer()) {
      return table.line(status).line(SolveSummary.explanation(best.status()).orElseThrow());
    }
    return table.line(
        (plan.solutions().size() > 1 ? "Mean supply " : "Supply ")
            + Words.megawatts(best.supply())
            + ", bound "
            + number(best.bound())
            + ", gap "
            + percent(best.gap())
            + ", "
            + status);
  }

  private static String comparison(SwitchingComparison all) {
    Table table =
        new Table("lrrrrrl").row("", "supply", "gain", "bound", "gap", "opened", "status");
    List<String> names = List.of("Neither", "Switching alone", "Devices alone", "Both");
    List<Solution> solutions =
        List.of(
            all.neither(),
            all.switchingAlone().solutions().get(0),
            all.devicesAlone(),
            all.both().solutions().get(0));
    double plain = all.neither().supply().orElse(Double.NaN);
    for (int i = 0; i < names.size(); i++) {
      Solution solution = solutions.get(i);
      double gain = solution.supply().orElse(Double.NaN) / plain - 1;
      table.row(
          names.get(i),
          Words.megawatts(solution.supply()),
          i == 0 ? "" : Words.signedPercent(Math.abs(gain) < 1e-9 ? 0 : gain),
          number(solution.bound()),
          percent(solution.gap()),
          String.valueOf(openLines(solution.network()) - openLines(all.neither().network())),
          solution.status().id());
    }
    return "\n" + table;
  }

  private static long openLines(Network network) {
    return network.lines().stream().filter(Line::open).count();
  }

  /** The bars are the curve of the total gain, turned on its side. */
  private String steps() {
    Table table =
        new Table("rrrrll")
            .row(places ? "Devices" : "Opened", "supply", "gain", "gap", "total gain", "lines");
    for (Step step : plan.steps()) {
      OptionalDouble gain = summary.gain(step);
      table.row(
          String.valueOf(step.count()),
          step.supply().isPresent() ? Words.megawatts(step.supply()) : step.status().id(),
          gain.isPresent() ? "+" + Words.rounded(gain.getAsDouble(), 4) : "",
          percent(step.gap()),
          "#".repeat((int) Math.round(BAR * summary.share(step))),
          summary.change(step));
    }
    return "\n" + table;
  }

  private String lines() {
    Solution first = plan.solutions().get(0);
    boolean set = places && plan.solutions().size() == 1 && first.status().hasAnswer();
    Table table =
        places
            ? new Table("lrrr").row("Lines to equip", "nominal", "range", set ? "set to" : "")
            : new Table("lr").row("Lines to open", "capacity");
    for (int index : plan.best().lines()) {
      Line line = first.network().lines().get(index);
      if (places) {
        table.row(
            "  " + line.name(),
            Words.number(line.susceptance().nominal()),
            "["
                + Words.number(line.susceptance().min())
                + ","
                + Words.number(line.susceptance().max())
                + "]",
            set ? number(first.lines().get(index).susceptance()) : "");
      } else {
        table.row("  " + line.name(), Words.megawatts(line.capacity()));
      }
    }
    return "\n" + table;
  }

  private String scenarios() {
    Table table = new Table("lrr").row("Scenarios", "supply", "served");
    for (Answer each : answer.answers()) {
      Solution solution = each.solution();
      table.row(
          "  " + each.scenario(),
          solution.status().hasAnswer()
              ? Words.megawatts(solution.supply())
              : solution.status().id(),
          percent(Summary.of(solution, List.of()).served()));
    }
    return "\n" + table;
  }

  private static String number(OptionalDouble value) {
    return value.isPresent() ? Words.number(value.getAsDouble()) : "-";
  }

  private static String percent(OptionalDouble fraction) {
    return Words.percent(fraction.orElse(Double.NaN));
  }
}
