package org.facts.report.internal.study;

import static org.facts.report.internal.text.Wording.megawatts;
import static org.facts.report.internal.text.Wording.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.facts.report.DamageLevel;
import org.facts.report.DamageLevel.Estimate;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Curves;
import org.facts.report.internal.content.Curves.Spread;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.content.Tile;
import org.facts.report.internal.text.Wording;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;

/** The paper's Figure 4: supply against the number of lines lost, with its spread. */
record DamageFindings(StudyRows all) implements Findings {
  private static final String ACROSS = "Lines removed";

  @Override
  public String headline() {
    List<DamageLevel> levels = levels();
    if (levels.isEmpty()) {
      return StudyRows.NO_ANSWER;
    }
    DamageLevel last = levels.get(levels.size() - 1);
    return "With "
        + Wording.count(last.removed(), "line")
        + " lost at random, the grid delivers "
        + megawatts(last.mean().value())
        + " on average (95% confidence: "
        + last.mean().interval()
        + "). "
        + percentiles(last);
  }

  @Override
  public List<DamageLevel> levels() {
    return samples(Row::supply).entrySet().stream()
        .map(level -> Confidence.level(level.getKey(), level.getValue()))
        .toList();
  }

  @Override
  public List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    all.result()
        .baseline()
        .map(row -> new Tile("Undamaged", megawatts(row.supply()), all.besideSupply(row)))
        .ifPresent(tiles::add);
    heaviestDamage()
        .map(
            last ->
                new Tile(
                    "With " + lost(last),
                    megawatts(last.mean()),
                    Wording.number(last.least()) + " to " + megawatts(last.most())))
        .ifPresent(tiles::add);
    gain().stream()
        .max(Comparator.comparingDouble(Spread::mean))
        .map(
            top ->
                new Tile(
                    "Largest mean gain over MPF", percent(top.mean() / 100), "with " + lost(top)))
        .ifPresent(tiles::add);
    tiles.addAll(List.of(all.gap(), all.count()));
    return tiles;
  }

  @Override
  public List<Card> charts() {
    Curves supply = new Curves(ACROSS, "Supply, MW").addReference("MPF", spreads(Row::mpf));
    if (all.setsDevices()) {
      supply.add("MFF", Paint.MEDIUM, spreads(Row::mff));
    }
    List<Card> cards = new ArrayList<>();
    cards.add(
        new Card(
            "Supply", "The mean of the samples, and their spread from worst to best.", supply));
    if (all.isWeighted()) {
      Curves value =
          new Curves(ACROSS, "Value, " + all.valueUnit())
              .addReference("MPF", spreads(Row::mpfValue));
      if (all.setsDevices()) {
        value.add("MFF", Paint.MEDIUM, spreads(Row::mffValue));
      }
      cards.add(new Card("Value", StudyRows.VALUE, value));
    }
    if (!gain().isEmpty()) {
      Curves gain = new Curves(ACROSS, "Gain, %").add("Gain", Paint.DEVICE, gain());
      cards.add(new Card("Gain from FACTS devices", "MFF over MPF.", gain));
    }
    return cards;
  }

  @Override
  public Table<Row> runs() {
    return all.withAnswers(
        new Table<>(all.rows())
            .plain("Removed", "lines", row -> run(row).removed())
            .plain("Sample", "", row -> run(row).sample())
            .text("Seed", row -> Long.toString(run(row).seed()))
            .optional("Lost", all.valueUnit(), all.result()::lost));
  }

  @Override
  public List<Card> tables() {
    Table<Spread> levels =
        new Table<>(spreads(Row::supply))
            .plain("Removed", "lines", Spread::x)
            .plain("Samples", "", Spread::count)
            .number("Worst", "MW", Spread::least)
            .bar("Mean", "MW", Spread::mean, 0, spread -> Paint.MEDIUM)
            .number("Best", "MW", Spread::most);
    return List.of(
        new Card(
            "Supply by level of damage", "Over the samples that have a finite answer.", levels),
        new Card(
            "Mean and percentiles",
            "Each with its 95% confidence interval. One storm in twenty leaves no more than the 5th percentile.",
            confidence()),
        new Card("Runs", "One for each sample at each level of damage.", runs()));
  }

  private Optional<Spread> heaviestDamage() {
    return spreads(Row::supply).stream().max(Comparator.comparingDouble(Spread::x));
  }

  /** In percent. */
  private List<Spread> gain() {
    return all.setsDevices()
        ? spreads(row -> row.gain().stream().map(gain -> 100 * gain).findAny())
        : List.of();
  }

  private List<Spread> spreads(Function<Row, OptionalDouble> value) {
    return samples(value).entrySet().stream()
        .flatMap(it -> Spread.of(it.getKey(), it.getValue().stream().mapToDouble(x -> x)))
        .toList();
  }

  /** The finite values, by the number of lines removed. */
  private SortedMap<Integer, List<Double>> samples(Function<Row, OptionalDouble> value) {
    SortedMap<Integer, List<Double>> samples = new TreeMap<>();
    for (Row row : all.rows()) {
      double sample = value.apply(row).orElse(Double.NaN);
      if (Double.isFinite(sample)) {
        samples.computeIfAbsent(run(row).removed(), level -> new ArrayList<>()).add(sample);
      }
    }
    return samples;
  }

  private Table<DamageLevel> confidence() {
    Table<DamageLevel> table =
        new Table<>(levels()).plain("Removed", "lines", DamageLevel::removed);
    addEstimate(table.group("Mean"), DamageLevel::mean);
    for (int percent : Confidence.PERCENTILES) {
      addEstimate(
          table.group(percent + "th percentile"),
          level -> Objects.requireNonNull(level.percentiles().get(percent)));
    }
    return table;
  }

  private static void addEstimate(Table<DamageLevel> table, Function<DamageLevel, Estimate> of) {
    table
        .number("Supply", "MW", level -> of.apply(level).value())
        .text("Interval", level -> of.apply(level).interval());
  }

  private static String percentiles(DamageLevel level) {
    return level.percentiles().entrySet().stream()
        .map(
            it ->
                it.getKey()
                    + "th "
                    + megawatts(it.getValue().value())
                    + " ("
                    + it.getValue().interval()
                    + ")")
        .collect(Collectors.joining(", ", "Percentiles: ", "."));
  }

  private static String lost(Spread level) {
    return Wording.count((long) level.x(), "line") + " lost";
  }

  private static Run.Damage run(Row row) {
    return (Run.Damage) row.run();
  }
}
