package org.facts.report.internal.study;

import static org.facts.report.internal.text.Wording.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Bars;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.HeatMap;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.content.Tile;
import org.facts.report.internal.text.Wording;
import org.facts.solver.study.Row;
import org.facts.solver.study.Row.Approach;
import org.facts.solver.study.Row.Trial;
import org.facts.solver.study.Run;
import org.facts.solver.study.Study;

/** The paper's Table II: what devices gain, and how well three approaches find it. */
record DevicesFindings(Study.Devices study, StudyRows all) implements Findings {
  /** An approach this close to a run's best supply has found it. */
  private static final double TIE = 1e-4;

  @Override
  public String headline() {
    return all.best(Row::gain).map(DevicesFindings::finding).orElse(StudyRows.NO_ANSWER);
  }

  @Override
  public List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    all.best(Row::gain)
        .ifPresent(
            row -> {
              tiles.add(new Tile("Devices at rest", Wording.megawatts(row.mpf()), "MPF"));
              tiles.add(new Tile("Largest gain over MPF", percent(row.gain()), all.extra(row)));
            });
    tiles.addAll(List.of(all.gap(), all.count()));
    return tiles;
  }

  @Override
  public List<Card> charts() {
    HeatMap gain =
        new HeatMap(
            new HeatMap.Axis("Range", study.ranges(), range -> "±" + percent(range / 100)),
            new HeatMap.Axis("Share", study.shares(), share -> percent(share / 100)),
            Wording::signedPercent,
            Paint.DEVICE);
    for (Row row : all.rows()) {
      gain.put(
          run(row).range(),
          run(row).share(),
          row.gain().orElse(Double.NaN),
          StudyRows.note(row, all.extra(row)));
    }
    return List.of(
        new Card(
            "Gain from FACTS devices",
            "The best answer over MPF, by share of lines with a device and its range.",
            gain),
        approaches());
  }

  @Override
  public List<Card> tables() {
    String caption = "Devices are placed at random, with seed " + study.seed() + ".";
    return List.of(new Card("Runs", caption, runs()));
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

  private Card approaches() {
    Bars wins = new Bars("Runs in which it found the best answer, within 0.01%");
    Bars times = new Bars("Mean time");
    for (Approach approach : Approach.values()) {
      long found =
          all.rows().stream()
              .filter(
                  row ->
                      trial(row, approach).supply().orElse(-1) >= (1 - TIE) * row.value().orElse(0))
              .count();
      wins.add(name(approach), (double) found, found + " of " + all.rows().size(), Paint.MEDIUM);
      double mean =
          all.rows().stream()
              .mapToDouble(row -> trial(row, approach).seconds())
              .filter(Double::isFinite)
              .average()
              .orElse(Double.NaN);
      times.add(name(approach), mean, Wording.seconds(mean), Paint.LOW);
    }
    return new Card(
        "Approaches",
        "The MIP alone, the iterative method from three starts, and both.",
        List.of(wins, times));
  }

  @Override
  public Table<Row> runs() {
    Table<Row> table =
        new Table<>(all.rows())
            .plain("Share", "%", row -> run(row).share())
            .plain("Range", "%", row -> run(row).range());
    for (Approach approach : Approach.values()) {
      table
          .group(name(approach))
          .optional(
              Wording.capital(all.objective()),
              all.valueUnit(),
              row -> trial(row, approach).supply());
      table.seconds("Time", row -> trial(row, approach).seconds());
      if (approach != Approach.IM) {
        table.percent("Gap", row -> gap(trial(row, approach)));
      }
    }
    table.group("").percent("Gain", Row::gain);
    return all.withStatus(table);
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
