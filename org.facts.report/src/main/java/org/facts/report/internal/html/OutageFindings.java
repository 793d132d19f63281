package org.facts.report.internal.html;

import static org.facts.report.Display.count;
import static org.facts.report.Display.megawatts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.report.Display;
import org.facts.report.diagram.Diagram;
import org.facts.report.diagram.Layout;
import org.facts.report.internal.html.Blocks.Tile;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;

/** The lines ranked by the supply that their outage costs, and where the worst ones are. */
final class OutageFindings {
  private static final int TOP = 10;

  private final Runs runs;
  private final Network network;
  private final Map<String, Integer> lineIndex = new HashMap<>();
  private final IdentityHashMap<Row, Integer> ranks = new IdentityHashMap<>();

  /** The outages that leave no feasible flow or that lose supply, the worst first. */
  private final List<Row> harmful;

  OutageFindings(Runs runs) {
    this.runs = runs;
    network = runs.result().network();
    network.lines().forEach(line -> lineIndex.put(line.name(), lineIndex.size()));
    runs.rows().forEach(row -> ranks.put(row, ranks.size() + 1));
    harmful = runs.rows().stream().filter(row -> isFatal(row) || lost(row) > 0).toList();
  }

  Markup markup(Optional<Solution> solution) {
    Table<Row> table =
        new Table<>(runs.rows())
            .plain("#", "", this::rank)
            .link("Line", OutageFindings::name, row -> "line" + line(row))
            .bar("Lost", "MW", this::lost, 0, row -> "congested");
    String caption =
        "Each line out in turn. A negative loss means that the grid delivers more without the line."
            + (runs.setsDevices()
                ? " A loss is exact only to within the gaps of its run and of the intact grid."
                : "");
    return Blocks.lead(finding())
        .add(Blocks.tiles(tiles()))
        .add(chart())
        .add(diagram(solution))
        .add(Blocks.card("Ranking", caption, runs.table(table)));
  }

  private String finding() {
    Optional<Row> worst = runs.best(runs.result()::lost);
    long fatal = harmful.stream().filter(OutageFindings::isFatal).count();
    String start =
        fatal == 0
            ? ""
            : "After " + count(fatal, "outage") + " the grid cannot run within its limits. ";
    if (worst.isEmpty()) {
      return start + "No loss can be measured: that needs a finite answer with and without a line.";
    }
    return start
        + (lost(worst.get()) > 0
            ? "Losing line "
                + Display.isolated(name(worst.get()))
                + " costs the most supply: "
                + megawatts(lost(worst.get()))
                + "."
            : "No outage with an answer costs any supply.");
  }

  private List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    Optional<Row> baseline = runs.result().baseline();
    baseline.ifPresent(
        row -> tiles.add(new Tile("Intact", megawatts(row.supply()), Runs.note(row, "supply"))));
    double intact = baseline.map(Row::supply).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    runs.best(runs.result()::lost)
        .filter(row -> lost(row) > 0)
        .ifPresent(
            row ->
                tiles.add(
                    new Tile(
                        "Worst loss",
                        megawatts(lost(row)),
                        Display.percent(lost(row) / intact) + " of the supply")));
    long helpful = runs.rows().stream().filter(row -> lost(row) < 0).count();
    tiles.add(new Tile("Harmful", count(harmful.size(), "outage"), "cost supply"));
    tiles.add(new Tile("Helpful", count(helpful, "outage"), "raise the supply"));
    tiles.add(runs.count());
    return tiles;
  }

  private Markup chart() {
    if (harmful.isEmpty()) {
      return new Markup();
    }
    Bars bars = new Bars();
    for (Row row : top()) {
      bars.add(name(row), lost(row), Runs.note(row, megawatts(lost(row))), "congested");
    }
    return Blocks.card("Worst outages", "The supply lost without each line.", bars.markup());
  }

  private Markup diagram(Optional<Solution> solution) {
    Map<Integer, String> notes = new HashMap<>();
    top().forEach(row -> notes.put(line(row), "#" + rank(row)));
    List<Integer> lines = top().stream().map(this::line).toList();
    return new Viewer()
        .card(
            network,
            Layout.isLarge(network) && !lines.isEmpty()
                ? Layout.aroundLines(network, lines)
                : Layout.of(network),
            lines.isEmpty() ? "Top generator" : "Worst outages",
            "The intact network"
                + solution.map(it -> ", under " + it.problem().name()).orElse("")
                + (lines.isEmpty() ? "." : ". #1, #2… mark the worst outages."),
            layout ->
                solution
                    .map(it -> Diagram.of(layout, it, notes))
                    .orElseGet(() -> Diagram.of(layout, network, notes)));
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

  private int line(Row row) {
    return Objects.requireNonNull(lineIndex.get(name(row)), name(row));
  }

  private static boolean isFatal(Row row) {
    return row.status() == Status.INFEASIBLE;
  }

  private static String name(Row row) {
    return ((Run.Outage) row.run()).removed();
  }
}
