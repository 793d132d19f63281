package org.facts.report.internal.study;

import static org.facts.report.internal.text.Wording.megawatts;
import static org.facts.report.internal.text.Wording.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.HeatMap;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.content.Tile;
import org.facts.report.internal.text.Wording;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.Study;

/** The paper's Table I, as heat maps. */
record CongestionFindings(Study.Congestion study, StudyRows all) implements Findings {
  @Override
  public String headline() {
    return all.best(Row::supply)
            .map(row -> "Under stress the grid delivers up to " + megawatts(row.supply()) + ".")
            .orElse(StudyRows.NO_ANSWER)
        + largestGain()
            .filter(row -> row.gain().orElseThrow() >= 1e-4)
            .map(row -> " Setting its FACTS devices gains up to " + percent(row.gain()) + ".")
            .orElse("");
  }

  @Override
  public List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    all.best(Row::supply)
        .ifPresent(row -> tiles.add(new Tile("Most supply", megawatts(row.supply()), where(row))));
    largestGain()
        .ifPresent(
            row -> tiles.add(new Tile("Largest gain over MPF", percent(row.gain()), where(row))));
    tiles.addAll(List.of(all.gap(), all.count()));
    return tiles;
  }

  @Override
  public List<Card> charts() {
    HeatMap.Axis across =
        new HeatMap.Axis("Generation", study.generation(), CongestionFindings::times);
    HeatMap.Axis down = new HeatMap.Axis("Load", study.load(), CongestionFindings::times);
    HeatMap supply = new HeatMap(across, down, Table::aligned, Paint.MEDIUM);
    HeatMap gain = new HeatMap(across, down, Wording::signedPercent, Paint.DEVICE);
    boolean setsDevices = all.setsDevices();
    for (Row row : all.rows()) {
      Run.Congestion run = run(row);
      double value = row.supply().orElse(Double.NaN);
      double served = value / (run.load() * all.result().network().demand());
      String share = served > 0 ? percent(served) + " served" : "";
      String note = setsDevices ? "MPF " + Wording.number(row.mpf()) : share;
      supply.put(run.generation(), run.load(), value, StudyRows.note(row, note));
      gain.put(
          run.generation(),
          run.load(),
          row.gain().orElse(Double.NaN),
          StudyRows.note(row, all.extra(row)));
    }
    Card first =
        new Card(
            "Supply",
            (setsDevices ? "MFF" : "MPF")
                + " in MW, with every generation limit and demand multiplied.",
            supply);
    List<Card> cards = new ArrayList<>(List.of(first));
    if (all.isWeighted()) {
      HeatMap value = new HeatMap(across, down, Table::aligned, Paint.MEDIUM);
      all.rows()
          .forEach(
              row ->
                  value.put(
                      run(row).generation(),
                      run(row).load(),
                      row.value().orElse(Double.NaN),
                      StudyRows.note(row, "")));
      cards.add(new Card("Value", StudyRows.VALUE, value));
    }
    if (setsDevices) {
      cards.add(new Card("Gain from FACTS devices", "MFF over MPF.", gain));
    }
    return cards;
  }

  @Override
  public Table<Row> runs() {
    return all.withAnswers(
        new Table<>(all.rows())
            .plain("Generation", "×", row -> run(row).generation())
            .plain("Load", "×", row -> run(row).load()));
  }

  @Override
  public List<Card> tables() {
    return List.of(new Card("Runs", "One for each pair of factors.", runs()));
  }

  private Optional<Row> largestGain() {
    return all.best(Row::gain).filter(row -> all.setsDevices());
  }

  private static String where(Row row) {
    return "generation " + times(run(row).generation()) + ", load " + times(run(row).load());
  }

  private static String times(double factor) {
    return "×" + Wording.number(factor);
  }

  private static Run.Congestion run(Row row) {
    return (Run.Congestion) row.run();
  }
}
