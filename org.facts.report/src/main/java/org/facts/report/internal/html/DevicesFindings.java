package org.facts.report.internal.html;

import static org.facts.report.Display.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.report.Display;
import org.facts.report.internal.html.Blocks.Tile;
import org.facts.solver.study.Row;
import org.facts.solver.study.Row.Approach;
import org.facts.solver.study.Row.Trial;
import org.facts.solver.study.Run;
import org.facts.solver.study.Study;

/** The paper's Table II: what devices gain, and how well three approaches find it. */
final class DevicesFindings {
  /** An approach this close to a run's best supply has found it. */
  private static final double TIE = 1e-4;

  private DevicesFindings() {}

  static Markup of(Study.Devices study, Runs runs) {
    Optional<Row> best = runs.best(Row::gain);
    List<Tile> tiles = new ArrayList<>();
    best.ifPresent(
        row -> {
          tiles.add(new Tile("Devices at rest", Display.megawatts(row.mpf()), "MPF"));
          tiles.add(new Tile("Largest gain over MPF", percent(row.gain()), Runs.extra(row)));
        });
    tiles.addAll(List.of(runs.gap(), runs.count()));
    HeatMap gain =
        new HeatMap(
            new HeatMap.Axis("Range", study.ranges(), range -> "±" + percent(range / 100)),
            new HeatMap.Axis("Share", study.shares(), share -> percent(share / 100)));
    for (Row row : runs.rows()) {
      gain.put(
          run(row).range(),
          run(row).share(),
          row.gain().orElse(Double.NaN),
          Runs.note(row, Runs.extra(row)));
    }
    Markup map =
        Blocks.card(
            "Gain from FACTS devices",
            "The best answer over MPF, by share of lines with a device and its range.",
            gain.markup(Display::signedPercent, "device"));
    return Blocks.lead(best.map(DevicesFindings::finding).orElse(Runs.NO_ANSWER))
        .add(Blocks.tiles(tiles))
        .add(Blocks.row(List.of(map, approaches(runs))))
        .add(table(study, runs));
  }

  private static String finding(Row best) {
    return best.gain().orElseThrow() < TIE
        ? "No run found a gain from FACTS devices."
        : "FACTS devices gain up to "
            + percent(best.gain())
            + ", on "
            + percent(run(best).share() / 100)
            + " of the lines with a range of ±"
            + percent(run(best).range() / 100)
            + ".";
  }

  private static Markup approaches(Runs runs) {
    Bars wins = new Bars();
    Bars times = new Bars();
    for (Approach approach : Approach.values()) {
      long found =
          runs.rows().stream()
              .filter(
                  row ->
                      trial(row, approach).supply().orElse(-1)
                          >= (1 - TIE) * row.supply().orElse(0))
              .count();
      wins.add(name(approach), (double) found, found + " of " + runs.rows().size(), "accent");
      double mean =
          runs.rows().stream()
              .mapToDouble(row -> trial(row, approach).seconds())
              .filter(Double::isFinite)
              .average()
              .orElse(Double.NaN);
      times.add(name(approach), mean, Display.seconds(mean), "low");
    }
    Markup html =
        new Markup().element("h3", "Runs in which it found the best answer, within 0.01%");
    html.add(wins.markup()).element("h3", "Mean time").add(times.markup());
    return Blocks.card(
        "Approaches", "The MIP alone, the iterative method from three starts, and both.", html);
  }

  private static Markup table(Study.Devices study, Runs runs) {
    Table<Row> table =
        new Table<>(runs.rows())
            .plain("Share", "%", row -> run(row).share())
            .plain("Range", "%", row -> run(row).range());
    for (Approach approach : Approach.values()) {
      table.group(name(approach)).optional("Supply", "MW", row -> trial(row, approach).supply());
      table.seconds("Time", row -> trial(row, approach).seconds());
      if (approach != Approach.IM) {
        table.percent("Gap", row -> gap(trial(row, approach)));
      }
    }
    table.group("").percent("Gain", Row::gain);
    return Blocks.card(
        "Runs",
        "Devices are placed at random, with seed " + study.seed() + ".",
        runs.withStatus(table));
  }

  private static OptionalDouble gap(Trial trial) {
    double supply = trial.supply().orElse(Double.NaN);
    double bound = trial.bound().orElse(Double.NaN);
    return OptionalDouble.of(bound <= supply ? 0 : (bound - supply) / supply);
  }

  private static Trial trial(Row row, Approach approach) {
    return row.trials().stream()
        .filter(trial -> trial.approach() == approach)
        .findAny()
        .orElse(new Trial(approach, OptionalDouble.empty(), OptionalDouble.empty(), Double.NaN));
  }

  private static String name(Approach approach) {
    return switch (approach) {
      case MIP -> "MIP alone";
      case IM -> "3-IM";
      case IM_MIP -> "3-IM + MIP";
    };
  }

  private static Run.Devices run(Row row) {
    return (Run.Devices) row.run();
  }
}
