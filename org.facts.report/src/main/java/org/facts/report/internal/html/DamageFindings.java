package org.facts.report.internal.html;

import static org.facts.report.Display.megawatts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.facts.report.Display;
import org.facts.report.internal.html.Blocks.Tile;
import org.facts.report.internal.html.Curves.Spread;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;

/** The paper's Figure 4: supply against the number of lines lost, with its spread. */
final class DamageFindings {
  private static final String ACROSS = "Lines removed";

  private DamageFindings() {}

  static Markup of(Runs runs) {
    List<Spread> supply = spreads(runs, Row::supply);
    List<Spread> gain =
        runs.setsDevices()
            ? spreads(runs, row -> row.gain().stream().map(g -> 100 * g).findAny())
            : List.of();
    List<Tile> tiles = new ArrayList<>();
    runs.result()
        .baseline()
        .ifPresent(
            row ->
                tiles.add(
                    new Tile("Undamaged", megawatts(row.supply()), Runs.note(row, "supply"))));
    String finding = Runs.NO_ANSWER;
    if (!supply.isEmpty()) {
      Spread last = supply.get(supply.size() - 1);
      String lost = Display.count((long) last.x(), "line") + " lost";
      finding =
          "With "
              + lost
              + " at random, the grid delivers "
              + megawatts(last.mean())
              + " on average.";
      tiles.add(
          new Tile(
              "With " + lost,
              megawatts(last.mean()),
              Display.number(last.least()) + " to " + megawatts(last.most())));
    }
    gain.stream()
        .max(Comparator.comparingDouble(Spread::mean))
        .ifPresent(
            top ->
                tiles.add(
                    new Tile(
                        "Largest mean gain over MPF",
                        Display.percent(top.mean() / 100),
                        "with " + Display.count((long) top.x(), "line") + " lost")));
    tiles.addAll(List.of(runs.gap(), runs.count()));
    Table<Row> table =
        new Table<>(runs.rows())
            .plain("Removed", "lines", row -> run(row).removed())
            .plain("Sample", "", row -> run(row).sample())
            .text("Seed", row -> Long.toString(run(row).seed()))
            .optional("Lost", "MW", runs.result()::lost);
    return Blocks.lead(finding)
        .add(Blocks.tiles(tiles))
        .add(charts(runs, gain))
        .add(levels(supply))
        .add(
            Blocks.card("Runs", "One for each sample at each level of damage.", runs.table(table)));
  }

  private static Markup charts(Runs runs, List<Spread> gain) {
    Curves supply = new Curves(ACROSS, "Supply, MW").add("MPF", "rest", spreads(runs, Row::mpf));
    if (runs.setsDevices()) {
      supply.add("MFF", "set", spreads(runs, Row::mff));
    }
    List<Markup> cards = new ArrayList<>();
    cards.add(
        Blocks.card(
            "Supply",
            "The mean of the samples, in a band from the worst to the best.",
            supply.markup()));
    if (!gain.isEmpty()) {
      Curves curves = new Curves(ACROSS, "Gain, %").add("Gain", "gain", gain);
      cards.add(Blocks.card("Gain from FACTS devices", "MFF over MPF.", curves.markup()));
    }
    return Blocks.row(cards);
  }

  private static Markup levels(List<Spread> supply) {
    return Blocks.card(
        "Supply by level of damage",
        "Over the samples that have a finite answer.",
        new Table<>(supply)
            .plain("Removed", "lines", Spread::x)
            .plain("Samples", "", Spread::count)
            .number("Worst", "MW", Spread::least)
            .bar("Mean", "MW", Spread::mean, 0, spread -> "accent")
            .number("Best", "MW", Spread::most)
            .markup());
  }

  private static List<Spread> spreads(Runs runs, Function<Row, OptionalDouble> value) {
    return runs.rows().stream()
        .collect(Collectors.groupingBy(row -> run(row).removed()))
        .entrySet()
        .stream()
        .flatMap(
            level ->
                Spread.of(
                    level.getKey(),
                    level.getValue().stream().flatMapToDouble(row -> value.apply(row).stream())))
        .sorted(Comparator.comparingDouble(Spread::x))
        .toList();
  }

  private static Run.Damage run(Row row) {
    return (Run.Damage) row.run();
  }
}
