package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.dsl.Occurrence.Kind;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.Result;
import org.facts.report.Summary;
import org.facts.runner.Answer;
import org.facts.solver.Solution;
import org.facts.solver.planning.Plan;

/** Says what an answer makes of a grid as a whole. */
final class GridRemarks {
  private final Answer answer;
  private final Solution solution;
  private final Hints words;

  private final Notes notes;

  GridRemarks(Answer answer, Notes notes) {
    this.notes = notes;
    this.answer = answer;
    solution = answer.solution();
    words = new Hints(solution, notes);
  }

  /**
   * For an import: the congestion and the shed load among the lines and buses that it brings. These
   * come first in the network's lists.
   *
   * @param changes those of the shown scenario that the import brings
   */
  Remark ofImport(String title, Mentions mentions, List<Remark> changes) {
    int buses = mentions.imported(Kind.BUS);
    int lines = mentions.imported(Kind.LINE);
    int links = mentions.imported(Kind.LINK);
    List<Integer> congested =
        IntStream.range(0, lines)
            .filter(line -> words.lineMark(line) == Hint.Mark.CONGESTED)
            .boxed()
            .toList();
    List<Integer> shedding = words.shedding().stream().filter(bus -> bus < buses).toList();
    return new Remark(
        title,
        List.of(
            Display.number(congested.size()) + " of " + Display.count(lines, "line") + " congested",
            "load shed at "
                + Display.number(shedding.size())
                + " of "
                + Display.count(buses, "bus")),
        Hint.Mark.NONE,
        () -> {
          List<String> text = new ArrayList<>();
          if (!congested.isEmpty()) {
            text.add("Congested: " + Descriptions.manyNames(words.lineNames(congested)) + ".");
          }
          if (!shedding.isEmpty()) {
            List<String> names =
                shedding.stream().map(bus -> solution.network().buses().get(bus).name()).toList();
            text.add("Shedding, the most first: " + Descriptions.manyNames(names) + ".");
          }
          text.addAll(words.linkRows(IntStream.range(0, links).boxed().toList()));
          text.addAll(Rows.of(changes, "change", change -> change.title() + ": " + change.text()));
          return text;
        });
  }

  /** On a solve, whose supply stands above it: how it ended, and what holds the supply back. */
  Remark ofSolve(String title) {
    Result result = answer.results().get(0);
    double seconds =
        result.context().isPresent()
            ? answer.seconds()
            : result.plan().map(Plan::seconds).orElse(solution.seconds());
    return new Remark(
        title,
        List.of(
            result.verdict(),
            Display.seconds(seconds),
            notes.headline().orElseGet(this::congestion)),
        Hint.Mark.NONE,
        () -> {
          List<String> text = new ArrayList<>(List.of(answer.summary(), answer.explanation()));
          if (solution.status().hasAnswer()) {
            Summary.of(solution, List.of()).fullLinesNote().ifPresent(text::add);
          }
          result.context(Context.MostOfTheGain.class).ifPresent(it -> text.add(it.sentence()));
          text.addAll(notes.solveDetails());
          return text;
        });
  }

  /** A solve that was cut short may have ranked no bottleneck, though there are some. */
  private String congestion() {
    Summary summary = Summary.of(solution, List.of());
    int congested = summary.congestedLines().size();
    if (summary.unserved().orElse(1) == 0) {
      return "all load served";
    }
    return (congested == 0 ? "no line" : Display.count(congested, "line")) + " congested";
  }
}
