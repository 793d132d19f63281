package org.facts.report.internal.html;

import static org.facts.report.Display.megawatts;
import static org.facts.report.Display.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.report.Display;
import org.facts.report.internal.html.Blocks.Tile;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.Study;

/** The paper's Table I, as heat maps. */
final class CongestionFindings {
  private CongestionFindings() {}

  static Markup of(Study.Congestion study, Runs runs) {
    Optional<Row> most = runs.best(Row::supply);
    Optional<Row> gain = runs.best(Row::gain).filter(row -> runs.setsDevices());
    List<Tile> tiles = new ArrayList<>();
    most.ifPresent(row -> tiles.add(new Tile("Most supply", megawatts(row.supply()), where(row))));
    gain.ifPresent(
        row -> tiles.add(new Tile("Largest gain over MPF", percent(row.gain()), where(row))));
    tiles.addAll(List.of(runs.gap(), runs.count()));
    String finding =
        most.map(row -> "Under stress the grid delivers up to " + megawatts(row.supply()) + ".")
                .orElse(Runs.NO_ANSWER)
            + gain.filter(row -> row.gain().orElseThrow() >= 1e-4)
                .map(row -> " Setting its FACTS devices gains up to " + percent(row.gain()) + ".")
                .orElse("");
    Table<Row> table =
        new Table<>(runs.rows())
            .plain("Generation", "×", row -> run(row).generation())
            .plain("Load", "×", row -> run(row).load());
    return Blocks.lead(finding)
        .add(Blocks.tiles(tiles))
        .add(maps(study, runs))
        .add(Blocks.card("Runs", "One for each pair of factors.", runs.table(table)));
  }

  private static Markup maps(Study.Congestion study, Runs runs) {
    HeatMap.Axis across =
        new HeatMap.Axis("Generation", study.generation(), CongestionFindings::times);
    HeatMap.Axis down = new HeatMap.Axis("Load", study.load(), CongestionFindings::times);
    HeatMap supply = new HeatMap(across, down);
    HeatMap gain = new HeatMap(across, down);
    boolean setsDevices = runs.setsDevices();
    for (Row row : runs.rows()) {
      Run.Congestion run = run(row);
      double value = row.supply().orElse(Double.NaN);
      double served = value / (run.load() * runs.result().network().demand());
      String share = served > 0 ? percent(served) + " served" : "";
      String note = setsDevices ? "MPF " + Display.number(row.mpf()) : share;
      supply.put(run.generation(), run.load(), value, Runs.note(row, note));
      gain.put(
          run.generation(),
          run.load(),
          row.gain().orElse(Double.NaN),
          Runs.note(row, Runs.extra(row)));
    }
    List<Markup> cards = new ArrayList<>();
    cards.add(
        Blocks.card(
            "Supply",
            (setsDevices ? "MFF" : "MPF")
                + " in MW, with every generation limit and demand multiplied.",
            supply.markup(Table::aligned, "accent")));
    if (setsDevices) {
      cards.add(
          Blocks.card(
              "Gain from FACTS devices",
              "MFF over MPF.",
              gain.markup(Display::signedPercent, "device")));
    }
    return Blocks.row(cards);
  }

  private static String where(Row row) {
    return "generation " + times(run(row).generation()) + ", load " + times(run(row).load());
  }

  private static String times(double factor) {
    return "×" + Display.number(factor);
  }

  private static Run.Congestion run(Row row) {
    return (Run.Congestion) row.run();
  }
}
