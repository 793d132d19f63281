package org.facts.report.internal.study;

import static org.facts.report.internal.text.Wording.count;
import static org.facts.report.internal.text.Wording.megawatts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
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

  private final Runs runs;
  private final Network network;
  private final String heading;
  private final String noun;
  private final Map<String, Integer> busIndex = new HashMap<>();
  private final Map<String, Integer> lineIndex = new HashMap<>();
  private final IdentityHashMap<Row, Integer> ranks = new IdentityHashMap<>();

  /** The outages that leave no feasible flow or that lose supply, the worst first. */
  private final List<Row> harmful;

  /** {@code heading} names what is taken out, such as "Line". */
  OutageFindings(Runs runs, String heading) {
    this.runs = runs;
    this.heading = heading;
    noun = heading.toLowerCase(Locale.ROOT);
    network = runs.result().network();
    network.lines().forEach(line -> lineIndex.put(line.name(), lineIndex.size()));
    network.buses().forEach(bus -> busIndex.put(bus.name(), busIndex.size()));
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
                + " costs the most supply: "
                + loss(worst.get())
                + "."
            : "No outage with an answer costs any supply.");
  }

  @Override
  public List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    Optional<Row> baseline = runs.result().baseline();
    baseline.ifPresent(
        row -> tiles.add(new Tile("Intact", megawatts(row.supply()), Runs.note(row, "supply"))));
    double intact = baseline.map(Row::value).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    runs.best(runs.result()::lost)
        .filter(row -> lost(row) > 0)
        .ifPresent(
            row ->
                tiles.add(
                    new Tile(
                        "Worst loss",
                        loss(row),
                        Wording.percent(lost(row) / intact) + " of the supply")));
    long helpful = runs.rows().stream().filter(row -> lost(row) < 0).count();
    tiles.add(new Tile("Harmful", count(harmful.size(), "outage"), "cost supply"));
    tiles.add(new Tile("Helpful", count(helpful, "outage"), "raise the supply"));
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
      String text = Runs.note(row, loss(row));
      Optional<Mark> mark = Optional.of(mark(row));
      bars.add(new Bars.Bar(name(row), lost(row), text, Paint.CONGESTED, mark));
    }
    return List.of(new Card("Worst outages", "The supply lost without each " + noun + ".", bars));
  }

  @Override
  public Map<Integer, String> worstLines() {
    Map<Integer, String> notes = new LinkedHashMap<>();
    top().stream()
        .filter(row -> row.run() instanceof Run.Outage)
        .forEach(row -> notes.put(mark(row).index(), "#" + rank(row)));
    return notes;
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

  /** A link is shown by its first bus. */
  private Mark mark(Row row) {
    if (!(row.run() instanceof Run.Trip trip)) {
      return Mark.line(Objects.requireNonNull(lineIndex.get(name(row))));
    }
    return trip.kind() == Run.Trip.Kind.PLANT
        ? Mark.bus(Objects.requireNonNull(busIndex.get(trip.name())))
        : Mark.bus(
            network.links().stream()
                .filter(link -> link.name().equals(trip.name()))
                .findFirst()
                .orElseThrow()
                .from());
  }

  private static boolean isFatal(Row row) {
    return row.status() == Status.INFEASIBLE;
  }

  private static String name(Row row) {
    return row.run() instanceof Run.Trip trip ? trip.label() : ((Run.Outage) row.run()).removed();
  }
}
