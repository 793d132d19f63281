package org.facts.report.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.facts.report.CsvReport;
import org.facts.report.Display;
import org.facts.report.Summary;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Bars;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.state.States;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Bottleneck;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;

/** The cards about the lines of a solution that has an answer. */
public final class LineCards {
  private final Solution solution;
  private final Network network;

  /** Takes the solution. */
  public LineCards(Solution solution) {
    this.solution = solution;
    network = solution.network();
  }

  /** Those of capacity and those of device range, where there are any. */
  public List<Card> bottlenecks() {
    List<Integer> capacities = new ArrayList<>();
    List<Integer> ranges = new ArrayList<>();
    for (int i = 0; i < solution.bottlenecks().size(); i++) {
      (bottleneck(i).limit() == Bottleneck.Limit.CAPACITY ? capacities : ranges).add(i);
    }
    String gained = Wording.capital(Wording.objective(network)) + " gained per ";
    List<Card> cards = new ArrayList<>();
    if (!capacities.isEmpty()) {
      cards.add(
          new Card(
              "Bottlenecks: capacity",
              gained + "MW added, for small changes with directions fixed.",
              ranking("#", capacities)
                  .titled("Bottlenecks")
                  .exportedBy(CsvReport::bottlenecks)
                  .number("Capacity", "MW", i -> line(bottleneck(i).line()).capacity())
                  .bar(
                      "Worth",
                      Words.per(network, "MW"),
                      i -> bottleneck(i).worth(),
                      0,
                      i -> Paint.CONGESTED)));
    }
    if (!ranges.isEmpty()) {
      cards.add(
          new Card(
              "Bottlenecks: device range",
              gained + "unit of susceptance added to the range.",
              ranking("D", ranges)
                  .titled("Ranges")
                  .exportedBy(CsvReport::bottlenecks)
                  .text("Limit", i -> Display.limit(bottleneck(i).limit()))
                  .bar(
                      "Worth",
                      Words.per(network, "p.u."),
                      i -> bottleneck(i).worth(),
                      0,
                      i -> Paint.DEVICE)));
    }
    return cards;
  }

  Card loading() {
    Bars bars = new Bars();
    List<Paint> bands = List.of(Paint.CONGESTED, Paint.HIGH, Paint.MEDIUM, Paint.LOW);
    List<String> names = List.of("congested", "80% or more", "50–80%", "below 50%");
    for (int i = 0; i < bands.size(); i++) {
      Paint band = bands.get(i);
      int count = where(line -> isLimited(line) && Paint.ofLoading(solution, line) == band).size();
      bars.add(names.get(i), count, Display.count(count, "line"), band);
    }
    int unlimited = where(i -> !line(i).open() && !isLimited(i)).size();
    if (unlimited > 0) {
      bars.add("no limit", unlimited, Display.count(unlimited, "line"), Paint.LOW);
    }
    String note = Summary.of(solution, List.of()).fullLinesNote().map(it -> " " + it).orElse("");
    String by = solution instanceof AcSolution ? "MVA against rating." : "flow against capacity.";
    return new Card("Line loading", "The closed lines, by " + by + note, bars);
  }

  Card lines() {
    List<Integer> byFlow =
        Rows.descending(where(i -> true), i -> Math.abs(States.flow(solution, i)));
    Table<Integer> table =
        new Table<>(Rows.descending(byFlow, i -> solution.isCongested(i) ? 1 : solution.loading(i)))
            .exportedBy(CsvReport::lines)
            .link("Line", i -> line(i).name(), Mark::line)
            .text("From", i -> network.buses().get(line(i).from()).name())
            .text("To", i -> network.buses().get(line(i).to()).name())
            .number("Flow", "MW", i -> States.flow(solution, i));
    String caption =
        "The most loaded first. A negative flow runs from the second bus to the first.";
    if (solution instanceof AcSolution ac) {
      caption += " Flows are those at the first bus, and the MVA is that of the fuller end.";
      table
          .number(
              "Reactive", "MVAr", i -> States.denoisedInAc(ac.acLines().get(i).from().reactive()))
          .number("Losses", "MW", i -> States.denoisedInAc(ac.acLines().get(i).losses()))
          .number("Apparent", "MVA", i -> States.denoisedInAc(ac.acLines().get(i).apparent()))
          .number("Rating", "MVA", i -> line(i).capacity());
    } else {
      table.number("Capacity", "MW", i -> line(i).capacity());
      if (!where(i -> network.emergencyCapacity(i) != line(i).capacity()).isEmpty()) {
        table.number("Emergency", "MW", network::emergencyCapacity);
      }
    }
    table
        .bar(
            "Loading",
            "%",
            i -> isLimited(i) ? Wording.percentage(solution.loading(i)) : Double.NaN,
            100,
            i -> Paint.ofLoading(solution, i))
        .optional("Susceptance", "p.u.", i -> solution.lines().get(i).susceptance())
        .tags("State", i -> state(solution, i));
    return new Card("Lines", caption, table);
  }

  /** The tags of a line. */
  static List<String> state(Solution solution, int line) {
    List<String> tags = new ArrayList<>();
    if (solution.isCongested(line)) {
      tags.add("congested");
    }
    if (States.isAtAngleLimit(solution, line)) {
      tags.add("angle limit");
    }
    if (solution.network().hasDevice(line)) {
      tags.add(solution.isMoved(line) ? "moved" : "device");
    }
    return solution.network().lines().get(line).open() ? List.of("open") : tags;
  }

  private Table<Integer> ranking(String mark, List<Integer> ranks) {
    return new Table<>(ranks)
        .plain(mark, "", i -> i - ranks.get(0) + 1)
        .link("Line", i -> line(bottleneck(i).line()).name(), i -> Mark.line(bottleneck(i).line()));
  }

  private boolean isLimited(int index) {
    return !line(index).open() && Double.isFinite(line(index).capacity());
  }

  private List<Integer> where(IntPredicate test) {
    return Rows.where(network.lines().size(), test);
  }

  private Bottleneck bottleneck(int rank) {
    return solution.bottlenecks().get(rank);
  }

  private Line line(int index) {
    return network.lines().get(index);
  }
}
