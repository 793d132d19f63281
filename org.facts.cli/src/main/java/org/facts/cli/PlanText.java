package org.facts.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.PlanSummary;
import org.facts.report.Result;
import org.facts.report.Summary;
import org.facts.runner.Answer;
import org.facts.runner.Move;
import org.facts.runner.Place;
import org.facts.runner.Switch;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.planning.Measure;
import org.facts.solver.planning.Moves;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Step;
import org.facts.solver.planning.Switching;
import org.facts.solver.planning.SwitchingComparison;

/** The text output of a placement, a switching or a choice of moves. */
final class PlanText {
  private final Answer answer;
  private final Plan plan;
  private final String question;
  private final Optional<SwitchingComparison> comparison;
  private final PlanSummary summary;
  private final Optional<Moves> moves;
  private final boolean weighted;

  private PlanText(
      Answer answer, Plan plan, String question, Optional<SwitchingComparison> comparison) {
    this.answer = answer;
    this.plan = plan;
    this.question = question;
    this.comparison = comparison;
    summary = PlanSummary.of(plan);
    moves = answer.results().get(0).context(Context.FewMoves.class).map(Context.FewMoves::moves);
    weighted = answer.request().situations().stream().anyMatch(it -> it.network().hasPriorities());
  }

  static PlanText of(Place.Placed answer) {
    Placement placement = answer.request().placement();
    String question =
        "Up to "
            + Display.count(placement.devices(), "device")
            + " of +/-"
            + Words.number(100 * placement.range())
            + "% on "
            + Display.count(placement.candidates().size(), "candidate");
    return new PlanText(answer, answer.plan(), question, Optional.empty());
  }

  static PlanText of(Switch.Switched answer) {
    Switching switching = answer.request().switching();
    String question =
        "Up to "
            + switching.openings()
            + " of "
            + Display.count(switching.switchable().size(), "line")
            + " opened";
    return new PlanText(answer, answer.plan(), question, Optional.ofNullable(answer.comparison()));
  }

  static PlanText of(Move.Moved answer) {
    String question =
        "Up to "
            + answer.request().most()
            + " of "
            + Display.count(Words.devices(answer.situation().network()), "device")
            + " moved";
    return new PlanText(answer, answer.moves().plan(), question, Optional.empty());
  }

  /** With {@code all}, the details of each scenario follow the plan. */
  String text(boolean all) {
    StringBuilder text = new StringBuilder(overview());
    if (!all) {
      String more =
          "--all adds "
              + (moves.isPresent() ? "" : "the settings, ")
              + "the congested lines and the unserved load.\n";
      String settings = moves.isPresent() ? Details.of(answer.solution()).settings() : "";
      return text + (answer.status().hasAnswer() ? settings + more : "");
    }
    for (Result each : answer.results().subList(0, plan.solutions().size())) {
      if (each.solution().status().hasAnswer()) {
        String title = Words.title(answer.situation(), each.scenario());
        text.append(plan.solutions().size() > 1 ? "\n" + new Table("l").line(title + ":") : "");
        text.append(Details.of(each.solution()).whole());
      }
    }
    return text.toString();
  }

  private String overview() {
    return heading()
        + comparison.map(PlanText::comparison).orElse("")
        + (plan.best().lines().isEmpty() ? "" : steps() + (moves.isPresent() ? "" : lines()))
        + (plan.solutions().size() > 1 ? scenarios() : "");
  }

  private Table heading() {
    Step best = plan.best();
    Solution first = plan.solutions().get(0);
    String scenarios =
        answer.request().situations().stream()
            .map(situation -> situation.scenario().name())
            .collect(Collectors.joining(", "));
    Table table =
        new Table("l")
            .line(Words.title(answer.situation(), scenarios))
            .line(question + ": " + summary.action());
    String status = Words.status(best.status(), first.engine(), plan.seconds());
    table.line(best.status().hasAnswer() ? supply(best) + ", " + status : status);
    moves.flatMap(PlanText::wholeGain).ifPresent(table::line);
    SolveSummary.explanation(answer).ifPresent(table::line);
    return table;
  }

