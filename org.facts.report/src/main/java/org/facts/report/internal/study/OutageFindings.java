package org.facts.report.internal.study;

import static org.facts.report.internal.text.Wording.count;
import static org.facts.report.internal.text.Wording.megawatts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Bars;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.content.Tile;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Network;
import org.facts.solver.Status;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;

/**
 * The lines, or the plants and links, ranked by what their outage costs, and where the worst ones
 * are.
 */
final class OutageFindings implements Findings {
  private static final int TOP = 10;

  private final StudyRows runs;
  private final String heading;
  private final String noun;
  private final Map<String, Mark> buses = new HashMap<>();
  private final Map<String, Mark> linesAndLinks = new HashMap<>();
  private final IdentityHashMap<Row, Integer> ranks = new IdentityHashMap<>();

  /** The outages that leave no feasible flow or that lose supply, the worst first. */
  private final List<Row> harmful;

  /** {@code heading} names what is taken out, such as "Line". */
  OutageFindings(StudyRows runs, String heading) {
    this.runs = runs;
    this.heading = heading;
    noun = heading.toLowerCase(Locale.ROOT);
    Network network = runs.result().network();
    Mark.all(network).forEach(it -> (it.isBus() ? buses : linesAndLinks).put(it.name(network), it));
    runs.rows().forEach(row -> ranks.put(row, ranks.size() + 1));
    harmful = runs.rows().stream().filter(row -> isFatal(row) || lost(row) > 0).toList();
  }

  @Override
  public Table<Row> runs() {
    return runs.withAnswers(
        new Table<>(runs.rows())
            .plain("#", "", this::rank)
            .link(heading, OutageFindings::name, this::mark)
            .bar("Lost", runs.valueUnit(), this::lost, 0, row -> Paint.CONGESTED));
  }

  @Override
  public List<Card> tables() {
    String caption =
        "Each "
            + noun
            + " out in turn. A negative loss means that the grid delivers more without it."
            + (runs.setsDevices()
                ? " A loss is exact only to within the gaps of its run and of the intact grid."
                : "");
    return List.of(new Card("Ranking", caption, runs()));
  }

  @Override
  public String headline() {
    Optional<Row> worst = runs.best(runs.result()::lost);
    long fatal = harmful.stream().filter(OutageFindings::isFatal).count();
    String start =
        fatal == 0
            ? ""
            : "After " + count(fatal, "outage") + " the grid cannot run within its limits. ";
    if (worst.isEmpty()) {
      return start
          + "No loss can be measured: that needs a finite answer before and after an outage.";
    }
    return start
        + (lost(worst.get()) > 0
            ? "Losing "
                + (worst.get().run() instanceof Run.Outage ? "line " : "")
                + Wording.isolated(name(worst.get()))
                + " costs the most "
                + runs.objective()
                + ": "
                + loss(worst.get())
                + "."
            : "No outage with an answer costs any " + runs.objective() + ".");
  }

  @Override
  public List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    Optional<Row> baseline = runs.result().baseline();
    baseline.ifPresent(
        row -> tiles.add(new Tile("Intact", megawatts(row.supply()), runs.besideSupply(row))));
    double intact = baseline.map(Row::value).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    runs.best(runs.result()::lost)
        .filter(row -> lost(row) > 0)
        .ifPresent(
            row ->
                tiles.add(
                    new Tile(
                        "Worst loss",
                        loss(row),
                        Wording.percent(lost(row) / intact) + " of the " + runs.objective())));
    long helpful = runs.rows().stream().filter(row -> lost(row) < 0).count();
    tiles.add(new Tile("Harmful", count(harmful.size(), "outage"), "cost " + runs.objective()));
    tiles.add(new Tile("Helpful", count(helpful, "outage"), "raise the " + runs.objective()));
    tiles.add(runs.count());
    return tiles;
  }

  @Override
  public List<Card> charts() {
    if (harmful.isEmpty()) {
      return List.of();
    }
    Bars bars = new Bars();
    for (Row row : top()) {
      String text = StudyRows.note(row, loss(row));
      Optional<Mark> mark = Optional.of(mark(row));
      bars.add(new Bars.Bar(name(row), lost(row), text, Paint.CONGESTED, mark));
    }
    String caption = "The " + runs.objective() + " lost without each " + noun + ".";
    return List.of(new Card("Worst outages", caption, bars));
  }

  @Override
  public Map<Mark, String> worst() {
    return top().stream().collect(Collectors.toMap(this::mark, row -> "#" + rank(row)));
  }

  private List<Row> top() {
    return harmful.subList(0, Math.min(TOP, harmful.size()));
  }

  private double lost(Row row) {
    return runs.result().lost(row).orElse(Double.NaN);
  }

  private int rank(Row row) {
    return Objects.requireNonNull(ranks.get(row));
  }

  private String loss(Row row) {
    return Wording.number(lost(row)) + " " + runs.valueUnit();
  }

  private Mark mark(Row row) {
    if (row.run() instanceof Run.Trip trip) {
      Map<String, Mark> marks = trip.kind() == Run.Trip.Kind.PLANT ? buses : linesAndLinks;
      return Objects.requireNonNull(marks.get(trip.name()));
    }
    return Objects.requireNonNull(linesAndLinks.get(name(row)));
  }

  private static boolean isFatal(Row row) {
    return row.status() == Status.INFEASIBLE;
  }

  private static String name(Row row) {
    return row.run() instanceof Run.Trip trip ? trip.label() : ((Run.Outage) row.run()).removed();
  }
}
