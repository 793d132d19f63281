package org.facts.report.internal.result;

import java.util.List;
import java.util.stream.Stream;
import org.facts.report.Display;
import org.facts.report.PlanSummary;
import org.facts.report.Provenance;
import org.facts.report.Result;
import org.facts.report.Summary;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Bars;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.html.Blocks;
import org.facts.report.internal.html.Markup;
import org.facts.report.internal.html.Viewer;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;

/** All that a page says about one of its results. */
public final class Tab {
  private final Result result;
  private final List<Result> all;
  private final Solution solution;
  private final Summary summary;
  private final Question question;

  /** Takes the result, and all those of its page. */
  public Tab(Result result, List<Result> all) {
    this.result = result;
    this.all = all;
    solution = result.solution();
    summary = Summary.of(result, all);
    question = Question.of(result);
  }

  /** In a few sentences. */
  public String finding() {
    return question.finding(new Supply(result, summary).finding());
  }

  /** From the top. */
  public List<Card> cards() {
    return Stream.of(question.opening(), question.details(), flows())
        .flatMap(List::stream)
        .flatMap(List::stream)
        .toList();
  }

  Markup html(Provenance provenance, Viewer viewer) {
    Markup html = Blocks.lead(finding());
    html.element("p", provenance.describe(result), "class", "status");
    html.open("p", "class", "muted").add(Blocks.tag(result.verdict()));
    html.text(" " + question.explanation(summary.explanation()));
    html.text(solution instanceof AcSolution ? "" : " Engine: " + solution.engine().id() + ".");
    html.close();
    question.notices().forEach(notice -> html.add(Blocks.notice(notice)));
    Markup opening = Blocks.rows(question.opening());
    Markup tiles = Blocks.tiles(question.tiles(new Supply(result, summary).tiles()));
    // The chosen lines are a plan's answer, so they come before the headline figures.
    (result.plan().isPresent() ? List.of(opening, tiles) : List.of(tiles, opening))
        .forEach(html::add);
    html.add(SolutionDiagram.of(viewer, solution, result.notes(), question.introduction()));
    html.add(Blocks.rows(question.details()));
    question.headingOfFlows().ifPresent(heading -> html.element("h2", heading, "class", "part"));
    return html.add(Blocks.rows(flows()));
  }

  private List<List<Card>> flows() {
    EquipmentCards equipment = new EquipmentCards(solution, isPriced());
    if (!solution.status().hasAnswer()) {
      return List.of(equipment.conflict());
    }
    LineCards lines = new LineCards(solution);
    BusCards buses = new BusCards(solution);
    return List.of(
        lines.bottlenecks(),
        List.of(comparison(), lines.loading()),
        buses.priorities(),
        equipment.devices(),
        equipment.shifters(),
        equipment.links(),
        equipment.angleLimits(),
        List.of(lines.lines()),
        buses.voltages(),
        List.of(buses.buses()));
  }

  /** AC, secure and repair solves do not price the limits of most of their solutions. */
  private boolean isPriced() {
    return !solution.bottlenecks().isEmpty()
        || !solution.equipmentBottlenecks().isEmpty()
        || all.stream().noneMatch(Result::isVariant);
  }

  private Card comparison() {
    Network network = solution.network();
    Bars bars = new Bars();
    for (Result other : all) {
      Solution each = other.solution();
      if (each.network().equals(network)) {
        Paint paint = other.equals(result) ? Paint.MEDIUM : Paint.MUTED;
        bars.add(name(other), each.supply().orElse(0), Supply.of(each), paint);
      }
    }
    bars.add("demand", network.demand(), Display.megawatts(network.demand()), Paint.LOW);
    double generation = network.generation();
    bars.add("generation limit", generation, Display.megawatts(generation), Paint.LOW);
    return new Card("Supply", "Against what the loads ask for and the generators offer.", bars);
  }

  /** What tells a result from others of the same network. */
  private static String name(Result result) {
    Problem problem = result.solution().problem();
    return result.context().map(context -> context.title(problem)).orElse(problem.name())
        + result
            .plan()
            .filter(plan -> result.isVariant())
            .map(plan -> ", " + PlanSummary.of(plan).action())
            .orElse(result.recovery().isPresent() ? " before repairs" : "");
  }
}