  private String supply(Step best) {
    return (plan.solutions().size() > 1 ? "Mean supply " : "Supply ")
        + Words.megawatts(best.supply())
        + (weighted ? ", value " + Words.number(best.value()) : "")
        + ", bound "
        + Words.number(best.bound())
        + ", gap "
        + Words.percent(best.gap());
  }

  private static Optional<String> wholeGain(Moves moves) {
    OptionalDouble share = moves.share(moves.plan().best());
    Solution all = moves.allDevices();
    return share.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "That is "
                + Words.percent(share)
                + " of the gain of "
                + Display.count(Summary.of(all, List.of()).movedDevices().size(), "move")
                + ", which supply "
                + Words.megawatts(all.supply())
                + ".");
  }

  private static String comparison(SwitchingComparison all) {
    Table table =
        new Table("lrrrrrrl")
            .row("", "supply", "value", "gain", "bound", "gap", "opened", "status");
    List<String> names = List.of("Neither", "Switching alone", "Devices alone", "Both");
    List<Solution> solutions =
        List.of(
            all.neither(),
            all.switchingAlone().solutions().get(0),
            all.devicesAlone(),
            all.both().solutions().get(0));
    double plain = all.neither().value().orElse(Double.NaN);
    for (int i = 0; i < names.size(); i++) {
      Solution solution = solutions.get(i);
      double gain = solution.value().orElse(Double.NaN) / plain - 1;
      table.row(
          names.get(i),
          Words.megawatts(solution.supply()),
          Words.number(solution.value()),
          i == 0 ? "" : Words.signedPercent(Math.abs(gain) < 1e-9 ? 0 : gain),
          Words.number(solution.bound()),
          Words.percent(solution.gap()),
          String.valueOf(openLines(solution.network()) - openLines(all.neither().network())),
          solution.status().id());
    }
    return "\n" + table.withColumn(2, all.neither().network().hasPriorities());
  }

  private static long openLines(Network network) {
    return network.lines().stream().filter(Line::open).count();
  }

  /** The bars are the curve of the total gain, turned on its side. */
  private String steps() {
    String counted =
        switch (plan.measure()) {
          case PLACE -> "Devices";
          case OPEN -> "Opened";
          case MOVE -> "Moves";
        };
    Table table =
        new Table("rrrrrll").row(counted, "supply", "value", "gain", "gap", "total gain", "lines");
    for (Step step : plan.steps()) {
      OptionalDouble gain = summary.gain(step);
      table.row(
          String.valueOf(step.count()),
          step.supply().isPresent() ? Words.megawatts(step.supply()) : step.status().id(),
          Words.number(step.value()),
          gain.isPresent() ? "+" + Words.rounded(gain.getAsDouble(), 4) : "",
          Words.percent(step.gap()),
          Words.bar(summary.share(step)),
          summary.change(step));
    }
    return "\n" + table.withColumn(2, weighted);
  }

  private String lines() {
    Solution first = plan.solutions().get(0);
    boolean places = plan.measure() == Measure.PLACE;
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
            Words.range(line.susceptance().min(), line.susceptance().max()),
            set ? Words.number(first.lines().get(index).susceptance()) : "");
      } else {
        table.row("  " + line.name(), Words.megawatts(line.capacity()));
      }
    }
    return "\n" + table;
  }

  private String scenarios() {
    Table table = new Table("lrr").row("Scenarios", "supply", "served");
    for (Result each : answer.results()) {
      Solution solution = each.solution();
      table.row(
          "  " + each.scenario(),
          solution.status().hasAnswer()
              ? Words.megawatts(solution.supply())
              : solution.status().id(),
          Words.percent(Summary.of(solution, List.of()).served()));
    }
    return "\n" + table;
  }
}
